package dev.forktrail.app.overview;

import dev.forktrail.app.stock.Depot;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import java.util.UUID;

/** Three new sites with a word of their own in their ids, by which a test finds just them. */
record Company(String word, SmallSite zurich, SmallSite avila, SmallSite lyon) {
  static final String MARKUP = "Lyon <b>&";

  static Company on(ServerProcess server) {
    String word = "c" + UUID.randomUUID().toString().substring(0, 8);
    return new Company(
        word,
        site(server, word + "-1", "Zürich"),
        site(server, word + "-2", "Ávila"),
        site(server, word + "-3", MARKUP));
  }

  private static SmallSite site(ServerProcess server, String id, String name) {
    var site = new SmallSite(server, id);
    site.admin().body(SmallSite.MODEL.replace("Small", name)).put().then().statusCode(201);
    return site;
  }

  static void store(SmallSite site, int pallet) {
    site.admin()
        .body("{\"zone\": \"hall\"}")
        .put("/pallets/" + Depot.sscc(pallet))
        .then()
        .statusCode(201);
  }

  /** Saved results that take hours to come about: of each kind, some that count and some not. */
  static void giveAPast(SmallSite site) {
    site.server()
        .database()
        .query(
            """
            insert into crossing
            select '@', 9000 + n, t, t, t, 'G1', null, 'IN', 1, null, '{}', '{}', '{}'
            from generate_series(-1, 2) n, lateral (
              select date_trunc('day', now(), 'Europe/Rome') + n * interval '1 s') at (t);
            insert into doubt (site, id, kind, time_s, pallets, zones, detail, settled_s, raised_event)
            values ('@', 'a', 'UNKNOWN_TAG', 0, '{}', '{}', '', null, 1),
              ('@', 'b', 'UNKNOWN_TAG', 0, '{}', '{}', '', 1, 2);
            insert into near_miss (site, id, time, start_time, end_time, x, y, kind, severity,
              closest_gap_m, closing_speed_mps, probability, verdict)
            select '@', id, t, t, t, 0, 0, 'CROSSING', 'SEVERE', 1, 1, 1, verdict
            from (values (1, now(), 'UNREVIEWED'), (2, now() - interval '6 days', 'CONFIRMED'),
              (3, now(), 'DISMISSED'), (4, now() - interval '8 days', 'CONFIRMED')) v (id, t, verdict);
            insert into health_problem values
              ('@', 'a', 1, 'PHONE', 'FL1', 'PHONE_SILENT', '', now(), null),
              ('@', 'b', 2, 'PHONE', 'FL2', 'NO_FTM', '', now(), null),
              ('@', 'c', 3, 'PHONE', 'FL2', 'PHONE_SILENT', '', now(), now());
            insert into live_position values ('@', 'FL1', now() - interval '3 hours', 0, 0, 1, 0, 0, 'GOOD')"""
                .replace("@", site.id()));
  }
}
