package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.measure;
import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import dev.forktrail.engine.acceptance.Advice;
import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.acceptance.DriveResult;
import dev.forktrail.engine.acceptance.Limits;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An assessment as the wizard and the record both show it. */
final class Findings {
  private Findings() {}

  static Component outcome(Assessment found) {
    String tone =
        switch (found.outcome()) {
          case PASSED -> "good";
          case TOO_FEW -> "plain";
          case CONTRADICTORY, UNCLEAR -> "warn";
        };
    return Words.callout(tone, text("outcome." + found.outcome()), found.reason());
  }

  /** Only a gate that has passed has them. */
  static Optional<Component> figures(Assessment found, String inside, String outside) {
    Limits limits = found.limits();
    if (limits == null) {
      return Optional.empty();
    }
    return Optional.of(
        Parts.box(
            "wizard-figures",
            Words.figure("sign", text("phase." + found.phase())),
            Words.figure("lean", found.leansOutward() ? outside : inside),
            Words.figure("margin", measure("db", limits.marginDb())),
            Words.figure(
                "speed",
                limits.safeSpeedMps() == null
                    ? measure("times", limits.safeSpeedFactor())
                    : measure("mps", limits.safeSpeedMps()))));
  }

  static Component drives(Assessment found, @Nullable IntFunction<Component> action) {
    List<String> columns =
        new ArrayList<>(List.of("drive", "declared", "seen", "reads", "speed", "travel", "fade"));
    if (action != null) {
      columns.add("action");
    }
    Rows rows = new Rows(columns.toArray(String[]::new));
    rows.addClassName("wizard-drives");
    for (int i = 0; i < found.drives().size(); i++) {
      DriveResult drive = found.drives().get(i);
      String seen = drive.seen() == null ? text("seen.none") : text("seen." + drive.seen());
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  i + 1,
                  drive.declared(),
                  Words.badge(drive.right() ? "good" : "bad", seen),
                  drive.reads(),
                  measure("mps", drive.speedMps()),
                  measure("m", drive.travelM()),
                  measure("db", drive.fadeDb())));
      if (action != null) {
        cells.add(action.apply(i));
      }
      rows.row(cells.toArray());
    }
    return rows;
  }

  static Component advice(Assessment found) {
    UnorderedList list = new UnorderedList();
    list.addClassName("wizard-advice");
    for (Advice advice : found.advice()) {
      String topic = text("topic." + advice.topic());
      list.add(
          new ListItem(
              Words.badge(
                  advice.needed() ? "warn" : "plain",
                  advice.needed() ? text("topic.needed", topic) : topic),
              new Div(new Span(advice.action()), new Paragraph(advice.reason()))));
    }
    return list;
  }
}
