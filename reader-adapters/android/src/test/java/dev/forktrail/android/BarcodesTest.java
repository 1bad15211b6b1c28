package dev.forktrail.android;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.common.BitMatrix;
import org.junit.Test;

public class BarcodesTest {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 480;

  private static String photograph(String text, BarcodeFormat format, boolean turned)
      throws Exception {
    BitMatrix code =
        new MultiFormatWriter()
            .encode(text, format, turned ? HEIGHT : WIDTH, turned ? WIDTH : HEIGHT);
    byte[] frame = new byte[WIDTH * HEIGHT * 3 / 2];
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        frame[y * WIDTH + x] = (byte) ((turned ? code.get(y, x) : code.get(x, y)) ? 40 : 200);
      }
    }
    return Barcodes.read(frame, WIDTH, HEIGHT);
  }

  @Test
  public void readsAnEnrolmentCode() throws Exception {
    String link =
        "forktrail://enrol?server=https://forktrail.example&code=abc&ca=" + "5e".repeat(32);
    assertThat(photograph(link, BarcodeFormat.QR_CODE, false)).isEqualTo(link);
  }

  @Test
  public void readsAGs1LabelHoweverThePhoneIsHeld() throws Exception {
    String data = "00" + FakeServer.SSCC;
    String withFunctionCode = "ñ" + data;
    assertThat(photograph(withFunctionCode, BarcodeFormat.CODE_128, false)).isEqualTo(data);
    assertThat(photograph(withFunctionCode, BarcodeFormat.CODE_128, true)).isEqualTo(data);
  }

  @Test
  public void findsNothingInABlankFrame() {
    assertThat(Barcodes.read(new byte[WIDTH * HEIGHT], WIDTH, HEIGHT)).isNull();
  }
}
