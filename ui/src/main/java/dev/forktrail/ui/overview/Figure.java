package dev.forktrail.ui.overview;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.ui.stock.Parts;

/** Shows a reading, and sends the browser only what has changed. */
final class Figure extends Span {
  private final Span value = new Span();
  private final Span note = Parts.text("sites-note", "");

  Figure() {
    addClassName("sites-figure");
    add(value, new Text(" "), note);
  }

  void show(Column.Reading reading) {
    value.setText(reading.value());
    note.setText(reading.note());
    getElement().setAttribute("data-tone", reading.tone());
  }
}
