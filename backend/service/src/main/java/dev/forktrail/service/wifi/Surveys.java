package dev.forktrail.service.wifi;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.survey.AccuracyCheck;
import dev.forktrail.engine.survey.Stretch;
import dev.forktrail.engine.survey.SurveyResult;
import dev.forktrail.engine.survey.Take;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;

/** Works out what the marked stretches show, and puts it into the site model. */
@Singleton
public class Surveys {
  private static final int MOST_CHECKED_STANDS = 50;

  /** The parts of a result to apply; access points go by their BSSIDs. */
  public record Choice(boolean fingerprints, List<String> accessPoints) {}

  private final Sites sites;
  private final SiteChanges changes;
  private final SurveyMarks marks;
  private final Takes takes;
  private final Calibration calibration;

  Surveys(
      Sites sites, SiteChanges changes, SurveyMarks marks, Takes takes, Calibration calibration) {
    this.sites = sites;
    this.changes = changes;
    this.marks = marks;
    this.takes = takes;
    this.calibration = calibration;
  }

  /** Changes nothing. */
  public SurveyResult preview(String site) {
    return SurveyResult.of(sites.require(site), takes.of(site, usable(site), 0, Surveys::isWifi));
  }

  /** Applying the same result again changes nothing more. */
  public void apply(String site, SurveyResult result, Choice choice, String actor) {
    List<String> bssids =
        choice.accessPoints().stream().map(bssid -> bssid.toLowerCase(Locale.ROOT)).toList();
    for (int i = 0; i < bssids.size(); i++) {
      String bssid = bssids.get(i);
      if (result.placements().stream()
          .noneMatch(found -> found.bssid().equals(bssid) && found.estimate() != null)) {
        throw Refusal.invalid("/accessPoints/" + i, "The survey has no place for '" + bssid + "'");
      }
    }
    if (choice.fingerprints() && result.scans().isEmpty()) {
      throw Refusal.invalid("/fingerprints", "The survey has no measurements");
    }
    changes.update(
        site,
        model ->
            result.withPlaces(
                choice.fingerprints() ? result.withFingerprints(model) : model, bssids),
        actor);
  }

  /** Takes all fingerprints out of the site model. */
  public void removeFingerprints(String site, String actor) {
    changes.update(site, model -> model.toBuilder().survey(List.of()).build(), actor);
  }

  /** At the latest stands, with the site model and the calibration of now. */
  public AccuracyCheck check(String site) {
    SiteModel model = sites.require(site);
    List<Stretch> stands = usable(site).stream().filter(Stretch::isStand).toList();
    List<Stretch> latest =
        stands.subList(Math.max(0, stands.size() - MOST_CHECKED_STANDS), stands.size());
    List<Take> taken =
        takes.of(
            site,
            latest,
            AccuracyCheck.LEAD_S,
            each -> isWifi(each) || each instanceof MotionSample);
    return AccuracyCheck.of(model, calibration.tracker(site, model), taken);
  }

  private List<Stretch> usable(String site) {
    return marks.stretches(site).stream()
        .filter(MarkedStretch::isUsable)
        .map(MarkedStretch::stretch)
        .toList();
  }

  private static boolean isWifi(Observation observation) {
    return observation instanceof Range || observation instanceof Scan;
  }
}
