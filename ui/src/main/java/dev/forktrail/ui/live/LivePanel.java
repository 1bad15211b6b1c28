package dev.forktrail.ui.live;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import dev.forktrail.ui.map.SiteMap;

/** The map and feed of one site, which follow it for as long as they are on a page. */
class LivePanel extends Div {
  private final SiteMap map = new SiteMap();
  private final CrossingFeed feed = new CrossingFeed();

  LivePanel(LiveSites live, String site) {
    addClassName("live");
    map.getElement().setAttribute("live", true);
    add(map, feed);
    addAttachListener(
        attach -> {
          UI ui = attach.getUI();
          Registration watch = live.watch(site, ui.accessLater(this::show, () -> {}));
          addDetachListener(
              detach -> {
                watch.remove();
                detach.unregisterListener();
              });
        });
  }

  private void show(Frame frame) {
    if (frame.planJson() != null) {
      map.showPlan(frame.planJson());
      feed.reset(frame.site());
    }
    map.showChanges(frame.changesJson());
    if (frame.crossings() != null) {
      feed.show(frame.crossings(), frame.site());
    }
  }
}
