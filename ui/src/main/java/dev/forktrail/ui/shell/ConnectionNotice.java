package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import dev.forktrail.ui.Texts;

/**
 * Says that the connection is lost. The server pushes it a beat by the way that every change takes,
 * so it also notices a link that went silent without closing.
 */
@Tag("forktrail-connection")
class ConnectionNotice extends Component {
  /** {@code link-watch.js} counts on it. */
  private static final long INTERVAL_S = 5;

  private long beats;

  ConnectionNotice(Pulse pulse) {
    getElement().setAttribute("lost-title", Texts.get("shell.lost.title"));
    getElement().setAttribute("lost-help", Texts.get("shell.lost.help", "{0}"));
    pulse.repeat(this, INTERVAL_S, this::beat);
  }

  private void beat() {
    getElement().setAttribute("beat", Long.toString(++beats));
  }
}
