package dev.forktrail.ui.replay;

import static dev.forktrail.service.storage.Numbers.rounded;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.Playback;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Numbers;
import dev.forktrail.service.storage.Times;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.period.Period;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads what a {@link ReplayPlayer} plays, in the shapes of {@code assets/replay/types.js}. */
@Singleton
public class Replays {
  /** A window has positions this far past its ends, so that a forklift glides across them. */
  private static final int MARGIN_S = 10;

  private static final int MOST_POSITIONS = 100_000;
  private static final int FORKLIFT_SECONDS_PER_WINDOW = 3000;

  private final Sites sites;
  private final Forklifts forklifts;
  private final Playback playback;
  private final Activity activity;
  private final Privacy privacy;

  Replays(Sites sites, Forklifts forklifts, Playback playback, Activity activity, Privacy privacy) {
    this.activity = activity;
    this.sites = sites;
    this.forklifts = forklifts;
    this.playback = playback;
    this.privacy = privacy;
  }

  /** Whether the user behind the current request may see which forklift drove where. */
  public boolean showsForklifts(String site) {
    VaadinRequest request = VaadinRequest.getCurrent();
    return request != null && privacy.showsForklifts(site, request::isUserInRole);
  }

  List<Playback.Appearance> appearances(String site, Period period) {
    return playback.appearances(site, period.from(), period.to());
  }

  Reel reel(String site, Period period, List<String> wanted, boolean named) {
    List<String> ids = new ArrayList<>(wanted);
    if (ids.isEmpty()) {
      appearances(site, period).forEach(appearance -> ids.add(appearance.forklift()));
      if (!named) {
        // In the order of their names, the letters would give them away.
        Collections.shuffle(ids);
      }
    }
    int windowS =
        Math.max(30, Math.min(600, FORKLIFT_SECONDS_PER_WINDOW / Math.max(1, ids.size())));
    return new Reel(
        period, ids, named, windowS, playback.layouts(site, period.from(), period.to()));
  }

  String describe(String site, Reel reel) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    Texts.startingWith("replay.player.").forEach(root.putObject("texts")::put);
    root.put("timeZone", sites.require(site).timeZone())
        .put("startMs", reel.period().from().toEpochMilli());
    root.put("lengthS", reel.secondsTo(reel.period().to())).put("windowS", reel.windowS());
    ArrayNode tracked = root.put("bucketS", Activity.BUCKET.toSeconds()).putArray("trackedFromS");
    activity
        .byBucket(site, reel.period().from(), reel.period().to())
        .forEach(bucket -> tracked.add(reel.secondsTo(bucket.start())));
    ArrayNode layouts = root.putArray("layoutsFromS");
    reel.layouts().forEach(layout -> layouts.add(reel.secondsTo(layout.from())));
    return root.toString();
  }

  /** The plan knows only the reel's forklifts, and only by their labels. */
  String layout(String site, Reel reel, int index) {
    SiteModel model = sites.modelAt(site, reel.layouts().get(index).position()).orElseThrow();
    ObjectNode root = Json.read(MapJson.plan(model), ObjectNode.class);
    ArrayNode sizes = root.withObjectProperty("plan").putArray("forklifts");
    for (Forklift forklift : model.forklifts()) {
      if (reel.forklifts().contains(forklift.id())) {
        sizes
            .addObject()
            .put("id", reel.label(forklift.id()))
            .put("lengthM", forklift.lengthM())
            .put("widthM", forklift.widthM());
      }
    }
    return root.toString();
  }

  String window(String site, Reel reel, int index) {
    Instant start = reel.period().from().plusSeconds((long) index * reel.windowS());
    Instant end = Collections.min(List.of(start.plusSeconds(reel.windowS()), reel.period().to()));
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put(
        "nextS",
        forklifts.tracks(site, reel.forklifts(), end, reel.period().to(), 1).stream()
            .mapToDouble(position -> reel.secondsTo(Times.instant(position.timeS())))
            .min()
            .orElse(reel.secondsTo(reel.period().to())));
    ArrayNode tracks = root.putArray("tracks");
    Map<String, List<ForkliftPosition>> found =
        forklifts
            .tracks(
                site,
                reel.forklifts(),
                start.minusSeconds(MARGIN_S),
                end.plusSeconds(MARGIN_S),
                MOST_POSITIONS / Math.max(1, reel.forklifts().size()))
            .stream()
            .collect(Collectors.groupingBy(ForkliftPosition::forklift));
    for (String forklift : reel.forklifts()) {
      ArrayNode fixes = tracks.addObject().put("label", reel.label(forklift)).putArray("fixes");
      for (ForkliftPosition position : found.getOrDefault(forklift, List.of())) {
        fixes
            .addArray()
            .add(reel.secondsTo(Times.instant(position.timeS())))
            .add(rounded(position.x()))
            .add(rounded(position.y()))
            .add(rounded(position.accuracyM()))
            .add(Numbers.measured(rounded(position.headingRad())))
            .add(position.state().name());
      }
    }
    return root.toString();
  }
}
