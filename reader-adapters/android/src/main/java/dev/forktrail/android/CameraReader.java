package dev.forktrail.android;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rear camera, read until it shows a code. The first camera API does that in few lines. */
@SuppressWarnings("deprecation")
final class CameraReader implements Camera.PreviewCallback {
  private static final int WANTED_PIXELS = 1280 * 720;
  private final ExecutorService decoder = Executors.newSingleThreadExecutor();
  private final Camera camera;
  private final Camera.Size size;
  private final boolean upright;
  private final Executor main;
  private final Consumer<String> found;
  private boolean closed;

  /** Throws where there is no camera or another app holds it. */
  CameraReader(SurfaceTexture preview, int displayDegrees, Executor main, Consumer<String> found)
      throws IOException {
    this.main = main;
    this.found = found;
    Camera.CameraInfo info = new Camera.CameraInfo();
    int id = -1;
    do {
      Camera.getCameraInfo(++id, info);
    } while (info.facing != Camera.CameraInfo.CAMERA_FACING_BACK
        && id + 1 < Camera.getNumberOfCameras());
    int degrees =
        info.facing == Camera.CameraInfo.CAMERA_FACING_BACK
            ? (info.orientation - displayDegrees + 360) % 360
            : (720 - info.orientation - displayDegrees) % 360;
    upright = degrees % 180 != 0;
    camera = Camera.open(id);
    try {
      size = configure(camera);
      camera.setDisplayOrientation(degrees);
      camera.setPreviewTexture(preview);
      camera.startPreview();
    } catch (IOException | RuntimeException e) {
      camera.release();
      throw e;
    }
    camera.setOneShotPreviewCallback(this);
  }

  private static Camera.Size configure(Camera camera) {
    Camera.Parameters parameters = camera.getParameters();
    Camera.Size best = parameters.getPreviewSize();
    for (Camera.Size size : parameters.getSupportedPreviewSizes()) {
      if (Math.abs(size.width * size.height - WANTED_PIXELS)
          < Math.abs(best.width * best.height - WANTED_PIXELS)) {
        best = size;
      }
    }
    parameters.setPreviewSize(best.width, best.height);
    if (parameters
        .getSupportedFocusModes()
        .contains(Camera.Parameters.FOCUS_MODE_CONTINUOUS_PICTURE)) {
      parameters.setFocusMode(Camera.Parameters.FOCUS_MODE_CONTINUOUS_PICTURE);
    }
    camera.setParameters(parameters);
    return best;
  }

  /** Width over height of the picture as shown. */
  float aspect() {
    return upright ? (float) size.height / size.width : (float) size.width / size.height;
  }

  @Override
  public void onPreviewFrame(byte[] frame, Camera source) {
    if (closed) {
      return;
    }
    decoder.execute(
        new Runnable() {
          @Override
          public void run() {
            report(Barcodes.read(frame, size.width, size.height));
          }
        });
  }

  private void report(@Nullable String text) {
    main.execute(
        new Runnable() {
          @Override
          public void run() {
            if (closed) {
              return;
            }
            if (text == null) {
              camera.setOneShotPreviewCallback(CameraReader.this);
            } else {
              found.accept(text);
            }
          }
        });
  }

  void close() {
    closed = true;
    decoder.shutdown();
    camera.release();
  }
}
