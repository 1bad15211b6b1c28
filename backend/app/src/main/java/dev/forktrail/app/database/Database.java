package dev.forktrail.app.database;

import java.io.Closeable;

/** A running PostgreSQL that this server alone uses until it is closed. */
public interface Database extends Closeable {
  DatabaseAddress address();
}
