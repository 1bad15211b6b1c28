package dev.forktrail.benchmarks.crash.verify;

import static dev.forktrail.service.storage.Numbers.measured;
import static dev.forktrail.service.storage.Numbers.rounded;
import static dev.forktrail.service.storage.Times.instant;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.service.incident.IncidentView;
import dev.forktrail.service.safety.NearMissView;
import dev.forktrail.service.safety.Verdict;
import dev.forktrail.service.storage.Bytes;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The crossings, near misses and incidents that a replay leads to. */
final class ExpectedTraffic {
  private final Rows crossings = new Rows("crossing", "id");
  private final Rows reads = new Rows("crossing_reads", "id");
  private final Rows nearMisses = new Rows("near_miss", "id");
  private final Rows incidents = new Rows("incident", "id");
  private final ExpectedFeed feed;
  private final PalletStore pallets;

  ExpectedTraffic(ExpectedFeed feed, PalletStore pallets) {
    this.feed = feed;
    this.pallets = pallets;
  }

  void see(long id, Event event) {
    if (event instanceof Crossing crossing) {
      crossing(id, crossing);
    } else if (event instanceof NearMiss miss) {
      nearMiss(id, miss);
    } else if (event instanceof Incident incident) {
      incident(id, incident);
    }
  }

  List<Rows> tables() {
    return List.of(crossings, reads, nearMisses, incidents);
  }

  private void crossing(long id, Crossing crossing) {
    var view =
        new CrossingView(
            Long.toString(id),
            instant(crossing.timeS()),
            instant(crossing.startS()),
            instant(crossing.endS()),
            crossing.gate(),
            crossing.forklift(),
            crossing.action(),
            crossing.confidence(),
            stored(crossing.speedMps()),
            crossing.tags().stream()
                .flatMap(epc -> pallets.wearing(epc).stream())
                .map(Pallet::sscc)
                .distinct()
                .toList(),
            crossing.tags(),
            crossing.reasons());
    feed.add(id, "crossing", crossing.action(), crossing.timeS(), view);
    crossings
        .at(id)
        .set("time", view.time())
        .set("start_time", view.start())
        .set("end_time", view.end())
        .set("gate", view.gate())
        .set("forklift", view.forklift())
        .set("action", view.action())
        .set("confidence", view.confidence())
        .set("speed_mps", view.speedMps())
        .set("pallets", view.pallets())
        .set("tags", view.tags())
        .set("reasons", view.reasons());
    reads
        .at(id)
        .set(
            "reads",
            HexFormat.of()
                .formatHex(Bytes.of(out -> ObservationCodec.write(crossing.reads(), out))));
  }

  private void nearMiss(long id, NearMiss miss) {
    var view =
        new NearMissView(
            Long.toString(id),
            instant(miss.timeS()),
            instant(miss.startS()),
            instant(miss.endS()),
            List.of(miss.forklift(), miss.otherForklift()),
            rounded(miss.x()),
            rounded(miss.y()),
            miss.kind(),
            miss.severity(),
            stored(miss.timeToCollisionS()),
            stored(miss.postEncroachmentS()),
            rounded(miss.closestGapM()),
            rounded(miss.closingSpeedMps()),
            rounded(miss.probability()),
            Verdict.UNREVIEWED,
            null,
            null,
            null);
    feed.add(id, "near_miss", "detected", miss.timeS(), view);
    nearMisses
        .at(id)
        .set("time", view.time())
        .set("start_time", view.start())
        .set("end_time", view.end())
        .set("forklift", miss.forklift())
        .set("other_forklift", miss.otherForklift())
        .set("x", view.x())
        .set("y", view.y())
        .set("kind", view.kind())
        .set("severity", view.severity())
        .set("time_to_collision_s", view.timeToCollisionS())
        .set("post_encroachment_s", view.postEncroachmentS())
        .set("closest_gap_m", view.closestGapM())
        .set("closing_speed_mps", view.closingSpeedMps())
        .set("probability", view.probability());
  }

  private void incident(long id, Incident incident) {
    var view =
        new IncidentView(
            Long.toString(id),
            instant(incident.timeS()),
            incident.forklift(),
            incident.kind(),
            incident.severity(),
            stored(incident.x()),
            stored(incident.y()),
            stored(incident.accuracyM()),
            stored(incident.speedMps()),
            incident.zone(),
            stored(incident.value()),
            stored(incident.limit()),
            incident.detail());
    feed.add(id, "incident", "detected", incident.timeS(), view);
    incidents
        .at(id)
        .set("time", view.time())
        .set("forklift", view.forklift())
        .set("kind", view.kind())
        .set("severity", view.severity())
        .set("x", view.x())
        .set("y", view.y())
        .set("accuracy_m", view.accuracy())
        .set("speed_mps", view.speedMps())
        .set("zone", view.zone())
        .set("measured", view.value())
        .set("allowed", view.limit())
        .set("detail", view.detail());
  }

  private static @Nullable Double stored(double value) {
    return measured(rounded(value));
  }
}
