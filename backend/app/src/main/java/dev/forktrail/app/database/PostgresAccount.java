package dev.forktrail.app.database;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root. For root, this finds it another identity. */
final class PostgresAccount {
  private static final List<String> USER_NAMESPACE = List.of("unshare", "--user");
  private static final List<List<String>> AS_NOBODY =
      List.of(
          List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"),
          List.of("sudo", "-n", "-u", "nobody"));

  private PostgresAccount() {}

  /** Makes {@code folder} usable, and returns the words to put before PostgreSQL's commands. */
  static List<String> prepare(Path folder) throws IOException {
    if (!succeeds(List.of(), "sh", "-c", "test \"$(id -u)\" = 0")) {
      return List.of();
    }
    // In a user namespace the files stay root's, wherever they are.
    String owner = Files.getOwner(folder).getName();
    if (owner.equals("root") && succeeds(USER_NAMESPACE, "true")) {
      return USER_NAMESPACE;
    }
    if (!owner.equals("root") && !owner.equals("nobody")) {
      throw new StartFailure(folder + " belongs to " + owner + "; run Forktrail as that user");
    }
    for (List<String> prefix : AS_NOBODY) {
      if (succeeds(prefix, "test", "-x", folder.toString())
          && succeeds(List.of(), "chown", "-R", "-h", "nobody", folder.toString())) {
        return prefix;
      }
    }
    throw new StartFailure(
        "PostgreSQL does not run as root, and the user nobody cannot reach "
            + folder
            + "; run as another user, or choose a folder such as --data /var/lib/forktrail");
  }

  private static boolean succeeds(List<String> prefix, String... command) {
    try {
      return new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of(command)).toList())
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
