package dev.forktrail.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Runs axe-core in a page. */
final class Axe {
  // Text that is still fading in has less contrast than it will have, so animations end first.
  private static final String RUN =
      """
      async () => {
        for (const animation of document.getAnimations()) {
          if (Number.isFinite(animation.effect.getComputedTiming().endTime)
              && animation.playbackRate !== 0) animation.finish();
        }
        const {violations} = await axe.run({resultTypes: ['violations'], preload: false});
        return violations
          .filter(({impact}) => impact === 'serious' || impact === 'critical')
          .flatMap(({id, nodes}) => nodes.map(
            (node) => `${id} at ${node.target}: ${node.failureSummary}`));
      }""";

  private Axe() {}

  static List<String> seriousFindings(Page page) {
    if (!(Boolean) page.evaluate("() => 'axe' in window")) {
      page.evaluate("source => { (0, eval)(source); }", source());
    }
    return ((List<?>) page.evaluate(RUN)).stream().map(String::valueOf).toList();
  }

  private static String source() {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
