package dev.forktrail.ui.live.detail;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.stock.Parts;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The chosen thing's facts and links. Parts that stay are not rebuilt, so they keep the focus. */
public class DetailsCard extends Section {
  private static final long FORKLIFT_AGE_NS = 900_000_000L;
  private static final long OTHER_AGE_NS = 9_000_000_000L;

  private final transient Inspector inspector;
  private final String site;
  private final transient Consumer<String> markOnMap;
  private final Span kind = Parts.text("kind", "");
  private final H2 title = new H2();
  private final DescriptionList facts = new DescriptionList();
  private final Div pallets = Parts.box("held");
  private final Div links = Parts.box("links");
  private transient @Nullable Subject subject;
  private transient @Nullable Details shown;
  private long readNs;

  /** {@code markOnMap} takes the {@code Selection} of {@code assets/map/types.js}, or null. */
  public DetailsCard(Inspector inspector, String site, Consumer<String> markOnMap) {
    this.inspector = inspector;
    this.site = site;
    this.markOnMap = markOnMap;
    var close = new NativeButton();
    close.add(VaadinIcon.CLOSE_SMALL.create());
    close.setAriaLabel(Texts.get("details.close"));
    close.addClickListener(click -> show(Optional.empty(), false));
    addClassName("map-details");
    getElement().setAttribute("aria-label", Texts.get("details.title"));
    getElement().setAttribute("tabindex", "0");
    add(new Header(new Div(kind, title), close), facts, pallets, links);
    setVisible(false);
  }

  /** A key that names nothing closes the card. */
  public void open(String key) {
    show(Subject.parse(key), false);
  }

  public void openAt(Point at, double reachM, boolean palletsAreShown) {
    show(inspector.at(site, at, reachM, palletsAreShown), false);
  }

  /** Opens the card, and has the map move to its subject. */
  public void reveal(Subject chosen) {
    show(Optional.of(chosen), true);
  }

  public void refreshIfDue() {
    if (subject != null) {
      long ageNs = subject.kind() == Subject.Kind.FORKLIFT ? FORKLIFT_AGE_NS : OTHER_AGE_NS;
      if (System.nanoTime() - readNs >= ageNs) {
        read(subject, false);
      }
    }
  }

  private void show(Optional<Subject> chosen, boolean reveal) {
    shown = null;
    chosen.ifPresentOrElse(each -> read(each, reveal), this::close);
  }

  private void read(Subject chosen, boolean reveal) {
    readNs = System.nanoTime();
    inspector
        .describe(site, chosen)
        .ifPresentOrElse(details -> fill(chosen, details, reveal), this::close);
  }

  private void close() {
    subject = null;
    setVisible(false);
    markOnMap.accept("null");
  }

  private void fill(Subject chosen, Details details, boolean reveal) {
    Details before = shown;
    subject = chosen;
    shown = details;
    setVisible(true);
    kind.setText(Texts.get("details.kind." + chosen.kind()));
    title.setText(details.title);
    if (before == null || !before.facts.equals(details.facts)) {
      facts.removeAll();
      for (Details.Fact fact : details.facts) {
        facts.add(
            new DescriptionList.Term(fact.name()), new DescriptionList.Description(fact.value()));
      }
    }
    if (before == null || !before.pallets.equals(details.pallets)) {
      pallets.removeAll();
      if (!details.pallets.isEmpty()) {
        pallets.add(new Span(Texts.get("details.held." + chosen.kind())));
      }
      details.pallets.forEach(sscc -> pallets.add(inspector.words(site).palletLink(sscc)));
    }
    if (before == null) {
      links.removeAll();
      details.links.forEach(link -> links.add(new Anchor(link.address(), link.text())));
    }
    if (before == null
        || !before.shape.equals(details.shape)
        || !Objects.equals(before.forklift, details.forklift)) {
      ObjectNode mark = JsonNodeFactory.instance.objectNode().put("key", chosen.key());
      mark.put("forklift", details.forklift).put("reveal", reveal);
      markOnMap.accept(mark.set("shape", MapJson.points(details.shape)).toString());
    }
  }
}
