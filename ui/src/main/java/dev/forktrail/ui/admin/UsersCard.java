package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.Role;
import dev.forktrail.service.account.User;
import dev.forktrail.service.account.Users;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.SiteLabels;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The people who can sign in. */
final class UsersCard extends AdminCard {
  private static final int MOST_SITES_NAMED = 5;

  private final transient Users users;
  private final transient List<SiteSummary> sites;
  private final Map<String, Select<Role>> roleSelects = new HashMap<>();

  UsersCard(Users users, List<SiteSummary> sites) {
    super("users");
    this.users = users;
    this.sites = sites;
    TextField name = new TextField(text("name"));
    name.setAutocomplete(Autocomplete.OFF);
    PasswordField password = passwordField("password");
    Select<Role> role = roleSelect(Role.VIEWER);
    role.setLabel(text("role"));
    var allowed = new SitesField(sites, AllowedSites.ALL);
    finishWith(
        () -> {
          String username = name.getValue().strip();
          if (users.find(username).isPresent()) {
            throw Refusal.conflict(text("exists", username));
          }
          users.put(username, role.getValue(), password.getValue(), allowed.ids());
          name.clear();
          password.clear();
          return text("added", username);
        },
        name,
        password,
        role,
        allowed);
  }

  @Override
  Stream<Component> rows() {
    roleSelects.clear();
    return users.list().stream()
        .sorted(Comparator.comparing(User::username, String.CASE_INSENSITIVE_ORDER))
        .map(this::userRow);
  }

  private Component userRow(User user) {
    String name = user.username();
    if (user.external()) {
      return row(
          name,
          List.of(text("external", text(user.role().name())), inWords(user.sites())),
          removal(name, () -> users.delete(name)));
    }
    Select<Role> role = roleSelect(user.role());
    role.setAriaLabel(text("role") + ": " + name);
    role.addValueChangeListener(choice -> setRole(name, choice.getValue()));
    roleSelects.put(name, role);
    Button password = rowButton("setPassword", name);
    password.addClickListener(click -> askForPassword(name));
    Button limit = rowButton("setSites", name);
    limit.addClickListener(click -> askForSites(user));
    return row(
        name,
        List.of(inWords(user.sites())),
        role,
        limit,
        password,
        removal(name, () -> users.delete(name)));
  }

  private String inWords(AllowedSites allowed) {
    if (allowed.all() || allowed.ids().isEmpty()) {
      return text(allowed.all() ? "allSites" : "noSite");
    }
    var names = new SiteLabels(sites);
    String first =
        allowed.ids().stream()
            .limit(MOST_SITES_NAMED)
            .map(names::of)
            .collect(Collectors.joining(", "));
    int more = allowed.ids().size() - MOST_SITES_NAMED;
    return more > 0 ? text("moreSites", first, more) : first;
  }

  private void setRole(String name, Role role) {
    change(
        () -> {
          users.put(name, role, null, null);
          return text("roleSet", name, text(role.name()));
        });
    // The rows are new, and the keyboard would have lost its place.
    Optional.ofNullable(roleSelects.get(name)).ifPresent(Select::focus);
  }

  private void askForPassword(String name) {
    PasswordField password = passwordField("newPassword");
    password.setWidthFull();
    ask(
        text("passwordOf", name),
        password,
        () -> users.setPassword(name, password.getValue()),
        text("passwordSet", name));
    password.focus();
  }

  private void askForSites(User user) {
    String name = user.username();
    var field = new SitesField(sites, user.sites());
    field.setWidthFull();
    field.setHelperText(text("sitesHelp"));
    ask(
        text("sitesOf", name),
        field,
        () -> users.setSites(name, field.ids()),
        text("sitesSet", name));
  }

  /** A dialog that stays open, with the cause, while its change is refused. */
  private void ask(String title, Component field, Runnable saving, String done) {
    Notice refusal = new Notice();
    Dialog dialog = new Dialog(field, refusal);
    dialog.setHeaderTitle(title);
    dialog.setWidth("26rem");
    Supplier<String> set =
        () -> {
          saving.run();
          return "";
        };
    Button save = new Button(text("save"));
    save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    save.addClickListener(
        click -> {
          if (refusal.attempt(set)) {
            dialog.close();
            change(() -> done);
          }
        });
    dialog.getFooter().add(new Button(Texts.get("admin.cancel"), click -> dialog.close()), save);
    dialog.open();
  }

  private PasswordField passwordField(String label) {
    PasswordField field = new PasswordField(text(label));
    field.setAutocomplete(Autocomplete.NEW_PASSWORD);
    return field;
  }

  private Select<Role> roleSelect(Role role) {
    Select<Role> select = new Select<>();
    select.setItemLabelGenerator(each -> text(each.name()));
    select.setItems(Role.values());
    select.setValue(role);
    return select;
  }
}
