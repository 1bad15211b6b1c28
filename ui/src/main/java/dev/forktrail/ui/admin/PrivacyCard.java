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
import dev.forktrail.service.privacy.PrivacySettings;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;

/** How long a site's tracks are kept, and who may see them. */
final class PrivacyCard extends Section {
  private final transient Privacy privacy;
  private final String site;
  private final IntegerField days = new IntegerField(text("days"));
  private final Select<Role> role = new Select<>();
  private final Notice notice = new Notice();

  PrivacyCard(Privacy privacy, String site) {
    this.privacy = privacy;
    this.site = site;
    PrivacySettings settings = privacy.settings(site);
    days.setValue(settings.trackDays());
    days.setHelperText(text("daysHelp"));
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
        Parts.box("admin-settings", days, role),
        save,
        notice);
  }

  /** A shorter retention deletes, so it asks first. */
  private void askAndSave() {
    Integer wanted = days.getValue();
    if (wanted != null && wanted >= 1 && wanted < privacy.settings(site).trackDays()) {
      AdminCard.confirm(text("ask"), text("consequence", wanted), text("delete"), this::save);
    } else {
      save();
    }
  }

  private void save() {
    notice.attempt(
        () -> {
          int wanted =
              days.getOptionalValue().orElseThrow(() -> Refusal.badRequest(text("noDays")));
          privacy.put(site, new PrivacySettings(wanted, role.getValue()));
          return text("saved");
        });
  }

  private static String text(String name, Object... values) {
    return Texts.get("admin.privacy." + name, values);
  }
}
