package dev.forktrail.ui.pallet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;

/** One step of a pallet's history, with its evidence. */
class StepRow extends ListItem {
  StepRow(PalletStep step, SiteWords words) {
    String place = words.place(step.zone(), step.slot());
    String before = words.place(step.before().zone(), step.before().slot());
    boolean moved = step.before().zone() != null && !before.equals(place);
    add(
        Parts.text("muted", words.time(step.time())),
        new Div(
            Parts.text(
                "strong",
                SiteWords.joined(
                    Texts.get("pallets.cause." + step.cause()),
                    moved ? Texts.get("pallets.moved", before, place) : place)),
            new Span(step.evidence()),
            Parts.text(
                "muted",
                SiteWords.joined(
                    Texts.get("pallets.status." + step.status()),
                    SiteWords.witnesses(step.gate(), step.forklift()),
                    step.shipment() == null ? null : Texts.get("pallets.shipment", step.shipment()),
                    step.corrects() == null ? null : Texts.get("pallets.corrects")))));
  }
}
