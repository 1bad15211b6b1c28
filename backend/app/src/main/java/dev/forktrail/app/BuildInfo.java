package dev.forktrail.app;

import java.util.ResourceBundle;

/** Versions that the build wrote down. */
public final class BuildInfo {
  private static final ResourceBundle BUILD = ResourceBundle.getBundle("forktrail-build");

  private BuildInfo() {}

  public static String version() {
    return BUILD.getString("version");
  }

  /** The embedded PostgreSQL's version on a platform such as {@code darwin-arm_64}. */
  public static String postgresVersion(String platform) {
    return BUILD.getString(
        platform.startsWith("darwin") ? "postgres.darwin.version" : "postgres.version");
  }
}
