package dev.forktrail.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A random secret, made once and kept in a file that only its owner can read. */
public final class SecretFile {
  private static final SecureRandom RANDOM = new SecureRandom();

  private SecretFile() {}

  public static String readOrCreate(Path file, int randomBytes) throws IOException {
    if (!Files.exists(file)) {
      byte[] secret = new byte[randomBytes];
      RANDOM.nextBytes(secret);
      // A temporary file is owner-only from birth, and the move leaves no half-written secret.
      Path draft = Files.createTempFile(file.getParent(), "secret", ".tmp");
      Files.writeString(draft, HexFormat.of().formatHex(secret) + "\n", UTF_8, WRITE, SYNC);
      Files.move(draft, file, ATOMIC_MOVE);
    }
    return Files.readString(file).strip();
  }
}
