package dev.forktrail.engine.observation;

/** One measurement by one device. */
public sealed interface Observation
    permits TagRead,
        Range,
        Scan,
        MotionSample,
        PositionFix,
        AnchorRange,
        LoadChange,
        InputChange,
        DetectorAlarm {
  /** Seconds since the Unix epoch on the server's clock. */
  double timeS();
}
