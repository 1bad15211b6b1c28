package dev.forktrail.service.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  private static final int FRAME = 100;
  private static final long SIZE = SpoolFile.RING_START + 8 * FRAME;

  @TempDir Path folder;

  private Spool open(String name, long size) throws IOException {
    return Spool.open(folder.resolve(name), size);
  }

  private static boolean append(Spool spool, int mark) throws IOException {
    byte[] bytes = new byte[FRAME - Frames.OVERHEAD_BYTES];
    bytes[0] = (byte) mark;
    return spool.append(bytes);
  }

  private static List<Integer> marks(Spool spool) throws Exception {
    return spool.read(10_000, Duration.ZERO).items().stream()
        .map(each -> (int) each.bytes()[0])
        .toList();
  }

  private void damage(String name, long offset) throws IOException {
    try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.seek(offset);
      file.write(0x55);
    }
  }

  private void crash(String name, String copy) throws IOException {
    Files.copy(folder.resolve(name), folder.resolve(copy));
  }

  @Test
  void whenFullItDropsTheNewestUntilAQuarterIsFreeAndRemembersThat() throws Exception {
    try (Spool spool = open("a", SIZE)) {
      for (int i = 0; i < 10; i++) {
        assertThat(append(spool, i)).isEqualTo(i < 8);
      }
      spool.release(spool.read(FRAME, Duration.ZERO));
      assertThat(append(spool, 10)).isFalse();
    }
    try (Spool spool = open("a", SIZE)) {
      assertThat(spool.isFull()).isTrue();
      assertThat(spool.dropped()).isEqualTo(new Spool.Dropped(3, 3 * 84));
      spool.release(spool.read(2 * FRAME, Duration.ZERO));
      assertThat(append(spool, 11)).isTrue();
      assertThat(marks(spool)).containsExactly(3, 4, 5, 6, 7, 11);
      assertThat(folder.resolve("a")).hasSize(SIZE);
    }
  }

  @Test
  void whatFollowedATornRecordNeverComesBack() throws Exception {
    try (Spool spool = open("a", SIZE)) {
      for (int i = 1; i <= 3; i++) {
        append(spool, i);
      }
      crash("a", "b");
    }
    damage("b", SpoolFile.RING_START + FRAME + 50);
    try (Spool spool = open("b", SIZE)) {
      assertThat(spool.wasClosed()).isFalse();
      append(spool, 4);
      crash("b", "c");
    }
    try (Spool spool = open("c", SIZE)) {
      assertThat(marks(spool)).containsExactly(1, 4);
    }
  }

  @Test
  void damageToASyncedRecordCostsOnlyThatRecord() throws Exception {
    try (Spool spool = open("a", SIZE)) {
      for (int i = 1; i <= 3; i++) {
        append(spool, i);
      }
    }
    damage("a", SpoolFile.RING_START + FRAME + 2);
    try (Spool spool = open("a", SIZE)) {
      assertThat(marks(spool)).containsExactly(1, 3);
      assertThat(spool.read(10_000, Duration.ZERO).damagedBytes()).isEqualTo(FRAME);
    }
  }

  @Test
  void oneTornHeaderLosesNothingAndTwoAreRefused() throws Exception {
    try (Spool spool = open("a", SIZE)) {
      append(spool, 1);
    }
    damage("a", 20);
    crash("a", "b");
    try (Spool spool = open("a", SIZE)) {
      assertThat(marks(spool)).containsExactly(1);
    }
    damage("b", SpoolFile.SLOT_BYTES + 20);
    assertThatThrownBy(() -> open("b", SIZE)).hasMessageContaining("is damaged");
  }

  @Test
  void aNewSizeWaitsUntilTheSpoolIsEmpty() throws Exception {
    try (Spool spool = open("a", SIZE)) {
      append(spool, 1);
    }
    try (Spool spool = open("a", 2 * SIZE)) {
      assertThat(marks(spool)).containsExactly(1);
      spool.release(spool.read(FRAME, Duration.ZERO));
    }
    open("a", 2 * SIZE).close();
    assertThat(folder.resolve("a")).hasSize(2 * SIZE);
  }
}
