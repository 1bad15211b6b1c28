package dev.forktrail.android;

import android.view.KeyEvent;
import java.util.function.Consumer;

/** Collects what a barcode scanner types: a burst of characters, then Enter or Tab. */
final class KeyboardWedge {
  private static final long PAUSE_MS = 1000;
  private final StringBuilder typed = new StringBuilder();
  private final Consumer<String> scanned;
  private long lastKeyMs;

  KeyboardWedge(Consumer<String> scanned) {
    this.scanned = scanned;
  }

  /** Returns whether the key was ours. Enter always is, or it would press the focused button. */
  boolean take(KeyEvent key) {
    int code = key.getKeyCode();
    boolean ends =
        code == KeyEvent.KEYCODE_ENTER
            || code == KeyEvent.KEYCODE_NUMPAD_ENTER
            || code == KeyEvent.KEYCODE_TAB;
    int character = key.getUnicodeChar();
    if (!ends && character < ' ') {
      return false;
    }
    if (key.getAction() != KeyEvent.ACTION_DOWN) {
      return true;
    }
    if (key.getEventTime() - lastKeyMs > PAUSE_MS) {
      typed.setLength(0);
    }
    lastKeyMs = key.getEventTime();
    if (!ends) {
      typed.appendCodePoint(character);
    } else if (typed.length() > 0) {
      String text = typed.toString();
      typed.setLength(0);
      scanned.accept(text);
    }
    return true;
  }
}
