package dev.forktrail.app.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Large bodies, and small ones that unpack to much. */
final class Bodies {
  private Bodies() {}

  static byte[] spaces(int count) {
    byte[] bytes = new byte[count];
    Arrays.fill(bytes, (byte) ' ');
    return bytes;
  }

  /** One file, with the filler repeated to so many MiB between its head and its tail. */
  static byte[] zip(String name, String head, String filler, int mebibytes, String tail)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry(name));
      zip.write(head.getBytes(UTF_8));
      byte[] block = filler.repeat((1 << 20) / filler.length()).getBytes(UTF_8);
      for (int i = 0; i < mebibytes; i++) {
        zip.write(block);
      }
      zip.write(tail.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static byte[] pallets(int count) {
    var csv = new StringBuilder("sscc,epc,article,lot,best_before,zone\n");
    for (int i = 0; i < count; i++) {
      String digits = Long.toString(10614141000000000L + i);
      int sum = 0;
      for (int at = 0; at < digits.length(); at++) {
        sum += (digits.charAt(at) - '0') * (at % 2 == 0 ? 3 : 1);
      }
      csv.append(digits).append((10 - sum % 10) % 10);
      csv.append(",E28011606000020000").append(100_000 + i).append(",ARTICLE-").append(i % 5000);
      csv.append(",LOT-").append(i).append(",2031-03-").append(10 + i % 18).append(",hall\n");
    }
    return csv.toString().getBytes(UTF_8);
  }
}
