package dev.forktrail.service.epcis;

import java.util.Arrays;
import java.util.List;

/** The top-level resources by which events can be browsed. */
enum Topic {
  EVENT_TYPES("eventTypes", "eventType"),
  EPCS("epcs", "MATCH_anyEPC"),
  BIZ_STEPS("bizSteps", "EQ_bizStep"),
  BIZ_LOCATIONS("bizLocations", "EQ_bizLocation"),
  READ_POINTS("readPoints", "EQ_readPoint"),
  DISPOSITIONS("dispositions", "EQ_disposition");

  final String path;
  private final String parameter;

  Topic(String path, String parameter) {
    this.path = path;
    this.parameter = parameter;
  }

  static Topic at(String path) {
    return Arrays.stream(values())
        .filter(topic -> topic.path.equals(path))
        .findFirst()
        .orElseThrow(() -> EpcisFault.noSuch("EPCIS resource", path));
  }

  Filter filter(String member) {
    return Filter.of(parameter, List.of(member));
  }
}
