package dev.forktrail.ui.live.detail;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.ui.Texts;
import java.util.function.Consumer;

/** Reaches everything on the map by its name, so none of it needs a pointer. */
public class Finder extends Composite<Component> {
  private final ComboBox<Inspector.Choice> box = new ComboBox<>();

  public Finder(Inspector inspector, String site, Consumer<Subject> choose) {
    box.setAriaLabel(Texts.get("details.find"));
    box.setPlaceholder(Texts.get("details.find"));
    box.setPrefixComponent(VaadinIcon.SEARCH.create());
    box.setItemLabelGenerator(Inspector.Choice::name);
    box.setItems(
        query ->
            inspector
                .search(site, query.getFilter().orElse(""))
                .skip(query.getOffset())
                .limit(query.getLimit()));
    box.addValueChangeListener(
        change -> {
          if (change.getValue() != null) {
            choose.accept(change.getValue().subject());
            box.clear();
          }
        });
  }

  @Override
  protected Component initContent() {
    return box;
  }
}
