package dev.forktrail.ui.pallet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.service.pallet.PalletFilter;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The search field, for typing or a scanner, and its hits. */
class PalletSearch extends Section {
  private static final int MOST_HITS = 50;
  private static final int MOST_CHARACTERS = 500;

  /** Brings the text along, as a scanner presses Enter before the field has sent its value. */
  @DomEvent(value = "keydown", filter = "event.key === 'Enter'")
  public static class Entered extends ComponentEvent<TextField> {
    private final String text;

    public Entered(
        TextField source,
        boolean fromClient,
        @EventData("element.inputElement.value") String text) {
      super(source, fromClient);
      this.text = text;
    }
  }

  private final transient SiteWords words;
  private final transient Pallets pallets;
  private final transient Consumer<String> onOpen;
  private final Span summary = Parts.text("muted", "");
  private final KeyedList<PalletView> list = new KeyedList<>("hits", this::hit);
  private transient List<PalletView> hits = List.of();
  private String text;
  private String opened;

  PalletSearch(SiteWords words, Pallets pallets, QueryParameters query, Consumer<String> onOpen) {
    this.words = words;
    this.pallets = pallets;
    this.onOpen = onOpen;
    text = cleaned(query.getSingleParameter("q").orElse(""));
    opened = query.getSingleParameter("pallet").orElse("");
    addClassName("pallet-search");
    summary.getElement().setAttribute("role", "status");
    add(new Header(new H2(Texts.get("pallets.title")), field(), summary), list);
  }

  void refresh() {
    hits = pallets.list(words.site(), PalletFilter.matching(text), "", MOST_HITS + 1);
    list.show(
        hits.stream().limit(MOST_HITS).sorted(Comparator.comparing(PalletView::sscc)).toList());
    summary.setText(
        switch (hits.size()) {
          case 0 -> Texts.get(text.isEmpty() ? "pallets.none" : "pallets.noHit", text);
          case 1 -> Texts.get("pallets.oneHit");
          case MOST_HITS + 1 -> Texts.get("pallets.tooMany", MOST_HITS);
          default -> Texts.get("pallets.hits", hits.size());
        });
    markOpened();
  }

  private TextField field() {
    TextField field = new TextField();
    field.setAriaLabel(Texts.get("pallets.search"));
    field.setPlaceholder(Texts.get("pallets.search"));
    field.setPrefixComponent(VaadinIcon.SEARCH.create());
    field.setClearButtonVisible(true);
    field.setMaxLength(MOST_CHARACTERS);
    field.setAutoselect(true);
    field.setValue(text);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.addValueChangeListener(change -> search(change.getValue()));
    ComponentUtil.addListener(field, Entered.class, entered -> enter(entered.text));
    // Selected text gives way to the next scan.
    field
        .getElement()
        .executeJs(
            "this.addEventListener('keydown', e => e.key === 'Enter' && this.inputElement.select())");
    field.focus();
    return field;
  }

  private void search(String typed) {
    if (!cleaned(typed).equals(text)) {
      text = cleaned(typed);
      refresh();
      keepInAddress();
    }
  }

  private void enter(String typed) {
    search(typed);
    if (hits.size() == 1) {
      open(hits.get(0).sscc());
    } else {
      // Also an unknown one, so that the last pallet is not taken for the one just scanned.
      Sscc.find(text)
          .filter(sscc -> hits.isEmpty() || hits.stream().anyMatch(hit -> hit.sscc().equals(sscc)))
          .ifPresent(this::open);
    }
  }

  private void open(String sscc) {
    opened = sscc;
    onOpen.accept(sscc);
    markOpened();
    keepInAddress();
  }

  private Component hit(PalletView pallet) {
    NativeButton button = new NativeButton();
    button.getElement().setAttribute("value", pallet.sscc());
    button.add(
        Parts.text("sscc", pallet.sscc()),
        new Span(words.place(pallet)),
        Parts.text("muted", SiteWords.joined(pallet.article(), pallet.lot())));
    button.addClickListener(click -> open(pallet.sscc()));
    return button;
  }

  private void markOpened() {
    list.getElement()
        .getChildren()
        .map(row -> row.getChild(0))
        .forEach(
            button ->
                button.setAttribute(
                    "aria-current", String.valueOf(opened.equals(button.getAttribute("value")))));
  }

  private void keepInAddress() {
    QueryParameters query = QueryParameters.of("site", words.site());
    query = text.isEmpty() ? query : query.merging("q", text);
    query = opened.isEmpty() ? query : query.merging("pallet", opened);
    // Not through the router, which would move the focus away from a scanner.
    getElement()
        .executeJs(
            "history.replaceState(history.state, '', $0)", "pallets?" + query.getQueryString());
  }

  /** The database takes no NUL. */
  private static String cleaned(String typed) {
    return typed.substring(0, Math.min(typed.length(), MOST_CHARACTERS)).replace("\0", "").strip();
  }
}
