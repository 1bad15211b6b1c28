package dev.forktrail.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.support.ServerProcess;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A fresh browser window for each test; use it with {@code @RegisterExtension}. The test fails on
 * any console error, which includes whatever the page's security policy kept from loading.
 */
public final class BrowserWindow implements BeforeEachCallback, AfterEachCallback {
  private static final double PATIENCE_MS = Integer.getInteger("forktrail.patienceMs", 90_000);

  private final List<String> errors = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();
  private Page page;

  @Override
  public void beforeEach(ExtensionContext context) {
    page =
        Chromium.browser()
            .newContext(new Browser.NewContextOptions().setViewportSize(1280, 720))
            .newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            report(message.text() + " at " + message.location());
          }
        });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (page != null) {
      List<String> seen = List.copyOf(errors);
      page.context().close();
      assertThat(seen).as("console errors").isEmpty();
    }
  }

  /** From now on, console errors that match the regular expression do not fail the test. */
  public void expectError(String regex) {
    expected.add(regex);
  }

  private void report(String error) {
    if (expected.stream().noneMatch(error::matches)) {
      errors.add(error);
    }
  }

  /** Fails on axe-core's serious or critical findings. Wait for the page's content first. */
  public void assertAccessible() {
    settle();
    assertThat(Axe.seriousFindings(page)).as("accessibility of " + page.url()).isEmpty();
  }

  /** Waits until canvases are redrawn and no colour is in the middle of a transition. */
  public void settle() {
    page.evaluate(
        """
        async () => {
          const rootsIn = (root) =>
            [root, ...[...root.querySelectorAll('*')].flatMap((e) => (e.shadowRoot ? rootsIn(e.shadowRoot) : []))];
          // An inherited colour starts its own transition when the parent's ends.
          for (let round = 0, ending = [0]; ending.length && round < 10; round++) {
            for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
            ending = rootsIn(document).flatMap((root) => root.getAnimations())
              .filter((each) => Number.isFinite(each.effect.getComputedTiming().endTime));
            await Promise.allSettled(ending.map((each) => each.finished));
          }
        }""");
  }

  public Page page() {
    return page;
  }

  /** Opens the path and signs in on the page that it leads to. */
  public void signIn(URI server, String path, String user, String password) {
    page.navigate(server + path);
    page.getByLabel("User name").fill(user);
    page.getByLabel("Password").fill(password);
    button("Sign in").click();
  }

  public void signInAsAdmin(ServerProcess server, String path) {
    signIn(server.baseUri(), path, "admin", ServerProcess.ADMIN_PASSWORD);
  }

  public Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }
}
