package dev.forktrail.service.edge;

import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Serial;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.api.Refusal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** All that an agent may put into its site's journal: what its readers saw, and how they are. */
public final class ReaderData {
  private static final int MOST_OBSERVATIONS = 10_000;
  private static final int MOST_SYMPTOMS = 300;
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_TEXT = 1_000;

  /** The longest EPC of a Gen2 tag has 496 bits. */
  private static final Pattern EPC = Pattern.compile("[0-9A-F]{0,124}");

  /** A later time would make the engine take every true one that follows for old. */
  private static final double MOST_AHEAD_S = 10;

  private static final Set<Cause> CAUSES =
      Set.of(
          Cause.CONNECTION_LOST,
          Cause.AGENT_STOPPED,
          Cause.AGENT_CRASHED,
          Cause.SPOOL_FULL,
          Cause.UNKNOWN);
  private static final Set<Trouble> TROUBLES =
      Set.of(
          Trouble.READER_UNREACHABLE,
          Trouble.READER_HELD,
          Trouble.READER_SILENT,
          Trouble.READER_FAILED,
          Trouble.NO_PHASE,
          Trouble.WRONG_CLOCK,
          Trouble.LOST_READS,
          Trouble.ANTENNA_UNPLUGGED);

  private ReaderData() {}

  /** Whether a reader can have seen this. An agent spools nothing else. */
  public static boolean isPossible(Observation observation) {
    return Double.isFinite(observation.timeS())
        && (observation instanceof InputChange
            || (observation instanceof TagRead read
                && EPC.matcher(read.epc()).matches()
                && !Double.isInfinite(read.rssiDbm())
                && !Double.isInfinite(read.phaseRad())
                && !Double.isInfinite(read.frequencyMhz())));
  }

  /** Refuses an entry that no agent sends, and returns the reader that it is about, if any. */
  static Optional<String> check(JournalEntry entry, double nowS) {
    if (entry instanceof ObservationBatch batch && batch.source().kind() == Source.Kind.READER) {
      require(batch.stream().length() <= LONGEST_NAME && batch.sequence() >= 0, "a batch's name");
      require(batch.observations().size() <= MOST_OBSERVATIONS, "a batch's size");
      checkTime(batch.watermarkS(), nowS);
      for (Observation observation : batch.observations()) {
        require(isPossible(observation), "an observation");
        checkTime(observation.timeS(), nowS);
      }
      return Optional.of(batch.source().id());
    }
    if (entry instanceof ReaderReport report) {
      checkTime(report.timeS(), nowS);
      require(report.model().length() <= LONGEST_TEXT, "a reader's model");
      require(report.symptoms().size() <= MOST_SYMPTOMS, "a report's size");
      report.symptoms().forEach(each -> require(isOf(report.reader(), each), "a symptom"));
      return Optional.of(report.reader());
    }
    if (entry instanceof AgentPulse pulse) {
      checkTime(pulse.timeS(), nowS);
      return Optional.empty();
    }
    if (entry instanceof Interruption interruption) {
      checkTime(interruption.timeS(), nowS);
      require(CAUSES.contains(interruption.cause()), "an interruption's cause");
      return Optional.empty();
    }
    throw Refusal.forbidden("An edge agent may send only its readers' data");
  }

  /** Notes have no number of their own, by which the engine could drop a repeat. */
  static JournalEntry numbered(JournalEntry entry, Serial serial) {
    if (entry instanceof ReaderReport it) {
      return new ReaderReport(it.timeS(), it.reader(), it.model(), it.symptoms(), serial);
    }
    return entry instanceof Interruption it
        ? new Interruption(it.timeS(), it.cause(), serial)
        : entry;
  }

  private static boolean isOf(String reader, Symptom symptom) {
    Device device = symptom.device();
    return TROUBLES.contains(symptom.trouble())
        && symptom.evidence().length() <= LONGEST_TEXT
        && (device.equals(Device.reader(reader))
            || (device.kind() == Device.Kind.ANTENNA
                && device.id().matches(Pattern.quote(reader) + "/\\d{1,3}")));
  }

  private static void checkTime(double timeS, double nowS) {
    // A first batch's watermark lies just before 1970, on a clock that may have been wrong.
    require(timeS > -nowS, "a time");
    if (timeS > nowS + MOST_AHEAD_S) {
      throw Refusal.conflict(
          "The delivery holds a time in this server's future; check the servers' clocks");
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw Refusal.unusable("The delivery is not what a reader can give: see " + what);
    }
  }
}
