package dev.forktrail.engine.event;

/** One conclusion of the engine. */
public sealed interface Event
    permits Crossing,
        ForkliftPosition,
        TrackHistory,
        AccessPointChanged,
        PalletChanged,
        DoubtChanged,
        ShipmentChanged,
        NearMiss,
        Incident,
        OngoingIncidents,
        HealthChanged,
        PresenceChanged,
        ReaderGap,
        BatchesDropped,
        PassJudged {
  /** When it happened, in seconds since the Unix epoch. */
  double timeS();
}
