package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouterLink;
import dev.forktrail.service.account.Roles;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.access.ViewAccess;
import java.util.Comparator;

/** Links to the pages that the user may open. The links keep the chosen site. */
class Navigation extends Nav {
  Navigation() {
    setAriaLabel(Texts.get("shell.pages"));
  }

  /** Marks the page at {@code path}, or the one that it lies below. */
  void show(String path, QueryParameters site, int siteCount) {
    removeAll();
    RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
        .<Class<? extends Component>>map(route -> route.getNavigationTarget())
        .filter(view -> view.isAnnotationPresent(InMenu.class) && ViewAccess.mayOpen(view))
        .filter(view -> siteCount >= view.getAnnotation(InMenu.class).needsSites())
        .sorted(Comparator.comparingInt(view -> view.getAnnotation(InMenu.class).order()))
        .forEach(view -> add(link(view, site, holds(view, path))));
  }

  private static boolean holds(Class<?> view, String path) {
    String own = view.getAnnotation(Route.class).value();
    return path.equals(own) || path.startsWith(own + "/");
  }

  private static RouterLink link(
      Class<? extends Component> view, QueryParameters site, boolean current) {
    InMenu entry = view.getAnnotation(InMenu.class);
    RouterLink link = new RouterLink(view);
    link.add(entry.icon().create(), new Span(Texts.get(entry.textKey())));
    link.setQueryParameters(site);
    if (current) {
      link.getElement().setAttribute("aria-current", "page");
      link.getElement().executeJs("this.scrollIntoView({block: 'nearest', inline: 'nearest'})");
    }
    link.setClassName(
        "set-up", !view.getAnnotation(RequiresRole.class).value().equals(Roles.VIEWER));
    return link;
  }
}
