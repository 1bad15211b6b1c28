package dev.forktrail.benchmarks.load;

import dev.forktrail.engine.journal.ObservationCodec;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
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
        var entry = new DataInputStream(new ByteArrayInputStream(row.getBytes(1)));
        if (!entry.readUTF().equals("batch")) {
          continue;
        }
        if (entry.readUTF().equals("READER")) {
          reads += observations(entry);
          gatePayload += row.getLong(2);
        } else {
          phoneBatches++;
          phonePayload += row.getLong(2);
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

  private static int observations(DataInputStream afterKind) throws IOException {
    afterKind.readUTF();
    afterKind.readUTF();
    afterKind.skipNBytes(Long.BYTES + Double.BYTES);
    return ObservationCodec.read(afterKind).size();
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
