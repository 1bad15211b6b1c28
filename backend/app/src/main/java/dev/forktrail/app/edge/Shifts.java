package dev.forktrail.app.edge;

import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import java.util.List;

/** Moves what an agent sends from one clock to another. */
final class Shifts {
  private Shifts() {}

  static double timeOf(JournalEntry entry) {
    if (entry instanceof ObservationBatch batch) {
      return batch.observations().stream()
          .mapToDouble(Observation::timeS)
          .reduce(batch.watermarkS(), Math::max);
    }
    if (entry instanceof AgentPulse pulse) {
      return pulse.timeS();
    }
    return entry instanceof ReaderReport report ? report.timeS() : ((Interruption) entry).timeS();
  }

  static JournalEntry of(JournalEntry entry, double shiftS) {
    if (entry instanceof ObservationBatch it) {
      // A connection's first batch can come before anything has given it a watermark.
      double watermarkS = it.watermarkS() > 0 ? it.watermarkS() + shiftS : it.watermarkS();
      List<Observation> seen = it.observations().stream().map(each -> of(each, shiftS)).toList();
      return new ObservationBatch(it.source(), it.stream(), it.sequence(), watermarkS, seen);
    }
    if (entry instanceof ReaderReport it) {
      return new ReaderReport(it.timeS() + shiftS, it.reader(), it.model(), it.symptoms());
    }
    if (entry instanceof AgentPulse it) {
      return new AgentPulse(it.timeS() + shiftS);
    }
    var it = (Interruption) entry;
    return new Interruption(it.timeS() + shiftS, it.cause());
  }

  private static Observation of(Observation observation, double shiftS) {
    if (observation instanceof TagRead it) {
      return new TagRead(
          it.timeS() + shiftS,
          it.antenna(),
          it.epc(),
          it.rssiDbm(),
          it.phaseRad(),
          it.frequencyMhz(),
          it.channel(),
          it.seenCount());
    }
    var it = (InputChange) observation;
    return new InputChange(it.timeS() + shiftS, it.port(), it.high());
  }
}
