package dev.forktrail.app.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** The installed Chromium, started once in each test JVM. */
final class Chromium {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");

  private static Chromium running;

  private final Playwright playwright;
  private final Browser browser;

  private Chromium(Path executable) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    // Without a graphics card, emulating one costs far more than drawing directly.
    var options = new BrowserType.LaunchOptions().setArgs(List.of("--disable-gpu"));
    browser = playwright.chromium().launch(options.setExecutablePath(executable));
  }

  /** Without Chromium this skips the test, or fails it where {@code CI=true}. */
  static synchronized Browser browser() {
    if (running == null) {
      running = new Chromium(onPath().orElseGet(Chromium::missing));
      Runtime.getRuntime().addShutdownHook(new Thread(running.playwright::close));
    }
    return running.browser;
  }

  private static Optional<Path> onPath() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private static Path missing() {
    String message = "Browser tests need one of " + NAMES + " on the PATH";
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(message);
    }
    return Assumptions.abort(message);
  }
}
