package dev.forktrail.service.plan;

import dev.forktrail.service.account.Secrets;
import dev.forktrail.service.api.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Tells by its content whether a file is a picture that can run no script and fits a tablet. */
final class PictureCheck {
  static final int MOST_BYTES = 20 << 20;
  private static final int LONGEST_SIDE_PX = 16_000;
  private static final long MOST_PIXELS = 64_000_000;
  private static final int TRIAL_SIDE_PX = 64;
  private static final Set<String> FORMATS = Set.of("png", "jpeg");

  private PictureCheck() {}

  static PlanImageView of(byte[] file) {
    if (file.length > MOST_BYTES) {
      throw refusal("A floor plan has at most 20 MB; save it with fewer pixels");
    }
    try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw otherFormat();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input, true, true);
        return measure(reader, file);
      } finally {
        reader.dispose();
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException broken) {
      throw refusal("The picture is damaged or cut short; save it again");
    }
  }

  private static PlanImageView measure(ImageReader reader, byte[] file) throws IOException {
    String format = reader.getFormatName().toLowerCase(Locale.ROOT);
    if (!FORMATS.contains(format)) {
      throw otherFormat();
    }
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if (Math.max(width, height) > LONGEST_SIDE_PX || (long) width * height > MOST_PIXELS) {
      throw refusal(
          "A floor plan has at most 16,000 pixels a side and 64 million in all, but got %d by %d"
              .formatted(width, height));
    }
    if (format.equals("png")) {
      // Reading every row shows a cut file, and keeping few pixels needs no memory.
      ImageReadParam sparse = reader.getDefaultReadParam();
      sparse.setSourceSubsampling(width / TRIAL_SIDE_PX + 1, height / TRIAL_SIDE_PX + 1, 0, 0);
      reader.read(0, sparse);
    } else if (!JpegEnd.isIn(file)) {
      throw new IOException("The picture has no end");
    }
    return new PlanImageView(Secrets.sha256(file), "image/" + format, width, height);
  }

  private static Refusal otherFormat() {
    return refusal(
        "A floor plan is a PNG or JPEG picture; export a PDF, SVG or CAD drawing as PNG");
  }

  private static Refusal refusal(String detail) {
    return Refusal.unusable(detail);
  }
}
