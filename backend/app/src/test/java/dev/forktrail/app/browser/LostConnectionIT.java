package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LostConnectionIT {
  @RegisterExtension final BrowserWindow window = new BrowserWindow();

  @Test
  void aWallScreenSaysThatTheServerIsGoneAndComesBackWithIt(@TempDir Path data) {
    try (ServerProcess server = ServerProcess.serve(data)) {
      SmallSite site = SmallSite.on(server);
      Page page = window.page();
      window.signInAsAdmin(server, "/?wall=1&site=" + site.id());
      assertThat(page.locator("forktrail-connection[beat]")).isAttached();

      // The browser logs each attempt to reach the server.
      window.expectError("(?s).*(net::ERR_|WebSocket|status of (40[0134]|503)).*");
      server.stop();
      assertThat(page.locator("strong:text-is('Connection lost')")).isVisible();
      window.assertAccessible();

      server.start();
      site.admin().body(SmallSite.MODEL.replace("Rome", "Oslo")).put().then().statusCode(200);
      assertThat(page.getByText("Europe/Oslo time")).isVisible();
      assertThat(page.locator("strong:text-is('Connection lost')")).isHidden();
      assertThat(window.button("Exit wall screen")).isVisible();
      page.navigate("about:blank");
    }
  }
}
