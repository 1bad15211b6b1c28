package dev.forktrail.benchmarks.dashboard;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium, signed in to the server. */
public final class Screens implements AutoCloseable {
  private static final double PATIENCE_MS = 180_000;
  private static final List<String> LAYERS =
      List.of("trails", "trails_pallets", "pallets_occupancy", "trails_traffic", "trails_risk");

  /** Twenty pages that paint would starve the server, which shares their machine. */
  private static final String UNPAINTED =
      """
      const unseen = new CSSStyleSheet();
      unseen.replaceSync('html { display: none !important; }');
      document.adoptedStyleSheets = [unseen];
      window.requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), 2000);
      window.cancelAnimationFrame = clearTimeout;
      addEventListener('live-restart', () => { window.wasCutOff = true; }, true);""";

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final BrowserContext context;
  private final URI address;
  private final List<Page> dashboards = new ArrayList<>();

  public Screens(Path chromium, TrialServer server) {
    address = server.address;
    context =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
            .newContext(new Browser.NewContextOptions().setViewportSize(1920, 1080));
    context.setDefaultTimeout(PATIENCE_MS);
    context
        .request()
        .post(
            address + "/j_security_check",
            RequestOptions.create()
                .setMaxRedirects(0)
                .setForm(
                    FormData.create()
                        .set("j_username", "admin")
                        .set("j_password", server.password)));
  }

  public Page open(String query) {
    Page page = context.newPage();
    page.navigate(address + "/?" + query);
    return page;
  }

  /** Real pages with a mix of layers, which take in all that they are sent. */
  void openDashboards(String site, int count) {
    for (int i = 0; i < count; i++) {
      Page page = context.newPage();
      page.setViewportSize(480, 360);
      page.addInitScript(UNPAINTED);
      page.navigate(address + "/?site=" + site + "&layers=" + LAYERS.get(i % LAYERS.size()));
      dashboards.add(page);
      page.waitForFunction(
          "document.querySelector('forktrail-map')?.scene?.loads !== undefined",
          null,
          new Page.WaitForFunctionOptions().setPollingInterval(250));
    }
    dashboards.forEach(page -> page.evaluate("window.wasCutOff = false"));
  }

  /** Fails if a page was not live throughout, since it would have cost the server too little. */
  void closeDashboards() throws IOException {
    for (Page page : dashboards) {
      if (Boolean.TRUE.equals(
          page.evaluate("wasCutOff || !!document.querySelector('.live[offline]')"))) {
        throw new IOException("A dashboard lost its connection; the machine is too busy");
      }
    }
    // Leaving the page tells the server at once, as closing it might not.
    dashboards.forEach(page -> page.navigate("about:blank"));
    dashboards.forEach(Page::close);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
