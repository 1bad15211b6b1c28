package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.measure;
import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.llrp.ReaderFacts;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.commission.Acceptance;
import dev.forktrail.service.commission.Acceptances;
import dev.forktrail.service.commission.Protocol;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.BiConsumer;

/** A gate's acceptance record, laid out for paper. */
@Route(value = RecordView.PATH, layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@StyleSheet("context://assets/css/wizard.css")
public class RecordView extends SitePage {
  static final String PATH = "gate-wizard/record";

  private final transient Sites sites;
  private final transient Acceptances acceptances;
  private String id = "";

  RecordView(Sites sites, Acceptances acceptances) {
    super(sites, "wizard.record.title");
    this.sites = sites;
    this.acceptances = acceptances;
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    id = event.getLocation().getQueryParameters().getSingleParameter("record").orElse("");
    super.afterNavigation(event);
  }

  @Override
  protected Component content(String site) {
    Acceptance record = acceptances.find(site, id).orElse(null);
    if (record == null) {
      var missing = new EmptyState(VaadinIcon.FILE_TEXT_O, "wizard.noRecord");
      missing.add(Words.back(site));
      return missing;
    }
    Button print =
        Words.primary("record.print", () -> UI.getCurrent().getPage().executeJs("print()"));
    return Parts.box(
        "wizard",
        Parts.box("wizard-top", Words.back(site), print),
        sheet(record, new SiteWords(sites, site)));
  }

  private static Component sheet(Acceptance record, SiteWords words) {
    Protocol protocol = record.protocol();
    Assessment found = protocol.assessment();
    String inside = words.zone(protocol.insideZone());
    String outside = words.zone(protocol.outsideZone());
    String date =
        DateTimeFormatter.ofPattern(text("record.timePattern"), Texts.LOCALE)
            .format(record.time().atZone(ZoneId.of(words.model().timeZone())));
    Section sheet =
        new Section(
            new Header(
                new H2(text("record.heading", record.gate())),
                new Paragraph(
                    SiteWords.joined(
                        words.model().name(),
                        text("record.number", record.id()),
                        date,
                        record.technician()))));
    sheet.addClassNames("wizard-card", "wizard-record");
    if (!record.holdsFor(words.model())) {
      sheet.add(Words.callout("warn", text("state.changed"), text("record.outdated")));
    }
    sheet.add(Findings.outcome(found));
    Findings.figures(found, inside, outside).ifPresent(sheet::add);
    sheet.add(
        new H3(text("record.equipment")),
        equipment(protocol, text("between", outside, inside)),
        new H3(text("record.drives")),
        Findings.drives(found, null));
    if (protocol.discardedDrives() > 0) {
      sheet.add(new Paragraph(text("record.discarded", protocol.discardedDrives())));
    }
    sheet.add(new H3(text("record.advice")), Findings.advice(found));
    if (!protocol.note().isEmpty()) {
      sheet.add(new H3(text("record.note")), Parts.text("wizard-note", protocol.note()));
    }
    sheet.add(
        new Paragraph(text("record.method")),
        Parts.box(
            "wizard-signatures",
            new Span(text("record.technician")),
            new Span(text("record.customer"))));
    return sheet;
  }

  private static Component equipment(Protocol protocol, String doorway) {
    var list = new HtmlContainer("dl");
    BiConsumer<String, String> line =
        (name, value) ->
            list.add(
                new HtmlContainer("dt", new Text(name)), new HtmlContainer("dd", new Text(value)));
    line.accept(text("record.doorway"), doorway);
    line.accept(
        text("record.reader"),
        SiteWords.joined(protocol.reader().id(), Words.address(protocol.reader())));
    ReaderFacts facts = protocol.facts();
    if (facts != null) {
      line.accept(
          text("model"),
          SiteWords.joined(facts.model(), text("record.firmware", facts.firmware()), facts.band()));
    }
    line.accept(text("topic.POWER"), measure("dbm", protocol.powerDbm()));
    for (Antenna antenna : protocol.antennas()) {
      String tilt =
          antenna.tiltRad() == 0
              ? null
              : text(
                  "record.tilt", measure("degrees", Math.toDegrees(Math.abs(antenna.tiltRad()))));
      line.accept(
          text("record.antenna", antenna.port()),
          SiteWords.joined(
              text("mount." + antenna.mount()),
              text("record.height", measure("m", antenna.heightM())),
              tilt));
    }
    Photocells cells = protocol.photocells();
    if (cells != null) {
      line.accept(
          text("record.photocells"),
          text("record.inputs", cells.outsidePort(), cells.insidePort()));
    }
    line.accept(text("record.forklift", protocol.forklift()), String.join(", ", protocol.tags()));
    return list;
  }
}
