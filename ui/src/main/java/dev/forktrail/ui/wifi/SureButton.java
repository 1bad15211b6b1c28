package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** A button that asks first, with the texts {@code KEY}, {@code KEY.sure} and {@code KEY.yes}. */
final class SureButton extends Div {
  SureButton(String key, Runnable action) {
    addClassName("wifi-sure");
    offer(key, action);
  }

  private void offer(String key, Runnable action) {
    removeAll();
    add(Words.link(Words.text(key), () -> ask(key, action)));
  }

  private void ask(String key, Runnable action) {
    var keep = Words.link(Words.text("keep"), () -> offer(key, action));
    removeAll();
    add(new Span(Words.text(key + ".sure")), Words.link(Words.text(key + ".yes"), action), keep);
    keep.focus();
  }
}
