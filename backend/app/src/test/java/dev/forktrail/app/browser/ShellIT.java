package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShellIT {
  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void aChosenThemeIsRememberedUntilTheSystemsIsChosen() {
    Page page = window.page();
    Locator root = page.locator("html");
    window.signInAsAdmin(site.server(), "/exceptions?site=" + site.id());
    assertThat(window.button("System theme")).hasAttribute("aria-pressed", "true");
    window.assertAccessible();

    window.button("Dark theme").click();
    assertThat(root).hasAttribute("theme", "dark");
    page.reload();
    assertThat(window.button("Dark theme")).hasAttribute("aria-pressed", "true");
    assertThat(root).hasAttribute("theme", "dark");
    window.assertAccessible();

    window.button("System theme").click();
    assertThat(root).hasAttribute("theme", "light");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(root).hasAttribute("theme", "dark");
  }

  @Test
  void aButtonWithoutANameFailsTheAccessibilityCheck() {
    window.page().setContent("<html lang=en><title>Test</title><button></button>");
    assertThatThrownBy(window::assertAccessible).hasMessageContaining("button-name");
  }

  @Test
  void theWallScreenStaysInTheAddressUntilItIsLeft() {
    Page page = window.page();
    Locator navigation = page.locator(".shell > nav");
    window.signInAsAdmin(site.server(), "/safety?site=" + site.id());
    assertThat(window.button("System theme")).hasAttribute("aria-pressed", "true");
    page.locator(".skip-link").press("Enter");
    assertThat(page.getByRole(AriaRole.MAIN)).isFocused();

    window.button("Wall screen").click();
    assertThat(navigation).isHidden();
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Other incidents")).click();
    assertThat(page).hasURL(Pattern.compile(".*tab=incidents.*wall=1.*"));
    page.reload();
    assertThat(page.locator("forktrail-clock strong")).hasText(Pattern.compile("\\d\\d:\\d\\d"));
    assertThat(navigation).isHidden();
    window.assertAccessible();

    window.button("Exit wall screen").click();
    assertThat(navigation).isVisible();
    assertThat(page).not().hasURL(Pattern.compile(".*wall.*"));
  }
}
