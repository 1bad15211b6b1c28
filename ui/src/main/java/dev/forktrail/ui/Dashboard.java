package dev.forktrail.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The HTML page that every view lives in. */
@Push
public class Dashboard implements AppShellConfigurator {
  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle(Texts.get("product"));
    settings.addFavIcon("icon", "assets/logo.svg", "any");
    settings.addLink("stylesheet", "assets/css/theme.css");
    settings.addInlineFromFile("META-INF/resources/assets/theme.js", Inline.Wrapping.JAVASCRIPT);
  }
}
