package dev.forktrail.ui.phone;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;

/**
 * A QR code as SVG. It is black on white in both themes, as not every scanner reads the reverse.
 */
final class QrCode extends Image {
  private static final int QUIET_MODULES = 4;

  QrCode(String text, String description) {
    super(
        "data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(svg(modules(text)).getBytes(UTF_8)),
        description);
    addClassName("phones-qr");
  }

  private static ByteMatrix modules(String text) {
    try {
      return Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException tooLong) {
      throw new IllegalArgumentException("The text is too long for a QR code", tooLong);
    }
  }

  private static String svg(ByteMatrix modules) {
    var dark = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          dark.append('M')
              .append(x + QUIET_MODULES)
              .append(' ')
              .append(y + QUIET_MODULES)
              .append("h1v1h-1z");
        }
      }
    }
    int side = modules.getWidth() + 2 * QUIET_MODULES;
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
        + side
        + " "
        + side
        + "' shape-rendering='crispEdges'><rect width='100%' height='100%' fill='#fff'/><path d='"
        + dark
        + "'/></svg>";
  }
}
