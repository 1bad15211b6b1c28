package dev.forktrail.app.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import org.junit.jupiter.api.Test;

class SetAsideIT {
  /** The API would refuse this outline without corners, of which the engine can make no polygon. */
  private static final String POISON =
      """
      {"timeS": 1, "actor": "test", "model": {"name": "Poisoned", "timeZone": "UTC",
       "obstacles": [{"id": "o", "kind": "WALL", "outline": []}]}}""";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void anEntryOnWhichTheEngineFailsIsReportedAndTheSiteGoesOn() {
    site.server()
        .database()
        .query(
            """
            with head as (update journal_head set position = position + 1 where site = '%s' returning *)
            insert into journal (site, position, payload)
            select site, position, '\\x000d'::bytea || convert_to('configuration%s', 'UTF8') from head"""
                .formatted(site.id(), POISON));

    site.admin()
        .body("{\"zone\": \"hall\"}")
        .put("/pallets/" + SmallSite.SSCC)
        .then()
        .statusCode(201);

    site.admin().get("/set-aside").then().body("items.entry", contains("Configuration"));
    site.admin().get().then().body("zones.id", contains("hall", "yard")).body("obstacles", empty());
  }
}
