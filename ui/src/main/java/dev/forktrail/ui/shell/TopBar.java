package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.account.SignIn;
import dev.forktrail.service.account.User;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.PasswordServlet;
import dev.forktrail.ui.stock.Parts;
import java.util.List;
import java.util.Optional;

/**
 * The site, the theme, the wall screen and the account. The scripts in {@code assets/shell} work
 * the theme and the wall screen, so that both answer without a connection.
 */
class TopBar extends Header {
  private final Div site = Parts.box("site-name");
  private final SiteSwitcher switcher = new SiteSwitcher();
  private final HtmlContainer clock = new HtmlContainer("forktrail-clock");

  TopBar() {
    NativeButton leave = new NativeButton(Texts.get("shell.leaveWall"));
    leave.addClassName("leave-wall");
    NativeButton wall = iconButton(VaadinIcon.EXPAND_FULL, "shell.wall");
    wall.addClassName("enter-wall");
    add(Parts.text("brand", Texts.get("product")), site, clock, leave, themes(), wall, account());
  }

  void show(SiteChoice choice, String timeZone) {
    Optional<SiteSummary> chosen = choice.chosen();
    switcher.show(
        choice.all(), chosen.map(SiteSummary::id).orElse(null), choice.location().getPath());
    // With one site it is still needed, as the way back from a link to another.
    show(
        chosen.map(SiteSummary::name),
        choice.all().size() > (chosen.isPresent() ? 1 : 0),
        timeZone);
  }

  void showAll(List<SiteSummary> sites, String timeZone) {
    switcher.show(sites, null, "");
    show(Optional.of(Texts.get("shell.allSites")), !sites.isEmpty(), timeZone);
  }

  /** The switcher stays in place, and so keeps the keyboard's focus. */
  private void show(Optional<String> title, boolean switchable, String timeZone) {
    clock.getElement().setAttribute("zone", timeZone);
    site.getChildren().filter(H1.class::isInstance).toList().forEach(site::remove);
    title.ifPresent(words -> site.addComponentAsFirst(new H1(words)));
    if (!switchable) {
      switcher.removeFromParent();
    } else if (switcher.getParent().isEmpty()) {
      site.add(switcher);
    }
  }

  private static Component themes() {
    HtmlContainer group = new HtmlContainer("forktrail-themes");
    group.getElement().setAttribute("role", "group");
    group.getElement().setAttribute("aria-label", Texts.get("shell.theme"));
    group.add(
        themeButton(VaadinIcon.ADJUST, "system"),
        themeButton(VaadinIcon.SUN_O, "light"),
        themeButton(VaadinIcon.MOON_O, "dark"));
    return group;
  }

  private static NativeButton themeButton(VaadinIcon icon, String theme) {
    NativeButton button = iconButton(icon, "shell.theme." + theme);
    button.getElement().setAttribute("value", theme);
    return button;
  }

  private static NativeButton iconButton(VaadinIcon icon, String textKey) {
    NativeButton button = new NativeButton();
    button.add(icon.create());
    button.setAriaLabel(Texts.get(textKey));
    button.setTitle(Texts.get(textKey));
    return button;
  }

  private static Component account() {
    HtmlContainer form = new HtmlContainer("form");
    form.addClassName("account");
    form.getElement().setAttribute("method", "post").setAttribute("action", "/logout");
    User user = ((SignIn) VaadinRequest.getCurrent().getUserPrincipal()).user();
    form.add(new Span(user.username()));
    if (!user.external()) {
      form.add(passwordLink());
    }
    form.add(new NativeButton(Texts.get("signOut")));
    return form;
  }

  private static Anchor passwordLink() {
    Anchor link = new Anchor(PasswordServlet.PATH, VaadinIcon.KEY_O.create());
    link.setRouterIgnore(true);
    link.setAriaLabel(Texts.get("signIn.change.title"));
    link.setTitle(Texts.get("signIn.change.title"));
    return link;
  }
}
