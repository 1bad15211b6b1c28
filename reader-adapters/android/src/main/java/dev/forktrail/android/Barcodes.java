package dev.forktrail.android;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds an enrolment's QR code or a pallet's label in a camera frame. */
final class Barcodes {
  private Barcodes() {}

  /** The frame starts with one byte of brightness a pixel, as NV21 does. Null if it has no code. */
  static @Nullable String read(byte[] frame, int width, int height) {
    String text = decode(frame, width, height);
    if (text != null) {
      return text;
    }
    // Bars are read along rows only, and an upright phone's sensor lies on its side.
    byte[] turned = new byte[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        turned[x * height + height - 1 - y] = frame[y * width + x];
      }
    }
    return decode(turned, height, width);
  }

  private static @Nullable String decode(byte[] frame, int columns, int rows) {
    Map<DecodeHintType, Object> hints = new EnumMap<>(DecodeHintType.class);
    hints.put(
        DecodeHintType.POSSIBLE_FORMATS,
        EnumSet.of(BarcodeFormat.QR_CODE, BarcodeFormat.DATA_MATRIX, BarcodeFormat.CODE_128));
    PlanarYUVLuminanceSource source =
        new PlanarYUVLuminanceSource(frame, columns, rows, 0, 0, columns, rows, false);
    try {
      return new MultiFormatReader()
          .decode(new BinaryBitmap(new HybridBinarizer(source)), hints)
          .getText();
    } catch (NotFoundException e) {
      return null;
    }
  }
}
