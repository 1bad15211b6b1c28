package dev.forktrail.benchmarks.load;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.journal.EntryCodec;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** What the database holds after a run. Bytes include indexes. */
record Stored(long reads, long phoneBatches, double gateBytes, double forkliftBytes) {
  /** Reads the whole journal, and shares out its bytes by their sizes. */
  static Stored in(Connection database) throws SQLException, IOException {
    long reads = 0;
    long phoneBatches = 0;
    double gatePayload = 0;
    double phonePayload = 0;
    database.setAutoCommit(false);
    try (Statement query = database.createStatement()) {
      query.setFetchSize(1000);
      ResultSet row = query.executeQuery("select payload, pg_column_size(payload) from journal");
      while (row.next()) {
        if (EntryCodec.decode(row.getBytes(1)) instanceof ObservationBatch batch) {
          if (batch.source().kind() == Source.Kind.READER) {
            reads += batch.observations().stream().filter(TagRead.class::isInstance).count();
            gatePayload += row.getLong(2);
          } else {
            phoneBatches++;
            phonePayload += row.getLong(2);
          }
        }
      }
    }
    double perPayloadByte = bytes(database, "journal") / (gatePayload + phonePayload);
    return new Stored(
        reads,
        phoneBatches,
        gatePayload * perPayloadByte + bytes(database, "crossing"),
        phonePayload * perPayloadByte + bytes(database, "track"));
  }

  /** Of all tables and partitions whose names start so. */
  private static double bytes(Connection database, String prefix) throws SQLException {
    try (var query =
        database.prepareStatement(
            "select sum(pg_total_relation_size(oid)) from pg_class"
                + " where relkind = 'r' and starts_with(relname, ?)")) {
      query.setString(1, prefix);
      ResultSet row = query.executeQuery();
      row.next();
      return row.getDouble(1);
    }
  }
}
