package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.llrp.ReaderStatus.AntennaStatus;
import dev.forktrail.service.commission.ReadMonitor;
import dev.forktrail.ui.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why a reader is not connected or hears nothing, and what to do. */
final class Trouble {
  /** Under this, a tag 2 m below the antenna barely wakes. */
  private static final double LOW_POWER_DBM = 22;

  /** A cause with its next step. */
  record Finding(String title, String remedy) {
    static Finding of(String key, Object... values) {
      return new Finding(text("silent." + key, values), text("silent." + key + ".help", values));
    }
  }

  private Trouble() {}

  static String toneOf(ReaderStatus status) {
    return switch (status.state()) {
      case RUNNING -> "good";
      case CONNECTING -> "plain";
      case FAILED, CLOSED -> "bad";
    };
  }

  static String keyOf(ReaderStatus status) {
    return status.state() + status.detail();
  }

  static List<Component> ofLink(ReaderStatus status, Runnable reconnect) {
    ReaderStatus.Cause cause = status.cause();
    if (status.state() == ReaderStatus.State.CLOSED) {
      Div closed = Words.callout("warn", status.detail(), text("closed.help"));
      closed.add(Words.button("reconnect", reconnect));
      return List.of(closed);
    }
    if (cause == null) {
      return List.of();
    }
    String remedy =
        Texts.startingWith("wizard.cause.").getOrDefault(cause.name(), text("cause.INTERNAL"));
    return List.of(Words.callout("bad", status.detail(), remedy));
  }

  /** What keeps a connected reader from hearing tags on the gate's antennas, likeliest first. */
  static List<Finding> ofSilence(
      ReaderStatus status, List<Antenna> antennas, List<ReadMonitor.Link> links) {
    List<Finding> found = new ArrayList<>();
    Set<Integer> ports = antennas.stream().map(Antenna::port).collect(Collectors.toSet());
    for (AntennaStatus port : status.antennas()) {
      if (ports.contains(port.port()) && Boolean.FALSE.equals(port.connected())) {
        found.add(Finding.of("unplugged", port.port()));
      } else if (ports.contains(port.port()) && !port.used()) {
        found.add(Finding.of("unused", port.port()));
      }
    }
    List<Integer> heardOn =
        links.stream().map(link -> link.latest().antenna()).distinct().sorted().toList();
    if (heardOn.stream().anyMatch(port -> port == 0 || ports.contains(port))) {
      return found;
    }
    if (!heardOn.isEmpty()) {
      found.add(Finding.of("otherPort", heardOn.get(0)));
    }
    Double powerDbm = status.powerDbm();
    if (powerDbm != null && powerDbm < LOW_POWER_DBM) {
      found.add(Finding.of("lowPower", Words.number(powerDbm)));
    }
    if (found.isEmpty()) {
      found.add(Finding.of("noTag"));
    }
    return found;
  }
}
