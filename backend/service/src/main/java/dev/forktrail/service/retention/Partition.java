package dev.forktrail.service.retention;

import org.jspecify.annotations.Nullable;

/**
 * A row of table_partition: one site's rows from {@code low} up to {@code high}, in positions of
 * the journal or in seconds since 1970.
 *
 * @param filled set on a draft, which is not attached yet: how far it is filled
 */
record Partition(
    long id, String parent, long low, long high, boolean thinned, @Nullable Long filled) {
  static final String JOURNAL = "journal";
  static final String TRACKS = "track_point";

  String table() {
    return parent + "_" + id;
  }

  boolean isDraft() {
    return filled != null;
  }
}
