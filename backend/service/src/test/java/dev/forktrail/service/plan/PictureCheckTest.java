package dev.forktrail.service.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PictureCheckTest {
  private static byte[] picture(String format, int width, int height) throws IOException {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    var random = new Random(1);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, random.nextInt());
    }
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  @Test
  void tellsTypeAndSizeFromTheContent() throws IOException {
    assertThat(PictureCheck.of(picture("png", 120, 80)))
        .extracting(PlanImageView::mediaType, PlanImageView::widthPx, PlanImageView::heightPx)
        .containsExactly("image/png", 120, 80);
    assertThat(PictureCheck.of(picture("jpeg", 30, 20)).mediaType()).isEqualTo("image/jpeg");
  }

  @Test
  void saysWhatToDoWithOtherFormats() throws IOException {
    byte[] svg = "<svg onload='alert(1)'/>".getBytes(UTF_8);
    for (byte[] file : new byte[][] {svg, new byte[0], picture("gif", 9, 9)}) {
      assertThatThrownBy(() -> PictureCheck.of(file)).hasMessageContaining("export");
    }
  }

  @Test
  void refusesACutOrOversizedPicture() throws IOException {
    byte[] whole = picture("png", 120, 80);
    assertThatThrownBy(() -> PictureCheck.of(Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut short");
    byte[] wide = picture("png", 16_001, 1);
    assertThatThrownBy(() -> PictureCheck.of(wide)).hasMessageContaining("16001 by 1");
  }
}
