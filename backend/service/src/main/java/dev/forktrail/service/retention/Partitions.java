package dev.forktrail.service.retention;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** Makes and drops partitions, inside a step of {@link Upkeep}. */
@Singleton
class Partitions {
  private final Sql sql;

  Partitions(Sql sql) {
    this.sql = sql;
  }

  /** Oldest first, with drafts. */
  List<Partition> of(String parent, String site) {
    return sql.query(
        "select * from table_partition where parent = ? and site = ? order by low, id",
        Partitions::read,
        parent,
        site);
  }

  void add(String parent, String site, long low, long high) {
    attach(create(parent, site, low, high, false));
  }

  /** An empty table that can later take a partition's place. */
  Partition draftFor(String site, Partition whole) {
    return create(whole.parent(), site, whole.low(), whole.high(), true);
  }

  private Partition create(String parent, String site, long low, long high, boolean draft) {
    return sql.query(
            """
            insert into table_partition as part (parent, site, low, high, thinned, filled)
            values (?, ?, ?, ?, ?, case when ? then ? end) returning *, create_partition(part)""",
            Partitions::read,
            parent,
            site,
            low,
            high,
            draft,
            draft,
            low)
        .get(0);
  }

  void attach(Partition partition) {
    lock(partition.parent());
    sql.query(
        "update table_partition as part set filled = null where id = ? returning attach_partition(part)",
        row -> true,
        partition.id());
  }

  void drop(Partition partition) {
    sql.update("delete from table_partition where id = ?", partition.id());
    sql.update("drop table " + partition.table());
  }

  /**
   * Holds until the step ends. Without it, an insert that is under way could choose the default
   * partition for a row that no longer belongs there, and fail.
   */
  void lock(String parent) {
    sql.update("lock table only " + parent + " in access exclusive mode");
  }

  private static Partition read(ResultSet row) throws SQLException {
    return new Partition(
        row.getLong("id"),
        row.getString("parent"),
        row.getLong("low"),
        row.getLong("high"),
        row.getBoolean("thinned"),
        row.getObject("filled", Long.class));
  }
}
