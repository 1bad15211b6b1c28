package dev.forktrail.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskQueueTest {
  private static final int ROOM = 8;
  private final TestClocks clocks = new TestClocks();
  @TempDir File folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void throughKillsRebootsAndTornWritesEachEntryIsKeptAcknowledgedOrCounted(long seed)
      throws IOException {
    var random = new Random(seed);
    TreeMap<Long, String> expected = new TreeMap<>();
    Map<String, Long> counts = new HashMap<>();
    long dropped = 0;
    DiskQueue queue = open();
    for (int step = 0; step < 150; step++) {
      int dice = random.nextInt(12);
      String stream = queue.stream();
      if (dice < 3 + seed / 2) {
        Entry entry = queue.add(body(step));
        assertThat(entry.sequence).isEqualTo(counts.merge(entry.stream, 1L, Long::sum) - 1);
        expected.put(entry.number, describe(entry));
        if (expected.size() > ROOM) {
          expected.pollFirstEntry();
          dropped++;
        }
      } else if (dice < 9 && !expected.isEmpty()) {
        long number = new ArrayList<>(expected.keySet()).get(random.nextInt(expected.size()));
        queue.remove(number);
        expected.remove(number);
      } else if (dice == 9) {
        queue = open();
        assertThat(queue.stream()).isEqualTo(stream);
      } else if (dice > 9) {
        if (dice == 11 && !expected.isEmpty()) {
          tear(new File(folder, expected.pollLastEntry().getKey() + ".gz").toPath(), random);
          dropped++;
        }
        clocks.reboot(1000);
        queue = open();
        assertThat(counts).doesNotContainKey(queue.stream());
      }
      assertThat(contents(queue)).containsExactlyElementsOf(expected.values());
      assertThat(queue.dropped()).isEqualTo(dropped);
      assertThat(folder.list()).hasSizeLessThanOrEqualTo(expected.size() + 2);
    }
  }

  @Test
  void aLostLedgerStartsAnotherStreamAndKeepsTheEntries() throws IOException {
    Entry first = open().add(body(1));
    Files.writeString(new File(folder, "ledger.json").toPath(), "{\"bo");
    DiskQueue queue = open();
    Entry second = queue.add(body(2));
    assertThat(second.stream).isNotEqualTo(first.stream);
    assertThat(contents(queue)).containsExactly(describe(first), describe(second));
  }

  @Test
  void aFailedWriteIsCountedAndALateAnswerLeavesAClosedQueueAlone() throws IOException {
    DiskQueue queue = open();
    Entry kept = queue.add(body(1));
    Path inTheWay = Files.createDirectory(new File(folder, "1.gz").toPath());
    assertThatThrownBy(() -> queue.add(body(2))).isInstanceOf(IOException.class);
    Files.delete(inTheWay);
    queue.close();
    queue.remove(kept.number);
    assertThat(open().dropped()).isEqualTo(1);
    assertThat(contents(open())).containsExactly(describe(kept));
  }

  private static void tear(Path file, Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    byte[] start = Arrays.copyOf(bytes, random.nextInt(bytes.length - 8));
    Files.write(file, random.nextBoolean() ? start : Arrays.copyOf(start, bytes.length));
  }

  private DiskQueue open() throws IOException {
    return new DiskQueue(folder, clocks, (long) ROOM * DiskQueue.BLOCK_BYTES);
  }

  private static JsonObject body(int value) {
    var body = new JsonObject();
    body.addProperty("value", value);
    return body;
  }

  private static String describe(Entry entry) {
    return entry.stream + " " + entry.sequence + " " + entry.wallMs + " " + entry.body;
  }

  private static List<String> contents(DiskQueue queue) throws IOException {
    List<String> all = new ArrayList<>();
    for (Entry next = queue.firstFrom(0); next != null; next = queue.firstFrom(next.number + 1)) {
      all.add(describe(next));
    }
    return all;
  }
}
