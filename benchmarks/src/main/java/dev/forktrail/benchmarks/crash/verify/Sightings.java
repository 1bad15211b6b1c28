package dev.forktrail.benchmarks.crash.verify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forktrail.benchmarks.crash.ledger.Note;
import dev.forktrail.service.storage.Sql;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Checks the stored feed against what its reader saw, and for doubles. It needs no replay. */
final class Sightings {
  private static final String TWIN_EVENTS =
      """
      select type || ' under the ids ' || string_agg(id::text, ', ' order by id) from event where site = ?
      group by type, time, data::jsonb - 'id' - 'recorded' having count(*) > 1""";

  /** The load writes each pallet once, so a second step is a retry that counted twice. */
  private static final String TWIN_WRITES =
      """
      select 'the write of pallet ' || sscc from pallet_step where site = ? and cause = 'WRITTEN'
      group by sscc, lot having count(*) > 1""";

  private Sightings() {}

  static void check(SiteTables tables, List<Note> notes, Verdict verdict) throws SQLException {
    String site = tables.site();
    NavigableMap<Long, String> seen = new TreeMap<>();
    for (Note note : notes) {
      if (note.kind() == Note.Kind.SEEN
          && seen.put(Long.valueOf(note.key()), note.value()) != null) {
        verdict.find(Finding.Kind.DOUBLED, site, "the feed gave event " + note.key() + " twice");
      }
    }
    verdict.count("events seen in the feed", seen.size());
    long lastSeen = seen.isEmpty() ? 0 : seen.lastKey();
    tables.each(
        "select * from event where site = ? and id <= " + lastSeen,
        row -> {
          long id = row.getLong("id");
          JsonNode data = Rows.parsed(row.getString("data"));
          String was = seen.remove(id);
          if (!Note.digest(row.getString("type"), Sql.instant(row, "time"), data).equals(was)) {
            String how = was == null ? " appeared behind the reader" : " is not as it was seen";
            verdict.find(Finding.Kind.CHANGED, site, "event " + id + how);
          }
        });
    seen.keySet().forEach(id -> verdict.find(Finding.Kind.LOST, site, "event " + id + " was seen"));
    for (String query : List.of(TWIN_EVENTS, TWIN_WRITES)) {
      tables.texts(query).forEach(twins -> verdict.find(Finding.Kind.DOUBLED, site, twins));
    }
  }
}
