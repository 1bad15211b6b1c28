package dev.forktrail.benchmarks.load;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * A run's data, simulated beforehand because the simulator would take CPU time from the server. The
 * file holds its length in seconds, then each second's cues. Nothing in it repeats.
 */
final class Tape implements AutoCloseable {
  private final DataInputStream in;
  private final int seconds;
  private ByteBuffer second = ByteBuffer.allocate(0);
  private int secondsRead;

  private Tape(Path file) throws IOException {
    in = new DataInputStream(Files.newInputStream(file));
    seconds = in.readInt();
  }

  /** An earlier tape serves if it is long enough and starts as today's simulator does. */
  static Tape of(Size size, int seconds, Path folder) throws IOException {
    String name = size.forklifts() + "-" + size.gates() + "-" + size.readsPerS();
    Path file = Files.createDirectories(folder).resolve(name + ".tape");
    var recorder = new Recorder(size);
    byte[] first = recorder.nextSecond();
    if (Files.exists(file)) {
      try (var earlier = new Tape(file)) {
        if (earlier.seconds >= seconds && earlier.readSecond().equals(ByteBuffer.wrap(first))) {
          return new Tape(file);
        }
      }
    }
    System.out.println("Simulating " + seconds + " s into " + file);
    Path unfinished = folder.resolve(name + ".unfinished");
    try (var out = new DataOutputStream(Files.newOutputStream(unfinished))) {
      out.writeInt(seconds);
      for (int i = 0; i < seconds; i++) {
        byte[] cues = i == 0 ? first : recorder.nextSecond();
        out.writeInt(cues.length);
        out.write(cues);
      }
    }
    return new Tape(Files.move(unfinished, file, StandardCopyOption.REPLACE_EXISTING));
  }

  /** Null at the end. */
  @Nullable Cue next() throws IOException {
    while (!second.hasRemaining()) {
      if (secondsRead == seconds) {
        return null;
      }
      readSecond();
    }
    return Cue.readFrom(second);
  }

  private ByteBuffer readSecond() throws IOException {
    int length = in.readInt();
    if (second.capacity() < length) {
      second = ByteBuffer.allocate(2 * length);
    }
    in.readFully(second.array(), 0, length);
    secondsRead++;
    return second.clear().limit(length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
