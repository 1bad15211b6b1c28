package dev.forktrail.service.incident;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.forklift.UploadCheck;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Takes the alarms of collision detectors into the journal. */
@Singleton
class Alarms {
  /** Keeps a sender's numbering of alarms apart from its numbering of fixes and loads. */
  private static final String STREAM_PREFIX = "alarm:";

  private static final double NEAR_S = 2;
  private static final int MOST_NEAR = 1_000;

  private final Sites sites;
  private final Forklifts forklifts;
  private final Engines engines;

  Alarms(Sites sites, Forklifts forklifts, Engines engines) {
    this.sites = sites;
    this.forklifts = forklifts;
    this.engines = engines;
  }

  /** The saved place goes into the journal with the alarm, so that a replay needs no old track. */
  void report(String site, String forklift, AlarmReport report) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    double nowS = Times.nowS();
    var check = new UploadCheck(nowS, report.stream(), report.sequence());
    double timeS = report.time() == null ? nowS : check.timeS(report.time(), "/time");
    check.refuseIfFaulty();
    String detail = Objects.requireNonNullElse(Given.shortText("/detail", report.detail()), "");
    Optional<ForkliftPosition> saved = savedNear(site, forklift, timeS);
    var alarm =
        new DetectorAlarm(
            timeS,
            report.severity() == Incident.Severity.SEVERE,
            detail.strip(),
            saved.map(ForkliftPosition::x).orElse(Double.NaN),
            saved.map(ForkliftPosition::y).orElse(Double.NaN),
            saved.map(at -> radiusM(at, timeS)).orElse(Double.NaN),
            saved.map(ForkliftPosition::speedMps).orElse(Double.NaN));
    engines.submit(
        site,
        new ObservationBatch(
            Source.system(forklift),
            STREAM_PREFIX + report.stream(),
            report.sequence(),
            nowS,
            List.of(alarm)));
  }

  private Optional<ForkliftPosition> savedNear(String site, String forklift, double timeS) {
    return forklifts
        .track(
            site, forklift, Times.instant(timeS - NEAR_S), Times.instant(timeS + NEAR_S), MOST_NEAR)
        .stream()
        .filter(at -> at.state() != TrackState.LOST)
        .min(Comparator.comparingDouble(at -> Math.abs(at.timeS() - timeS)));
  }

  private static double radiusM(ForkliftPosition at, double timeS) {
    double drivenM = Math.abs(at.speedMps() * (at.timeS() - timeS));
    return at.accuracyM() + (Double.isNaN(drivenM) ? 0 : drivenM);
  }
}
