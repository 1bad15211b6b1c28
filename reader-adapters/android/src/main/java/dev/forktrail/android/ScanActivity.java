package dev.forktrail.android;

import android.Manifest;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.graphics.SurfaceTexture;
import android.os.Bundle;
import android.util.Log;
import android.view.TextureView;
import android.view.View;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows the camera's picture and returns the first code in it. */
public final class ScanActivity extends Screen
    implements TextureView.SurfaceTextureListener, Consumer<String> {
  static final String TEXT = "text";
  private @Nullable CameraReader reader;
  private boolean resumed;

  /** The code in this screen's result, or null if the user went back. */
  static @Nullable String textOf(@Nullable Intent result) {
    return result == null ? null : result.getStringExtra(TEXT);
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    show(R.layout.scan, R.id.mend, R.id.back);
    this.<TextureView>requireViewById(R.id.preview).setSurfaceTextureListener(this);
    if (state == null && !isAllowed()) {
      requestPermissions(new String[] {Manifest.permission.CAMERA}, 0);
    }
  }

  private boolean isAllowed() {
    return checkSelfPermission(Manifest.permission.CAMERA) == PackageManager.PERMISSION_GRANTED;
  }

  @Override
  protected void onResume() {
    super.onResume();
    resumed = true;
    write(R.id.mend, isAllowed() ? "" : getString(R.string.open_settings));
    write(R.id.message, getString(isAllowed() ? R.string.scan_hint : R.string.need_camera));
    openCamera();
  }

  @SuppressWarnings("deprecation") // getDisplay needs Android 11
  private void openCamera() {
    TextureView preview = requireViewById(R.id.preview);
    SurfaceTexture texture = preview.getSurfaceTexture();
    if (!resumed || reader != null || texture == null || !isAllowed()) {
      return;
    }
    try {
      int degrees = 90 * getWindowManager().getDefaultDisplay().getRotation();
      reader = new CameraReader(texture, degrees, getMainExecutor(), this);
      float stretch =
          reader.aspect() * Math.max(1, preview.getHeight()) / Math.max(1, preview.getWidth());
      preview.setScaleX(Math.min(1, stretch));
      preview.setScaleY(Math.min(1, 1 / stretch));
    } catch (IOException | RuntimeException e) {
      Log.w("Forktrail", "The camera did not open", e);
      write(R.id.message, getString(R.string.scan_no_camera));
    }
  }

  @Override
  protected void onPause() {
    resumed = false;
    if (reader != null) {
      reader.close();
      reader = null;
    }
    super.onPause();
  }

  @Override
  public void accept(String text) {
    setResult(RESULT_OK, new Intent().putExtra(TEXT, text));
    finish();
  }

  @Override
  public void onClick(View button) {
    if (button.getId() == R.id.mend) {
      startActivity(Requirement.appSettings(this));
    } else {
      finish();
    }
  }

  @Override
  public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
    openCamera();
  }

  @Override
  public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
    return true;
  }

  @Override
  public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {}

  @Override
  public void onSurfaceTextureUpdated(SurfaceTexture texture) {}
}
