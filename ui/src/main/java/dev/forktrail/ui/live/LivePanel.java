package dev.forktrail.ui.live;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.shared.Registration;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.live.detail.DetailsCard;
import dev.forktrail.ui.live.detail.Finder;
import dev.forktrail.ui.live.detail.Inspector;
import dev.forktrail.ui.live.layer.Layer;
import dev.forktrail.ui.live.layer.LiveLayers;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.stock.Parts;
import elemental.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The map, details and feed of one site, which follow it for as long as they are on a page. The
 * browser keeps the choice of layers, view and selection, and says what it needs after each plan.
 */
@Tag("forktrail-live")
@JsModule("context://assets/map/live/live-page.js")
class LivePanel extends HtmlContainer {
  private final transient LiveSites live;
  private final transient LiveLayers layers;
  private final String site;
  private final CrossingFeed feed = new CrossingFeed();
  private final DetailsCard details;
  private final transient Map<Layer, Registration> watchedLayers = new HashMap<>();
  private transient @Nullable Outbox outbox;
  private Registration frames = () -> {};

  LivePanel(LiveSites live, LiveLayers layers, Inspector inspector, String site) {
    this.live = live;
    this.layers = layers;
    this.site = site;
    details = new DetailsCard(inspector, site, json -> call("showSelection", "", json));
    var map = new SiteMap();
    map.getElement().setAttribute("live", true);
    getElement().setAttribute("site", site);
    addClassName("live");
    add(
        Parts.box("live-tools", new Finder(inspector, site, details::reveal)),
        map,
        Parts.box("live-side", details, feed));
    on("live-restart", asked -> restart());
    on("live-layers", asked -> watchLayers(asked.getString("names")));
    on("live-select", asked -> details.open(asked.getString("key")));
    on(
        "live-pick",
        at ->
            details.openAt(
                new Point(at.getNumber("x"), at.getNumber("y")),
                at.getNumber("reachM"),
                at.getBoolean("pallets")));
  }

  @Override
  protected void onAttach(AttachEvent attach) {
    outbox = new Outbox(attach.getUI(), this::stop);
    restart();
  }

  @Override
  protected void onDetach(DetachEvent detach) {
    stop();
    outbox = null;
  }

  private void on(String event, Consumer<JsonObject> action) {
    getElement()
        .addEventListener(
            event, fired -> action.accept(fired.getEventData().getObject("event.detail")))
        .addEventData("event.detail");
  }

  private void restart() {
    stop();
    Outbox out = outbox;
    if (out != null) {
      frames = live.watch(site, frame -> out.sendNow(() -> show(frame)));
    }
  }

  private void stop() {
    frames.remove();
    frames = () -> {};
    watchLayers("");
  }

  private void watchLayers(String names) {
    List<Layer> wanted =
        List.of(names.split(",", -1)).stream().flatMap(name -> Layer.named(name).stream()).toList();
    for (Layer layer : List.copyOf(watchedLayers.keySet())) {
      if (!wanted.contains(layer)) {
        Objects.requireNonNull(watchedLayers.remove(layer)).remove();
      }
    }
    Outbox out = outbox;
    if (out != null) {
      wanted.forEach(layer -> watchedLayers.computeIfAbsent(layer, key -> watch(layer, out)));
    }
  }

  private Registration watch(Layer layer, Outbox out) {
    return layers.watch(
        site,
        layer,
        (json, first) -> {
          Runnable change = () -> call("showLayer", layer.name(), json);
          if (first) {
            out.sendNow(change);
          } else {
            out.sendSoon(change);
          }
        });
  }

  private void show(Frame frame) {
    if (frame.planJson() != null) {
      call("showPlan", "", frame.planJson());
      feed.reset(frame.site());
    }
    call("showChanges", "", frame.changesJson());
    if (frame.crossings() != null) {
      feed.show(frame.crossings(), frame.site());
    }
    details.refreshIfDue();
  }

  private void call(String method, String name, String json) {
    // The module may still be loading when the first calls arrive.
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this[$0](JSON.parse($1), $2))",
            method,
            json,
            name);
  }
}
