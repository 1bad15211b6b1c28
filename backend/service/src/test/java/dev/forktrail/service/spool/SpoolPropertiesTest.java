package dev.forktrail.service.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpoolPropertiesTest {
  private static final long SIZE = SpoolFile.RING_START + 1500;

  /** Keeps the last sequence number with the data, as the journal does. */
  private static final class Receiver {
    final List<String> got = new ArrayList<>();
    long mark;

    Spool.Page take(Spool spool, int bytes) throws Exception {
      Spool.Page page = spool.read(bytes, Duration.ZERO);
      assertThat(page.damagedBytes()).isZero();
      for (Spool.Item item : page.items()) {
        if (item.sequence() > mark) {
          mark = item.sequence();
          got.add(HexFormat.of().formatHex(item.bytes()));
        }
      }
      return page;
    }
  }

  @Property(seed = "1", tries = 20)
  void everyAcceptedRecordArrivesOnceAndInOrderThroughKillsAndTornWrites(@ForAll long seed)
      throws Exception {
    var random = new Random(seed);
    Path path = Files.createTempDirectory("spool").resolve("spool");
    List<String> accepted = new ArrayList<>();
    var receiver = new Receiver();
    Spool spool = Spool.open(path, SIZE);
    try {
      for (int step = 0; step < 200; step++) {
        int dice = random.nextInt(100);
        byte[] bytes = new byte[random.nextInt(200)];
        random.nextBytes(bytes);
        if (dice < 65) {
          if (spool.append(bytes)) {
            accepted.add(HexFormat.of().formatHex(bytes));
          }
        } else if (dice < 90) {
          spool.release(receiver.take(spool, 1 + random.nextInt(700)));
        } else if (dice < 95) {
          receiver.take(spool, 500);
        } else {
          spool = killWhileAppending(spool, path, bytes, random);
        }
      }
      spool.release(receiver.take(spool, 10_000));
      assertThat(receiver.got).isEqualTo(accepted).hasSizeGreaterThan(20);
    } finally {
      spool.close();
      Files.delete(path);
      Files.delete(path.getParent());
    }
  }

  /** Leaves the file with one byte of the last record still as it was before. */
  private static Spool killWhileAppending(Spool spool, Path path, byte[] bytes, Random random)
      throws IOException {
    byte[] before = Files.readAllBytes(path);
    spool.append(bytes);
    byte[] after = Files.readAllBytes(path);
    List<Integer> changed = new ArrayList<>();
    for (int i = SpoolFile.RING_START; i < after.length; i++) {
      if (before[i] != after[i]) {
        changed.add(i);
      }
    }
    if (!changed.isEmpty()) {
      int torn = changed.get(random.nextInt(changed.size()));
      after[torn] = before[torn];
    }
    spool.close();
    Files.write(path, after);
    return Spool.open(path, SIZE);
  }
}
