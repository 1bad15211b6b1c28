package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.benchmarks.crash.ledger.Note;
import dev.forktrail.benchmarks.crash.ledger.Note.Kind;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.observation.MotionSample;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One site's acknowledged batches and writes. Each is struck off where it is found. */
final class Promises {
  private static final Set<Kind> WRITES =
      EnumSet.of(Kind.BATCH, Kind.PALLET, Kind.SHIPMENT, Kind.MODEL, Kind.TOKEN);

  private final String site;
  private final Verdict verdict;
  private final Set<Note> open = new LinkedHashSet<>();

  Promises(String site, List<Note> notes, Verdict verdict) {
    this.site = site;
    this.verdict = verdict;
    notes.stream().filter(note -> WRITES.contains(note.kind())).forEach(open::add);
    open.forEach(
        note -> verdict.count("acknowledged: " + note.kind().name().toLowerCase(Locale.ROOT), 1));
  }

  /** Takes an entry that the saved results include. */
  void keptBy(JournalEntry entry) {
    if (entry instanceof ObservationBatch batch) {
      long samples = batch.observations().stream().filter(MotionSample.class::isInstance).count();
      strike(
          Kind.BATCH,
          Note.batchKey(batch.source().id(), batch.stream(), batch.sequence()),
          "" + samples);
    } else if (entry instanceof PutPallets put) {
      put.pallets()
          .forEach(item -> strike(Kind.PALLET, item.sscc(), String.valueOf(item.goods().lot())));
    } else if (entry instanceof PutShipment put) {
      strike(Kind.SHIPMENT, put.id(), Boolean.toString(put.closed()));
    } else if (entry instanceof Configuration configuration) {
      strike(Kind.MODEL, configuration.model().name(), "");
    }
  }

  void reportTheRest(SiteTables tables) throws SQLException {
    tables.texts("select id from token where site = ?").forEach(id -> strike(Kind.TOKEN, id, ""));
    for (Note note : open) {
      verdict.find(Finding.Kind.LOST, site, note.kind() + " " + note.key() + " was acknowledged");
    }
  }

  private void strike(Kind kind, String key, String value) {
    open.remove(new Note(kind, site, key, value));
  }
}
