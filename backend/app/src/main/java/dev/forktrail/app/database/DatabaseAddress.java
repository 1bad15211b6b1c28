package dev.forktrail.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.failure.StartFailure;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How to reach a database. The URL never holds the password, so drivers and logs may show it. */
public record DatabaseAddress(String jdbcUrl, String user, String password) {
  private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
  private static final Pattern URL =
      Pattern.compile(
          "(?:jdbc:)?postgres(?:ql)?://"
              + "(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
              + ("(?<hosts>" + HOST + "(?:," + HOST + ")*)")
              + "(?:/(?<database>[^/?@&;=]*))?(?:\\?(?<query>.*))?");

  /** Reads a JDBC or libpq URL. A user or password given apart wins over the URL's. */
  public static DatabaseAddress parse(
      String url, @Nullable String givenUser, @Nullable String givenPassword) {
    Matcher parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      throw malformed();
    }
    // Only JDBC reads a plus sign as a space, and only in the query.
    boolean jdbc = parts.group().startsWith("jdbc:");
    String user = decode(group(parts, "user"), false);
    String password = decode(group(parts, "password"), false);
    var query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (String parameter : group(parts, "query").split("&", -1)) {
      if (parameter.startsWith("user=")) {
        user = decode(parameter.substring("user=".length()), jdbc);
      } else if (parameter.startsWith("password=")) {
        password = decode(parameter.substring("password=".length()), jdbc);
      } else if (!parameter.isEmpty()) {
        query.add(parameter);
      }
    }
    return new DatabaseAddress(
        "jdbc:postgresql://" + parts.group("hosts") + "/" + group(parts, "database") + query,
        givenUser != null ? givenUser : user.isEmpty() ? "forktrail" : user,
        givenPassword != null ? givenPassword : password);
  }

  private static String group(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  private static String decode(String text, boolean plusIsSpace) {
    try {
      return URLDecoder.decode(plusIsSpace ? text : text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException quotesThePassword) {
      throw malformed();
    }
  }

  private static StartFailure malformed() {
    return new StartFailure(
        "FORKTRAIL_DB_URL must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE or"
            + " jdbc:postgresql://HOST:5432/DATABASE, with special characters percent-encoded");
  }

  /** Opens a connection that gives up on a silent server within seconds. */
  public Connection connect() throws SQLException {
    var properties = new Properties();
    properties.setProperty("user", user);
    properties.setProperty("password", password);
    properties.setProperty("ApplicationName", "forktrail");
    // Signing in takes a cold JVM seconds of CPU time, which a busy machine may be slow to give.
    properties.setProperty("loginTimeout", "60");
    properties.setProperty("connectTimeout", "5");
    properties.setProperty("socketTimeout", "10");
    return DriverManager.getConnection(jdbcUrl, properties);
  }

  /** Host, port and database, which are safe to show. */
  @Override
  public String toString() {
    return jdbcUrl.replaceAll("^jdbc:postgresql://|\\?.*", "");
  }
}
