package dev.forktrail.service.shipment;

import dev.forktrail.engine.pallet.Shipment;
import dev.forktrail.service.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** One site's rows of the table {@code shipment}. Only the engine's thread writes them. */
public record ShipmentTable(Sql sql, String site) {
  public Optional<Shipment> find(String id) {
    return sql
        .query("select * from shipment where site = ? and id = ?", ShipmentTable::read, site, id)
        .stream()
        .findFirst();
  }

  public List<Shipment> open() {
    return sql.query(
        "select * from shipment where site = ? and not closed order by id",
        ShipmentTable::read,
        site);
  }

  public void put(Shipment shipment) {
    sql.update(
        """
        insert into shipment values (?, ?, ?, ?, ?, ?) on conflict (site, id) do update
        set gate = excluded.gate, pallets = excluded.pallets, loaded = excluded.loaded,
          closed = excluded.closed""",
        site,
        shipment.id(),
        shipment.gate(),
        shipment.pallets().toArray(String[]::new),
        shipment.loaded().toArray(String[]::new),
        shipment.closed());
  }

  static Shipment read(ResultSet row) throws SQLException {
    return new Shipment(
        row.getString("id"),
        row.getString("gate"),
        Sql.texts(row, "pallets"),
        Sql.texts(row, "loaded"),
        row.getBoolean("closed"));
  }
}
