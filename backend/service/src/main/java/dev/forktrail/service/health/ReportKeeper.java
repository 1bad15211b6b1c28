package dev.forktrail.service.health;

import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.llrp.ReaderStatus;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Makes reports of one site's readers, and passes on those that are news. For one thread. */
public final class ReportKeeper {
  /** So that any stretch of the journal, and an engine that lost its snapshot, has it too. */
  private static final double REPEAT_AFTER_S = 60;

  private final Predicate<ReaderReport> journal;
  private final Map<String, ReaderReport> written = new HashMap<>();

  /** {@code journal} tells whether it has taken the report. */
  public ReportKeeper(Predicate<ReaderReport> journal) {
    this.journal = journal;
  }

  /** {@code statuses} has every connected reader, by its id. */
  public void check(Map<String, ReaderStatus> statuses, Predicate<String> atAGate, double nowS) {
    Set<String> known = new HashSet<>();
    statuses.forEach(
        (reader, status) -> {
          // A first attempt has found nothing yet, neither a fault nor its end.
          if (status.state() == ReaderStatus.State.RUNNING
              || status.state() == ReaderStatus.State.FAILED) {
            known.add(reader);
            write(
                new ReaderReport(
                    nowS,
                    reader,
                    ReaderSymptoms.model(status),
                    ReaderSymptoms.of(reader, status, atAGate.test(reader), nowS)));
          }
        });
    written.keySet().retainAll(known);
  }

  private void write(ReaderReport report) {
    ReaderReport last = written.get(report.reader());
    boolean isNews =
        last == null
            || !last.symptoms().equals(report.symptoms())
            || !last.model().equals(report.model())
            || Math.abs(report.timeS() - last.timeS()) > REPEAT_AFTER_S;
    if (isNews && journal.test(report)) {
      written.put(report.reader(), report);
    }
  }
}
