package dev.forktrail.service.feed;

import java.util.Locale;

/** The kinds of event in the feed. A new one needs a constant here and a FeedBatch.add. */
enum EventType {
  CROSSING_IN,
  CROSSING_OUT,
  CROSSING_UNCERTAIN,
  PALLET_WRITTEN,
  PALLET_CROSSED,
  PALLET_LOADED,
  PALLET_UNLOADED,
  PALLET_REFINED,
  PALLET_SETTLED,
  EXCEPTION_RAISED,
  EXCEPTION_SETTLED,
  SHIPMENT_CHANGED,
  SHIPMENT_CLOSED,
  ACCESS_POINT_CHANGED,
  NEAR_MISS_DETECTED,
  INCIDENT_DETECTED,
  READER_GAP_DETECTED,
  PHONE_BATCHES_DROPPED,
  HEALTH_PROBLEM_BEGAN,
  HEALTH_PROBLEM_ENDED;

  private final String dotted = name().toLowerCase(Locale.ROOT).replaceFirst("_([a-z]+)$", ".$1");

  /** The last word follows a dot, as in {@code access_point.changed}. */
  String dotted() {
    return dotted;
  }
}
