package dev.forktrail.ui.pallet;

import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.PinJson;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import dev.forktrail.ui.stock.StockUpdates;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pallet's facts, place and history, which follow it as it moves. */
class PalletDetail extends Div {
  private static final double SURROUNDINGS_M = 25;
  private static final int BATCH = 500;

  private final transient SiteWords words;
  private final transient Pallets pallets;
  private final transient Forklifts forklifts;
  private final String sscc;
  private final Span status = Parts.text("chip", "");
  private final DescriptionList facts = new DescriptionList();
  private final SiteMap map = new SiteMap();
  private final OrderedList history = new OrderedList();
  private transient @Nullable SiteModel shownModel;
  private transient @Nullable PalletView shown;
  private volatile @Nullable String carrier;
  private long lastStep;

  PalletDetail(
      SiteWords words, String sscc, Pallets pallets, Forklifts forklifts, StockUpdates updates) {
    this.words = words;
    this.sscc = sscc;
    this.pallets = pallets;
    this.forklifts = forklifts;
    addClassName("stock");
    history.addClassNames("plain-list", "pallet-history", "panel");
    facts.addClassNames("pallet-facts", "panel");
    map.addClassName("panel");
    add(
        new Header(new H2(sscc), status),
        facts,
        map,
        new Header(new H3(Texts.get("pallets.history")), Parts.text("muted", words.timeZone())),
        history);
    updates.follow(
        this,
        words.site(),
        this::concerns,
        () -> pallets.find(words.site(), sscc).ifPresent(this::show));
  }

  private boolean concerns(Event event) {
    return (event instanceof PalletChanged change && change.pallet().sscc().equals(sscc))
        || (event instanceof ForkliftPosition position && position.forklift().equals(carrier));
  }

  private void show(PalletView pallet) {
    SiteModel model = words.model();
    if (!model.equals(shownModel) || !Objects.equals(carrier, pallet.forklift())) {
      map.showPlan(MapJson.plan(model));
      shown = null;
    }
    if (!pallet.equals(shown)) {
      showFacts(pallet);
      map.showPin(PinJson.of(pallet, model, words.place(pallet)));
      if (pallet.position() != null) {
        map.focusOn(pallet.position().x(), pallet.position().y(), SURROUNDINGS_M);
      }
    }
    shownModel = model;
    shown = pallet;
    carrier = pallet.forklift();
    if (carrier != null) {
      List<ForkliftPosition> position =
          forklifts.latestPositions(words.site()).stream()
              .filter(each -> each.forklift().equals(carrier))
              .toList();
      map.showChanges(MapJson.changes(position, Map.of(), System.currentTimeMillis() / 1000.0));
    }
    addNewSteps();
  }

  private void showFacts(PalletView pallet) {
    status.setText(Texts.get("pallets.status." + pallet.status()));
    facts.removeAll();
    fact("place", words.place(pallet));
    fact(
        "accuracy",
        pallet.position() == null
            ? null
            : Texts.get(
                "pallets.radius", Math.ceil(pallet.position().accuracy() * 10 - 1e-9) / 10));
    List<String> slots =
        pallet.slotCandidates().stream()
            .map(
                each ->
                    Texts.get(
                        "pallets.candidate", each.slot(), (int) (each.probability() * 100 + 1e-9)))
            .toList();
    fact("slot", slots.isEmpty() ? null : slots.get(0));
    fact("runnersUp", slots.size() < 2 ? null : String.join(", ", slots.subList(1, slots.size())));
    fact("since", pallet.since() == null ? null : words.time(pallet.since()));
    fact("article", pallet.article());
    fact("lot", pallet.lot());
    fact("bestBefore", pallet.bestBefore());
    fact("tag", pallet.epc());
  }

  private void fact(String key, @Nullable Object value) {
    if (value != null) {
      Div pair =
          new Div(
              new DescriptionList.Term(Texts.get("pallets.fact." + key)),
              new DescriptionList.Description(value.toString()));
      facts.getElement().appendChild(pair.getElement());
    }
  }

  private void addNewSteps() {
    List<PalletStep> steps;
    do {
      steps = pallets.history(words.site(), sscc, lastStep, BATCH);
      for (PalletStep step : steps) {
        history.addComponentAsFirst(new StepRow(step, words));
        lastStep = Long.parseLong(step.id());
      }
    } while (steps.size() == BATCH);
  }
}
