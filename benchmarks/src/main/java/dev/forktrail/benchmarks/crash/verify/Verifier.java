package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.benchmarks.crash.ledger.Note;
import dev.forktrail.service.run.Ruling;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Checks every site that a ledger names. It only reads. */
public final class Verifier {
  private Verifier() {}

  /** While a server runs, the connection must be in a repeatable-read transaction. */
  public static Verdict verify(List<Note> ledger, Connection database, JournalSource journal)
      throws SQLException {
    if (ledger.isEmpty()) {
      throw new IllegalArgumentException("The ledger is empty, so there is nothing to verify");
    }
    var verdict = new Verdict();
    for (String site : ledger.stream().map(Note::site).distinct().toList()) {
      List<Note> notes = ledger.stream().filter(note -> note.site().equals(site)).toList();
      var tables = new SiteTables(database, site);
      notes.stream()
          .filter(note -> note.kind() == Note.Kind.REFUSED)
          .forEach(
              note -> verdict.find(Finding.Kind.REFUSED, site, note.key() + ": " + note.value()));
      Sightings.check(tables, notes, verdict);
      replay(tables, journal, new Promises(site, notes, verdict), verdict);
    }
    return verdict;
  }

  private static void replay(
      SiteTables tables, JournalSource journal, Promises promises, Verdict verdict)
      throws SQLException {
    List<Ruling> rulings = new ArrayList<>();
    tables.each("select * from set_aside where site = ?", row -> rulings.add(Ruling.read(row)));
    rulings.forEach(
        ruling -> verdict.find(Finding.Kind.SET_ASIDE, tables.site(), ruling.evidence()));
    long savedPosition =
        Long.parseLong(
            tables
                .texts("select coalesce(max(position), 0) from engine_progress where site = ?")
                .get(0));
    var replay = new CleanReplay(rulings);
    journal.read(
        tables.site(),
        entry -> {
          if (entry.position() <= savedPosition) {
            verdict.count("journal entries replayed", 1);
            promises.keptBy(entry.content());
            replay.take(entry);
          }
        });
    promises.reportTheRest(tables);
    for (Rows rows : replay.tables()) {
      rows.compare(tables, verdict);
    }
  }
}
