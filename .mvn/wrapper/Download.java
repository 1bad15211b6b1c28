import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Saves a URL to a file if its SHA-256 is the expected one, so that mvnw needs only a JDK. */
class Download {
  public static void main(String[] args) throws Exception {
    var connection = URI.create(args[0]).toURL().openConnection();
    connection.setConnectTimeout(30_000);
    connection.setReadTimeout(60_000);
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = in.readAllBytes();
      String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
      if (!sum.equals(args[1])) {
        throw new IOException("its SHA-256 is " + sum + ", not " + args[1]);
      }
      Files.write(Path.of(args[2]), bytes);
    } catch (IOException failure) {
      System.err.println(
          "mvnw: cannot fetch " + args[0] + " (" + failure + "); install Maven 3.8.7 or newer");
      System.exit(1);
    }
  }
}
