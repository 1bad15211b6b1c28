package dev.forktrail.engine.site;

import java.util.List;

/** What a phone heard at one moment at a known place. */
public record SurveyScan(Point position, List<SurveyReading> readings) {
  /** The most readings that all scans of a survey may hold together. */
  public static final int MOST_READINGS = 250_000;

  public SurveyScan {
    readings = List.copyOf(readings);
  }
}
