package dev.forktrail.ui.editor;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Starts the editor in the browser, which from then on speaks with {@link EditorServlet}. */
@Tag("forktrail-editor")
@JsModule("context://assets/editor/site-editor.js")
@StyleSheet("context://assets/css/map.css")
@StyleSheet("context://assets/css/editor.css")
@StyleSheet("context://assets/css/editor-panel.css")
final class SiteEditor extends Component {
  /** Without a site, it asks for a new one. */
  SiteEditor(@Nullable String site) {
    ObjectNode start = JsonNodeFactory.instance.objectNode().put("site", site);
    start.put("user", VaadinRequest.getCurrent().getUserPrincipal().getName());
    start.put("mayCreate", ViewAccess.sites().all());
    Texts.startingWith("editor.").forEach(start.putObject("texts")::put);
    Texts.startingWith("map.").forEach(start.putObject("mapTexts")::put);
    ZoneId.getAvailableZoneIds().stream()
        .filter(
            zone -> zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
        .sorted()
        .forEach(start.putArray("timeZones")::add);
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this.start(JSON.parse($0)))",
            start.toString());
  }
}
