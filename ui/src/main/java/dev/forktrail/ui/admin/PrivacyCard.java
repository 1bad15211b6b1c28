package dev.forktrail.ui.admin;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import dev.forktrail.service.account.Role;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.privacy.PrivacyInput;
import dev.forktrail.service.privacy.PrivacySettings;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import java.util.stream.Stream;

/** How long a site's tracks are kept, and who may see them. */
final class PrivacyCard extends Section {
  private final transient Privacy privacy;
  private final String site;
  private final IntegerField days = new IntegerField(text("days"));
  private final IntegerField fullDays = new IntegerField(text("fullDays"));
  private final IntegerField journalDays = new IntegerField(text("journalDays"));
  private final Select<Role> role = new Select<>();
  private final Notice notice = new Notice();

  PrivacyCard(Privacy privacy, String site) {
    this.privacy = privacy;
    this.site = site;
    PrivacySettings settings = privacy.settings(site);
    show(settings);
    days.addValueChangeListener(change -> Stream.of(fullDays, journalDays).forEach(this::cap));
    days.setHelperText(text("daysHelp"));
    fullDays.setHelperText(text("fullDaysHelp"));
    journalDays.setHelperText(text("journalDaysHelp"));
    role.setLabel(text("role"));
    role.setHelperText(text("roleHelp"));
    role.setItemLabelGenerator(each -> Texts.get("admin.users." + each));
    role.setItems(Role.values());
    role.setValue(settings.forkliftRole());
    Button save = new Button(text("save"), click -> askAndSave());
    save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    add(
        new H2(text("title")),
        new Paragraph(text("help")),
        Parts.box("admin-settings", days, fullDays, journalDays, role),
        save,
        notice);
  }

  private void show(PrivacySettings settings) {
    days.setValue(settings.trackDays());
    fullDays.setValue(settings.fullTrackDays());
    journalDays.setValue(settings.journalDays());
  }

  /** Nothing is kept for longer than the tracks. */
  private void cap(IntegerField field) {
    Integer most = days.getValue();
    if (most != null && most >= 1 && field.getOptionalValue().orElse(0) > most) {
      field.setValue(most);
    }
  }

  /** A shorter retention deletes, so it asks first. */
  private void askAndSave() {
    PrivacySettings before = privacy.settings(site);
    boolean valid =
        Stream.of(days, fullDays, journalDays)
            .allMatch(field -> field.getOptionalValue().orElse(0) >= 1);
    if (valid
        && (days.getValue() < before.trackDays()
            || fullDays.getValue() < before.fullTrackDays()
            || journalDays.getValue() < before.journalDays())) {
      AdminCard.confirm(
          text("ask"),
          text("consequence", days.getValue(), fullDays.getValue(), journalDays.getValue()),
          text("delete"),
          this::save);
    } else {
      save();
    }
  }

  private void save() {
    notice.attempt(
        () -> {
          show(
              privacy.put(
                  site,
                  new PrivacyInput(
                      given(days), given(fullDays), given(journalDays), role.getValue())));
          return text("saved");
        });
  }

  private static int given(IntegerField field) {
    return field.getOptionalValue().orElseThrow(() -> Refusal.badRequest(text("noDays")));
  }

  private static String text(String name, Object... values) {
    return Texts.get("admin.privacy." + name, values);
  }
}
