package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.IssuedToken;
import dev.forktrail.service.account.Token;
import dev.forktrail.service.account.Tokens;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The tokens of a site's phones and integrations. */
final class TokensCard extends AdminCard {
  private final transient Tokens tokens;
  private final String site;
  private final transient SiteModel model;

  TokensCard(Tokens tokens, String site, SiteModel model) {
    super("tokens");
    this.tokens = tokens;
    this.site = site;
    this.model = model;
    TextField name = new TextField(text("name"));
    Select<String> forklift = new Select<>();
    forklift.setLabel(text("forklift"));
    forklift.setItems(model.forklifts().stream().map(each -> each.id()).toList());
    Select<Token.Purpose> purpose = new Select<>();
    purpose.setLabel(text("purpose"));
    purpose.setItemLabelGenerator(each -> text(each.name()));
    purpose.setItems(Token.Purpose.values());
    purpose.addValueChangeListener(
        choice -> {
          forklift.clear();
          forklift.setVisible(choice.getValue() == Token.Purpose.PHONE);
        });
    purpose.setValue(Token.Purpose.INTEGRATION);
    finishWith(
        () -> {
          IssuedToken issued =
              tokens.issue(site, name.getValue().strip(), purpose.getValue(), forklift.getValue());
          name.clear();
          showSecret(issued.token());
          return text("added", issued.name());
        },
        name,
        purpose,
        forklift);
  }

  @Override
  Stream<Component> rows() {
    return tokens.list(site).stream()
        .sorted(Comparator.comparing(Token::created))
        .map(this::tokenRow);
  }

  private Component tokenRow(Token token) {
    String forklift = token.forklift();
    String use = forklift == null ? text(token.purpose().name()) : text("phoneOf", forklift);
    return row(
        token.name(),
        List.of(text("issued", use, time(token.created(), model))),
        removal(token.name(), () -> tokens.revoke(site, token.id())));
  }
}
