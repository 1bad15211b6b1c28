package dev.forktrail.app;

import java.util.ResourceBundle;

/** Versions that the build wrote down. */
public final class BuildInfo {
  private static final ResourceBundle BUILD = ResourceBundle.getBundle("forktrail-build");

  private BuildInfo() {}

  public static String version() {
    return BUILD.getString("version");
  }

  public static String postgresVersion() {
    return BUILD.getString("postgres.version");
  }
}
