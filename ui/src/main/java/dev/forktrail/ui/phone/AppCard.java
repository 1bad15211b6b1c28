package dev.forktrail.ui.phone;

import static dev.forktrail.ui.phone.Words.text;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import dev.forktrail.service.enrolment.AppDownload;
import dev.forktrail.service.enrolment.Links;
import dev.forktrail.ui.stock.Parts;

/** Where a new phone gets the app, or how to build one. */
final class AppCard extends Section {
  private final transient AppDownload download;
  private final Div offer;
  private final Div howToBuild =
      Parts.box(
          "phones-step",
          new Paragraph(text("app.missing")),
          new Code(text("app.command")),
          new Paragraph(text("app.place")));

  AppCard(AppDownload download, Links links, String origin) {
    this.download = download;
    String address = links.app(origin);
    var link = new Anchor(address, address);
    link.setRouterIgnore(true);
    Div help = Parts.box("phones-step", new Paragraph(text("app.help")), link);
    if (links.hasAuthority()) {
      help.add(Parts.text("muted", text("app.authority")));
    }
    offer = Parts.box("phones-offer", new QrCode(address, text("app.qr")), help);
    addClassNames("panel", "phones-app");
    add(new H3(text("app.title")), offer, howToBuild);
  }

  void refresh() {
    boolean offered = download.isOffered();
    offer.setVisible(offered);
    howToBuild.setVisible(!offered);
  }
}
