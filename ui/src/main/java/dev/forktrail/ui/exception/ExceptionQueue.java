package dev.forktrail.ui.exception;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.exception.ExceptionFilter;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.service.exception.Exceptions;
import dev.forktrail.service.exception.Settlements;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The open exceptions, oldest first, or the settled ones, the last raised first. */
class ExceptionQueue extends Div {
  private static final int STEP = 50;
  private static final int BATCH = 1000;
  private static final ExceptionFilter SETTLED = new ExceptionFilter(false, null, null, null);

  private final transient Exceptions exceptions;
  private final String site;
  private final boolean settled;
  private final Anchor openTab;
  private final KeyedList<ExceptionView> list;
  private final EmptyState empty;
  private final Button more = new Button(Texts.get("exceptions.more"));
  private int limit = STEP;

  ExceptionQueue(SiteWords words, boolean settled, Exceptions exceptions, Settlements settlements) {
    this.exceptions = exceptions;
    this.settled = settled;
    site = words.site();
    boolean maySettle = !settled && Operator.isSignedIn();
    list =
        new KeyedList<>(
            "cards",
            exception -> {
              var card = new ExceptionCard(exception, words);
              return maySettle ? card.settledWith(settlements) : card;
            });
    empty =
        new EmptyState(
            VaadinIcon.CHECK_CIRCLE_O, settled ? "exceptions.noneSettled" : "exceptions.noneOpen");
    String address = "exceptions?" + QueryParameters.of("site", site).getQueryString();
    openTab = new Anchor(address, "");
    Anchor settledTab = new Anchor(address + "&show=settled", Texts.get("exceptions.settled"));
    (settled ? settledTab : openTab).getElement().setAttribute("aria-current", "true");
    more.addClickListener(
        click -> {
          limit += STEP;
          refresh();
        });
    String hint =
        SiteWords.joined(
            settled || maySettle ? null : Texts.get("exceptions.readOnly"), words.timeZone());
    addClassNames("stock", "narrow");
    add(
        new Header(
            new H2(Texts.get("exceptions.title")),
            Parts.box("tabs", openTab, settledTab),
            Parts.text("muted", hint)),
        list,
        empty,
        more);
  }

  void refresh() {
    List<ExceptionView> open = allOpen();
    List<ExceptionView> items = settled ? exceptions.list(site, SETTLED, "", limit + 1) : open;
    openTab.setText(Texts.get("exceptions.open", open.size()));
    list.show(items.stream().limit(limit).toList());
    empty.setVisible(items.isEmpty());
    more.setVisible(items.size() > limit);
  }

  private List<ExceptionView> allOpen() {
    List<ExceptionView> all = new ArrayList<>();
    List<ExceptionView> batch;
    do {
      String after = all.isEmpty() ? "" : all.get(all.size() - 1).id();
      batch = exceptions.list(site, ExceptionFilter.OPEN, after, BATCH);
      all.addAll(batch);
    } while (batch.size() == BATCH);
    Collections.reverse(all);
    all.sort(Comparator.comparing(ExceptionView::time));
    return all;
  }
}
