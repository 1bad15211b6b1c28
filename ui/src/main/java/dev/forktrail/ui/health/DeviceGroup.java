package dev.forktrail.ui.health;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.health.Device;
import dev.forktrail.service.health.DeviceView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The devices of one kind as small tiles, the worst first. */
final class DeviceGroup extends Section {
  private final Device.Kind kind;
  private final Span tally = Parts.text("muted", "");
  private final KeyedList<DeviceView> tiles;

  DeviceGroup(Device.Kind kind, SiteWords words) {
    this.kind = kind;
    tiles = new KeyedList<>("health-devices", device -> tile(device, words));
    addClassNames("panel", "health-section");
    getElement().setAttribute("data-kind", kind.name());
    add(new Header(new H3(Texts.get("health.all." + kind)), tally), tiles);
  }

  void show(List<DeviceView> all) {
    List<DeviceView> mine =
        all.stream()
            .filter(device -> device.kind() == kind)
            .sorted(Comparator.comparing(DeviceView::state))
            .toList();
    tally.setText(
        Texts.get(
            "health.tally",
            mine.stream().filter(device -> device.state() == DeviceView.State.OK).count(),
            mine.size()));
    tiles.show(mine);
    setVisible(!mine.isEmpty());
  }

  /** A well device's state is told by its mark; any other also by words. */
  private static Component tile(DeviceView device, SiteWords words) {
    Span mark = Parts.text("health-mark", "");
    mark.getElement()
        .setAttribute("role", "img")
        .setAttribute("aria-label", Texts.get("health.state." + device.state()));
    Div tile = Parts.box("health-device", mark, Parts.text("health-name", device.id()));
    tile.getElement().setAttribute("data-state", device.state().name());
    Stream.of(device.problem(), idleness(device, words), device.model())
        .filter(note -> note != null && !note.isEmpty())
        .forEach(note -> tile.add(Parts.text("health-note", note)));
    return tile;
  }

  private static String idleness(DeviceView device, SiteWords words) {
    if (device.state() != DeviceView.State.IDLE) {
      return "";
    }
    return device.lastHeard() == null
        ? Texts.get("health.state.IDLE")
        : Texts.get("health.lastHeard", words.time(device.lastHeard()));
  }
}
