package dev.forktrail.benchmarks.stock;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes made-up pallets and events straight into the server's tables. */
final class Fill {
  static final int EVENTS_PER_PALLET = 10;

  /** One pallet in twenty is in stock. There are 100 pallets to an article and 20 to a lot. */
  private static final String PALLETS =
      """
      insert into pallet (site, sscc, article, lot, best_before, status, zone, since_s, search_text)
      select '%1$s', sscc, article, lot, date '2027-01-01' + n %% 700,
        case when n %% 20 = 0 then 'STORED' else 'SHIPPED' end,
        case when n %% 20 = 0 then 'hall' else 'yard' end,
        1.7e9 + n * 30.0, lower(concat_ws(E'\\n', sscc, article, lot))
      from generate_series(1, %2$d) n,
        lateral (select (array['00614141', '34012345', '38712345'])[1 + n %% 3]
          || lpad((n * 7)::text, 9, '0') as body,
          abs(hashint4(n) %% greatest(1, %2$d / 100)) as item offset 0) seed,
        lateral (select body || (10 - (%3$s) %% 10) %% 10 as sscc,
          (array['Paper', 'Board', 'Film', 'Resin', 'Cans', 'Flour', 'Tiles'])[1 + item %% 7]
            || ' ' || (100000 + item * 37) as article,
          'L' || upper(left(md5((n / 20)::text), 8)) as lot offset 0) named""";

  /** The data has the size of a real step's. One event in a thousand is of a rare type. */
  private static final String EVENTS =
      """
      insert into event (site, id, type, time, data)
      select '%s', n << 20,
        case when n %% 1000 = 0 then 'pallet.settled' else
          (array['pallet.loaded', 'pallet.crossed', 'pallet.unloaded', 'pallet.refined'])[1 + n %% 4] end,
        to_timestamp(1.7e9::float8 + n * 3), '{"id":"' || (n << 20) || '%s'
      from generate_series(1, %d::bigint) n""";

  private static final String REST_OF_A_STEP =
      """
      ","sscc":"106141412345678908","time":"2026-03-01T08:30:00.120Z",\
      "recorded":"2026-03-01T08:30:00.640Z","cause":"UNLOADED",\
      "before":{"status":"CARRIED","zone":"hall","slot":null},"status":"STORED","zone":"hall",\
      "position":{"x":12.3,"y":4.5,"accuracy":0.9},"slot":"A-01",\
      "slotCandidates":[{"slot":"A-01","probability":0.9}],"epc":null,"article":"Paper 100037",\
      "lot":"L0A1B2C3D","bestBefore":"2027-01-01","forklift":"FL1","gate":null,"shipment":null,\
      "corrects":null,"evidence":"Put down by FL1, says its reader"}""";

  private final Connection database;

  Fill(Connection database) {
    this.database = database;
  }

  void write(int pallets) throws SQLException {
    String weightedDigits =
        IntStream.rangeClosed(1, 17)
            .mapToObj(i -> "(ascii(substr(body, " + i + ", 1)) - 48) * " + (i % 2 == 1 ? 3 : 1))
            .collect(Collectors.joining(" + "));
    run("set maintenance_work_mem = '512MB'");
    load("pallet", PALLETS.formatted(StockCheck.SITE, pallets, weightedDigits));
    load(
        "event",
        EVENTS.formatted(StockCheck.SITE, REST_OF_A_STEP, (long) pallets * EVENTS_PER_PALLET));
  }

  /** The first column of the rows, if the statement gives any. */
  List<String> run(String sql) throws SQLException {
    List<String> column = new ArrayList<>();
    try (Statement statement = database.createStatement()) {
      if (statement.execute(sql)) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          column.add(rows.getString(1));
        }
      }
    }
    return column;
  }

  /** Without a log, and with the server's own indexes made after the rows: reads cost the same. */
  private void load(String table, String insert) throws SQLException {
    String indexes = " from pg_indexes where tablename = '" + table + "'";
    List<String> definitions = run("select indexdef" + indexes);
    run("alter table %1$s set unlogged, drop constraint %1$s_pkey".formatted(table));
    for (String name : run("select indexname" + indexes)) {
      run("drop index " + name);
    }
    run(insert);
    for (String definition : definitions) {
      run(definition);
    }
    run("vacuum analyze " + table);
  }
}
