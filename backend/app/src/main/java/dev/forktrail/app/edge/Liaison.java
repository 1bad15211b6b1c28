package dev.forktrail.app.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.BuildInfo;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.edge.CheckIn;
import dev.forktrail.service.edge.Orders;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Times;
import java.io.IOException;
import java.util.List;

/** Checks in with the server, and does as it says. For one thread. */
final class Liaison {
  private static final double CONDITION_EVERY_S = 2;

  private final String site;
  private final ServerLink link;
  private final Spool spool;
  private final Dating dating;
  private final SiteReaders readers;
  private final Uplink uplink;
  private final Watches watches;
  private final Spell spell = new Spell("The check-in with the server");
  private double conditionToldS;

  Liaison(
      String site,
      ServerLink link,
      Spool spool,
      Dating dating,
      SiteReaders readers,
      Uplink uplink) {
    this.site = site;
    this.link = link;
    this.spool = spool;
    this.dating = dating;
    this.readers = readers;
    this.uplink = uplink;
    watches = new Watches(readers, dating);
  }

  void checkIn() throws InterruptedException {
    try {
      exchange();
      uplink.setCheckedIn(true);
      spell.succeeded();
    } catch (IOException failure) {
      uplink.setCheckedIn(false);
      conditionToldS = 0;
      spell.failed(dismisses(failure) ? letGo(failure) : failure);
    }
  }

  private void exchange() throws IOException, InterruptedException {
    boolean due = dating.nowS() - conditionToldS > CONDITION_EVERY_S;
    List<CheckIn.Watched> news = watches.news();
    var checkIn =
        new CheckIn(spool.id(), readers.settings().digest(), due ? condition() : null, news);
    byte[] json = Json.write(checkIn).getBytes(UTF_8);
    double sentS = dating.nowS();
    Orders orders = link.checkIn(site, json);
    dating.server.learn(sentS, orders.receivedS(), orders.answeredS(), dating.nowS());
    conditionToldS = due ? sentS : conditionToldS;
    if (orders.settings() != null) {
      readers.follow(orders.settings());
    }
    watches.follow(news, orders.watches());
  }

  private CheckIn.Condition condition() {
    return new CheckIn.Condition(
        BuildInfo.version(),
        Times.nowS() - (dating.nowS() + dating.shiftS()),
        spool.usedBytes(),
        spool.capacityBytes(),
        spool.dropped().records(),
        readers.statuses().entrySet().stream()
            .map(each -> new CheckIn.OfReader(each.getKey(), each.getValue()))
            .toList());
  }

  private static boolean dismisses(IOException failure) {
    return failure instanceof ServerLink.Refused refused
        && (refused.isForTheToken() || refused.status == 409);
  }

  /** A reader takes one client, and the server or another agent is to be that now. */
  private IOException letGo(IOException refusal) {
    readers.follow(Orders.Settings.NONE);
    watches.follow(watches.news(), List.of());
    String why =
        switch (((ServerLink.Refused) refusal).status) {
          case 401 -> "FORKTRAIL_EDGE_TOKEN is revoked or unknown";
          case 403 ->
              "FORKTRAIL_EDGE_TOKEN is no agent's token of site "
                  + site
                  + ", which the data folder belongs to";
          default -> refusal.getMessage();
        };
    return new IOException(why + "; this agent leaves the readers alone and keeps its spool");
  }
}
