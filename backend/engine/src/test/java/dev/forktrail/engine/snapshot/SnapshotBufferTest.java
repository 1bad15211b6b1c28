package dev.forktrail.engine.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SnapshotBufferTest {
  private final SnapshotBuffer reused = new SnapshotBuffer();

  @Property(seed = "1", tries = 200)
  void writesWhatADataOutputStreamWrites(
      @ForAll String text, @ForAll long number, @ForAll byte[] bytes) throws IOException {
    SnapshotBuffer.Source source =
        out -> {
          out.writeUTF(text);
          out.writeUTF("FL" + number);
          out.writeChars(text);
          out.writeBytes(text);
          out.write(bytes);
          out.writeBoolean(number > 0);
          out.writeByte((int) number);
          out.writeShort((int) number);
          out.writeInt((int) number);
          out.writeLong(number);
          out.writeFloat(Float.intBitsToFloat((int) number));
          out.writeDouble(Double.longBitsToDouble(number));
        };
    var expected = new ByteArrayOutputStream();
    source.writeTo(new DataOutputStream(expected));

    assertThat(new SnapshotBuffer().capture(source)).isEqualTo(expected.toByteArray());
    assertThat(reused.capture(source)).isEqualTo(expected.toByteArray());
  }
}
