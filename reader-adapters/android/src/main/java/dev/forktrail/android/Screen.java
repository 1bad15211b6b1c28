package dev.forktrail.android;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Color;
import android.media.AudioManager;
import android.view.View;
import android.widget.TextView;

/** What all screens share: buttons that report to {@link #onClick}, and texts by id. */
abstract class Screen extends Activity implements View.OnClickListener {
  final void show(int layout, int... buttons) {
    setContentView(layout);
    setVolumeControlStream(AudioManager.STREAM_ALARM);
    for (int button : buttons) {
      requireViewById(button).setOnClickListener(this);
    }
  }

  /** An empty text hides the view. */
  final void write(int id, String text) {
    TextView view = requireViewById(id);
    view.setVisibility(text.isEmpty() ? View.GONE : View.VISIBLE);
    // A screen reader would repeat a text that is set again.
    if (!text.contentEquals(view.getText())) {
      view.setText(text);
    }
  }

  final void write(int id, String text, int background) {
    write(id, text);
    TextView view = requireViewById(id);
    view.setBackgroundColor(getColor(background));
    view.setTextColor(background == R.color.caution ? Color.BLACK : Color.WHITE);
  }

  final void open(Class<? extends Screen> screen) {
    startActivity(new Intent(this, screen));
  }
}
