package dev.forktrail.service.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.shipment.StackLights;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Takes an agent's news, and tells it what to do. */
@Singleton
class CheckIns {
  static final Pattern SPOOL = Pattern.compile("[0-9a-f]{16}");

  private final Agents agents;
  private final Sites sites;
  private final StackLights lights;
  private final WatchTable watches;

  CheckIns(Agents agents, Sites sites, StackLights lights, WatchTable watches) {
    this.agents = agents;
    this.sites = sites;
    this.lights = lights;
    this.watches = watches;
  }

  Orders take(String site, String tokenId, CheckIn checkIn) {
    double receivedS = Times.nowS();
    if (!SPOOL.matcher(checkIn.spool()).matches()) {
      throw Refusal.invalid("/spool", "A spool's id is 16 hexadecimal digits");
    }
    agents.seat(site, tokenId, checkIn);
    List<Orders.Watch> wanted = watches.exchange(site, checkIn.watches());
    List<ReaderSetting> readers = ReaderSetting.allOf(site, sites.newest(site), lights);
    String digest = UUID.nameUUIDFromBytes(Json.write(readers).getBytes(UTF_8)).toString();
    return new Orders(
        receivedS,
        Times.nowS(),
        digest.equals(checkIn.settingsDigest()) ? null : new Orders.Settings(digest, readers),
        wanted);
  }
}
