package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.text;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.recording.Recordings;
import dev.forktrail.service.recording.Stretch;
import dev.forktrail.service.recording.Trial;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import java.io.IOException;
import java.time.ZoneId;

/** The period, its download, and the trial of other settings on it. */
final class RecordingsPanel extends Div {
  private final String site;
  private final transient RecordingsView.Services services;
  private final ZoneId zone;
  private final PeriodPicker picker;
  private final Div download = Parts.box("recordings-download");
  private final ResultCard result;
  private final SettingsCard settings;

  RecordingsPanel(String site, RecordingsView.Services services, QueryParameters query) {
    this.site = site;
    this.services = services;
    zone = ZoneId.of(services.sites().require(site).timeZone());
    picker = new PeriodPicker(zone, query, PeriodPicker.Preset.HOUR);
    result = new ResultCard(services.trials(), zone, this::apply);
    settings = new SettingsCard(site, services, this::replay, result::clear);
    picker.onChange(this::showDownload);
    addClassName("recordings");
    add(Parts.box("period-bar", picker, download), Parts.box("recordings-body", settings, result));
    showDownload();
  }

  /** A preset means "until now" at the moment of the click, not of opening the page. */
  private Stretch stretch() {
    Period period = picker.period();
    return Stretch.of(site, period.from(), picker.query().containsKey("to") ? period.to() : null);
  }

  private void showDownload() {
    download.removeAll();
    try {
      Stretch stretch = stretch();
      services.recordings().check(stretch, VaadinRequest.getCurrent()::isUserInRole);
      String note =
          services
              .recordings()
              .keptFrom(site)
              .filter(stretch.from()::isBefore)
              .map(kept -> text("keptFrom", Period.inWords(kept, zone)) + " ")
              .orElse("");
      DownloadHandler handler = this::send;
      download.add(
          Parts.text("recordings-note", note + text("personal")),
          new Anchor(handler, text("download")));
    } catch (Refusal refusal) {
      download.add(Parts.text("recordings-refusal", Words.causeOf(refusal)));
    }
  }

  private void send(DownloadEvent event) throws IOException {
    VaadinRequest request = event.getRequest();
    Stretch stretch;
    event.getSession().lock();
    try {
      requireTechnician(request);
      stretch = stretch();
      services.recordings().check(stretch, request::isUserInRole);
    } catch (Refusal refusal) {
      event.getResponse().sendError(refusal.problem().status(), refusal.problem().detail());
      return;
    } finally {
      event.getSession().unlock();
    }
    event.setFileName(Recordings.fileName(stretch));
    event.setContentType(Recordings.MEDIA_TYPE);
    services
        .recordings()
        .write(stretch, request.getUserPrincipal().getName(), event.getOutputStream());
  }

  private void replay(Draft draft) {
    VaadinRequest request = VaadinRequest.getCurrent();
    requireTechnician(request);
    if (!draft.inForce().equals(services.sites().require(site))) {
      throw Refusal.conflict(text("stale"));
    }
    picker.refresh();
    result.clear();
    Stretch stretch = stretch();
    result.follow(
        services.trials().start(stretch, draft.model(), request::isUserInRole),
        new Period(stretch.from(), stretch.to()),
        draft.model());
  }

  private void apply(Trial trial) {
    Operator.change(
        text("applied"),
        user -> {
          requireTechnician(VaadinRequest.getCurrent());
          services.trials().apply(trial, user);
          settings.reset();
        });
  }

  /** The role may have been taken away since the page opened. */
  private static void requireTechnician(VaadinRequest request) {
    if (!request.isUserInRole(Roles.TECHNICIAN)) {
      throw Refusal.forbidden(text("forbidden"));
    }
  }
}
