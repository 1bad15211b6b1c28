package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrameDecoderTest {
  @Property(seed = "2", tries = 100)
  void findsTheSameFramesWhereverTheStreamIsCut(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> sent = new ArrayList<>();
    for (int id = 0; id < 8; id++) {
      sent.add(Wire.message(61, id, "A5".repeat(random.nextInt(id == 5 ? 40_000 : 30))));
    }
    byte[] stream = Wire.bytes(String.join("", sent));
    var decoder = new FrameDecoder();
    List<String> found = new ArrayList<>();
    int at = 0;
    while (at < stream.length) {
      int size = Math.min(stream.length - at, 1 + random.nextInt(random.nextBoolean() ? 9 : 200));
      var piece = new ByteArrayInputStream(stream, at, size);
      while (decoder.fill(piece)) {
        for (Frame frame = decoder.next(); frame != null; frame = decoder.next()) {
          found.add(FakeReader.hex(frame));
        }
      }
      at += size;
    }
    assertThat(found).isEqualTo(sent);
  }

  @Test
  void refusesAnAbsurdLengthFromTheHeaderAlone() {
    for (String length : List.of("00000009", "00800001", "FFFFFFFF")) {
      assertThatIOException()
          .isThrownBy(() -> Wire.frames(Wire.bytes("043D" + length + "00000000")))
          .withMessageContaining("claims " + Long.parseLong(length, 16) + " bytes");
    }
  }
}
