package dev.forktrail.service.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class JpegEndTest {
  @Test
  void aJpegIsRefusedWhereverItIsCutAndTakenWithATrailer() throws IOException {
    var noise = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 32, 32, new Random(1).ints(32 * 32).toArray(), 0, 32);
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(noise, "jpeg", bytes);
    byte[] whole = bytes.toByteArray();
    for (int length = 0; length < whole.length; length++) {
      assertThat(JpegEnd.isIn(Arrays.copyOf(whole, length))).isFalse();
    }
    assertThatThrownBy(() -> PictureCheck.of(Arrays.copyOf(whole, whole.length - 100)))
        .hasMessageContaining("cut short");
    assertThat(PictureCheck.of(Arrays.copyOf(whole, whole.length + 100)).widthPx()).isEqualTo(32);
  }
}
