package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.Column;
import java.util.List;

/** The columns of each import, and the headings that people give them. */
final class Columns {
  private static final String ZONE =
      "zone id, zone code, zone name, storage zone, area, storage area, lagerzone, "
          + "bereich, zona";
  private static final String SLOT =
      "slot id, slot, slot code, slot name, slot no, slot number, bin, bin id, "
          + "bin code, bin location, storage bin, location id, location code, "
          + "storage location, location, lagerplatz, stellplatz, emplacement, ubicazione,"
          + " ubicacion";
  static final List<Column> SLOTS =
      List.of(
          Column.of("id", SLOT + ", id, code, name"),
          Column.of("zone", ZONE),
          coordinate("x"),
          coordinate("y"),
          Column.of(
              "capacity",
              "capacity pallets, pallet capacity, max pallets, pallets, places, cap, "
                  + "kapazitat, kapazitaet, capacite, capacita, capacidad"));

  static final List<Column> PALLETS =
      List.of(
          Column.of(
              "sscc",
              "sscc18, sscc code, sscc number, sscc no, sscc nr, sscc 00, 00 sscc, "
                  + "pallet sscc, serial shipping container code, nve, nve sscc, sscc nve, "
                  + "pallet id, pallet number, pallet no, pallet, lpn, license plate, "
                  + "licence plate, handling unit, hu, palette"),
          Column.of("epc", "epc hex,epc code,rfid,rfid tag,rfid epc,tag epc,tag id,tag"),
          Column.of(
              "article",
              "article number, article no, article code, article id, sku, item number, "
                  + "item no, item code, item id, product code, product number, product id, "
                  + "material number, part number, part no, artikelnummer, artikel nr, item, "
                  + "product, material, artikel, articolo, articulo, gtin, ean"),
          Column.of(
              "lot",
              "lot number, lot no, lot nr, lot code, lot id, batch, batch number, batch no,"
                  + " batch code, batch id, batch lot, lot batch, charge, chargennummer, lotto, "
                  + "lote"),
          Column.of(
              "bestBefore",
              "best before date, best before end, best by, best by date, bbd, bbe, mhd, "
                  + "mindesthaltbarkeitsdatum, tht, ddm, dluo, expiry, expiry date, expiration, "
                  + "expiration date, exp date, exp, expires, use by, use by date, sled, "
                  + "scadenza, caducidad"),
          Column.of("zone", ZONE),
          Column.of("slot", SLOT));

  private Columns() {}

  static Column coordinate(String axis) {
    return Column.of(
        axis,
        ("# m, # metres, # meters, pos #, # pos, position #, # position, position # m,"
                + " # position m, # coordinate, # coord, coord #, # koordinate")
            .replace("#", axis));
  }
}
