package dev.forktrail.ui.replay;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The player's controls, and its line to the server. */
@Tag("forktrail-replay")
@JsModule("context://assets/replay/replay-bar.js")
public final class ReplayBar extends Component {
  private final transient Replays replays;
  private final String site;
  private transient @Nullable Reel reel;

  ReplayBar(Replays replays, String site) {
    this.replays = replays;
    this.site = site;
  }

  void load(Reel next) {
    reel = next;
    call("load", replays.describe(site, next));
  }

  void seek(Instant time) {
    if (reel != null) {
      call("seek", Double.toString(reel.secondsTo(time)));
    }
  }

  void onRest(Consumer<Instant> listener) {
    getElement()
        .addEventListener(
            "replay-rest",
            event ->
                listener.accept(
                    Instant.ofEpochMilli((long) event.getEventData().getNumber("event.detail"))))
        .addEventData("event.detail")
        .debounce(300);
  }

  /** Null for what the reel does not hold, or once the user has lost the role for it. */
  @ClientCallable
  @Nullable String window(int index) {
    return reel == null || !reel.hasWindow(index) || (reel.named() && !replays.showsForklifts(site))
        ? null
        : replays.window(site, reel, index);
  }

  @ClientCallable
  @Nullable String layout(int index) {
    return reel == null || index < 0 || index >= reel.layouts().size()
        ? null
        : replays.layout(site, reel, index);
  }

  void call(String method, String json) {
    // The modules may still be loading when the first calls arrive.
    getElement()
        .executeJs(
            "Promise.all([this.localName, 'forktrail-map'].map(name => customElements.whenDefined(name))).then(() => this[$0](JSON.parse($1)))",
            method,
            json);
  }
}
