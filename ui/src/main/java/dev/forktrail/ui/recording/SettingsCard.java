package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.transfer.SiteArchives;
import dev.forktrail.ui.stock.Parts;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The settings to try, the list of what they change, and the button that replays them. */
final class SettingsCard extends Section {
  private static final int MOST_LISTED = 30;
  private static final int MOST_FILE_MB = 32;

  private final transient Supplier<SiteModel> inForce;
  private final Div form = new Div();
  private final UnorderedList changes = new UnorderedList();
  private final Span refusal = Parts.text("recordings-refusal", "");
  private final Button replay = new Button(text("replay"));
  private final Button reset = new Button(text("reset"), click -> reset());
  private final transient Runnable onEdit;
  private transient Draft draft;

  SettingsCard(
      String site, RecordingsView.Services services, Consumer<Draft> onReplay, Runnable onEdit) {
    this.inForce = () -> services.sites().require(site);
    this.onEdit = onEdit;
    draft = new Draft(inForce.get(), this::edited);
    replay.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    replay.addClickListener(click -> attempt(() -> onReplay.accept(draft)));
    reset.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    refusal.getElement().setAttribute("role", "alert");
    addClassName("recordings-settings");
    add(
        new Header(new H2(text("settings")), upload(site, services.archives())),
        form,
        new Footer(changes, refusal, Parts.box("recordings-buttons", replay, reset)));
    showForm();
    showChanges();
  }

  /** Starts again from the settings in force. */
  void reset() {
    draft = new Draft(inForce.get(), this::edited);
    showForm();
    edited();
  }

  private Upload upload(String site, SiteArchives archives) {
    Upload upload = new Upload();
    upload.setUploadHandler(
        UploadHandler.inMemory(
            (file, bytes) -> {
              upload.clearFileList();
              attempt(
                  () -> {
                    draft.replace(read(site, archives, bytes));
                    showForm();
                  });
            }));
    upload.setMaxFileSize(MOST_FILE_MB << 20);
    upload.addFileRejectedListener(rejected -> refusal.setText(text("tooLarge", MOST_FILE_MB)));
    upload.setDropAllowed(false);
    Button button = new Button(text("upload"));
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    upload.setUploadButton(button);
    return upload;
  }

  private static SiteModel read(String site, SiteArchives archives, byte[] file) {
    try {
      return archives.read(site, file);
    } catch (JsonProcessingException fault) {
      var at = fault.getLocation();
      throw Refusal.unusable(text("badFile", at == null ? 1 : at.getLineNr()));
    } catch (IOException fault) {
      throw Refusal.unusable(text("badFile", 1));
    }
  }

  private void attempt(Runnable action) {
    try {
      refusal.setText("");
      action.run();
    } catch (Refusal refused) {
      refusal.setText(Words.causeOf(refused));
    }
  }

  private void edited() {
    refusal.setText("");
    showChanges();
    onEdit.run();
  }

  private void showForm() {
    form.removeAll();
    form.add(new SettingsForm(draft));
  }

  private void showChanges() {
    List<Change> all = draft.changes();
    changes.removeAll();
    for (Change change : all.subList(0, Math.min(all.size(), MOST_LISTED))) {
      changes.add(
          new ListItem(
              new Span(change.setting()),
              Parts.text("recordings-values", change.before() + " → " + change.after())));
    }
    if (all.isEmpty() || all.size() > MOST_LISTED) {
      changes.add(
          new ListItem(all.isEmpty() ? text("unchanged") : text("more", all.size() - MOST_LISTED)));
    }
    changes.getElement().setAttribute("tabindex", "0");
    replay.setEnabled(!all.isEmpty());
    reset.setEnabled(!all.isEmpty() || !draft.inForce().equals(inForce.get()));
  }
}
