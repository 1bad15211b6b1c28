package dev.forktrail.ui.health;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.health.Device;
import dev.forktrail.service.health.DeviceView;
import dev.forktrail.service.health.GateAccuracy;
import dev.forktrail.service.health.ProblemView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.Arrays;
import java.util.List;

/** Open problems and ended ones on one side; gates' accuracy and every device on the other. */
final class HealthPanel extends Div {
  static final int MOST_ENDED = 10;

  private final Span count = Parts.text("health-count", "");
  private final KeyedList<ProblemView> open;
  private final KeyedList<ProblemView> ended;
  private final EmptyState allWell = new EmptyState(VaadinIcon.CHECK_CIRCLE_O, "health.none");
  private final Section history;
  private final AccuracyTable accuracy = new AccuracyTable();
  private final transient List<DeviceGroup> groups;

  HealthPanel(SiteWords words) {
    open = new KeyedList<>("cards", problem -> new ProblemCard(problem, words));
    ended = new KeyedList<>("health-ended", problem -> ProblemCard.endedRow(problem, words));
    groups = Arrays.stream(Device.Kind.values()).map(kind -> new DeviceGroup(kind, words)).toList();
    history = new Section(new H3(Texts.get("health.ended")), ended);
    history.addClassNames("panel", "health-section");
    allWell.addClassName("panel");
    count.getElement().setAttribute("role", "status");
    Div equipment = Parts.box("health-column", groups.toArray(Component[]::new));
    equipment.addComponentAtIndex(1, accuracy);
    addClassNames("stock", "health");
    add(
        new Header(new H2(Texts.get("health.title")), count, Parts.text("muted", words.timeZone())),
        Parts.box("health-body", Parts.box("health-column", open, allWell, history), equipment));
  }

  void showProblems(List<ProblemView> openNow, List<ProblemView> lastEnded) {
    count.setText(Texts.get("health.open." + Math.min(openNow.size(), 2), openNow.size()));
    count
        .getElement()
        .setAttribute("data-state", openNow.isEmpty() ? "OK" : openNow.get(0).severity().name());
    open.show(openNow);
    allWell.setVisible(openNow.isEmpty());
    ended.show(lastEnded);
    history.setVisible(!lastEnded.isEmpty());
  }

  void showDevices(List<DeviceView> devices, List<GateAccuracy> gates) {
    groups.forEach(group -> group.show(devices));
    accuracy.show(gates);
  }
}
