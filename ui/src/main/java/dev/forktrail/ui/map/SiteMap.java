package dev.forktrail.ui.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.shared.Registration;
import java.util.function.Consumer;

/** The canvas map. It takes text from {@link MapJson}, which many maps can share. */
@Tag("forktrail-map")
@JsModule("context://assets/map/site-map.js")
@StyleSheet("context://assets/css/map.css")
public class SiteMap extends Component {
  /** Replaces the floor plan and forgets all positions. */
  public void showPlan(String json) {
    call("showPlan", json);
  }

  public void showChanges(String json) {
    call("showChanges", json);
  }

  /** Marks one pallet, as {@link PinJson} describes it, until the next plan. */
  public void showPin(String json) {
    call("showPin", json);
  }

  /** Replaces the last overlay. It outlasts a new plan. */
  public void showOverlay(Overlay overlay) {
    call("showOverlay", OverlayJson.of(overlay).toString());
  }

  /** Tells the id of each {@link Mark} that the user presses. */
  public Registration addMarkListener(Consumer<String> listener) {
    return getElement()
        .addEventListener(
            "map-mark", event -> listener.accept(event.getEventData().getString("event.detail")))
        .addEventData("event.detail");
  }

  /** Fills the map with the circle around a place. */
  public void focusOn(double x, double y, double radiusM) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this.focusOn($0, $1, $2))",
            x,
            y,
            radiusM);
  }

  private void call(String method, String json) {
    // The module may still be loading when the first calls arrive.
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this[$0](JSON.parse($1)))",
            method,
            json);
  }
}
