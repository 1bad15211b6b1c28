package dev.forktrail.engine.snapshot;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A part of the engine that, once restored, goes on exactly as the saved one would have. */
public interface Snapshotted {
  void writeTo(DataOutput out) throws IOException;

  /** Restores a new instance that has already been given the site model of the snapshot. */
  void readFrom(DataInput in) throws IOException;
}
