package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;

/**
 * Checks pages in both themes. With {@code -Dforktrail.pictures=FOLDER} it also saves a picture of
 * each, as on a wall screen and on a tablet.
 */
public record PageTour(BrowserWindow window, URI server, SoftAssertions softly) {
  private static final String PICTURES = System.getProperty("forktrail.pictures");
  private static final List<int[]> SIZES = List.of(new int[] {820, 1180}, new int[] {1920, 1080});

  /** {@code content} selects something that only a filled page shows. */
  public void visit(String name, String path, String content) {
    Page page = window.page();
    page.navigate(server + path);
    assertThat(page.locator(content).first()).isVisible();
    for (ColorScheme theme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
      softly.check(window::assertAccessible);
      if (PICTURES != null) {
        SIZES.forEach(size -> save(name + "-" + theme.name().toLowerCase(Locale.ROOT), size));
      }
    }
  }

  private void save(String name, int[] size) {
    window.page().setViewportSize(size[0], size[1]);
    window.settle();
    Path file = Path.of(PICTURES, name + "-" + size[0] + ".png");
    window.page().screenshot(new Page.ScreenshotOptions().setPath(file));
  }
}
