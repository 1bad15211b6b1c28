package dev.forktrail.benchmarks.dashboard;

import com.google.gson.JsonElement;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How often the live page's map was drawn in one view, and what a frame cost its main thread. */
record FrameRate(String view, double perS, double cpuMsPerFrame) {
  /**
   * Gives the page what a server would push: every forklift once a second, in two halves, a load on
   * every third, and moved pallets. A server that tracked them would take the cores that a real
   * screen has to itself. The first 40 pushes come at once, so that the trails are long.
   */
  private static final String DRIVE =
      """
      ({racks, pitchM}) => {
        const live = document.querySelector('forktrail-live');
        const {forklifts} = live.querySelector('forktrail-map').scene.plan;
        let tick = 0;
        const row = ({id}, n) => {
          const lapM = (n * n * 7.3 + tick * 1.25) % 600;
          const x = (n % racks) * pitchM + 4 + 0.2 * Math.sin(tick + n);
          const heading = (lapM < 300 ? 1.57 : -1.57) + 0.1 * Math.sin(tick * n);
          const state = n % 20 ? 'GOOD' : 'DEGRADED';
          return [id, x, 310 - Math.abs(lapM - 300), 1.5 + (n + tick) % 5 * 0.5, heading, 0.2, state];
        };
        const push = () => {
          tick++;
          const positions = forklifts.map(row).filter((_, n) => n % 2 === tick % 2);
          live.showChanges({positions, crossings: []});
          const loaded = forklifts.filter((_, n) => (n + (tick >> 4)) % 3 === 0);
          live.showLayer(Object.fromEntries(loaded.map(({id}) => [id, 1])), 'loads');
          if (tick % 4 === 0) live.showLayer({gone: [tick - 4, 50], come: [tick, 50]}, 'pallets');
        };
        while (tick < 40) push();
        setInterval(push, 500);
      }""";

  private static final String COUNT =
      """
      async ({seconds, dragged}) => {
        const map = document.querySelector('forktrail-map');
        const startMs = performance.now();
        const drawn = new Set();
        while (performance.now() - startMs < 1000 * seconds) {
          if (dragged) {
            const key = drawn.size % 20 < 10 ? 'ArrowLeft' : 'ArrowRight';
            map.querySelector('[role=img]').dispatchEvent(new KeyboardEvent('keydown', {key, shiftKey: true}));
          }
          await new Promise(requestAnimationFrame);
          drawn.add(map.scene.nowS);
        }
        const moving = map.scene.forklifts.filter(({gliding}) => gliding).length;
        return [drawn.size, performance.now() - startMs, moving];
      }""";

  private static final int SECONDS = 5;

  static List<FrameRate> measure(Screens screens) {
    try (Page page = screens.open("site=" + LargeSite.ID + "&layers=trails_pallets")) {
      page.waitForFunction(
          "total => document.querySelector('forktrail-map')?.scene?.pallets?.standing.total === total",
          LargeSite.PALLETS);
      page.evaluate(DRIVE, Map.of("racks", LargeSite.RACKS, "pitchM", LargeSite.PITCH_M));
      CDPSession metrics = page.context().newCDPSession(page);
      metrics.send("Performance.enable");
      count("Warm-up", page, metrics, false);
      FrameRate whole = count("Whole site", page, metrics, false);
      FrameRate panned = count("Whole site, panning", page, metrics, true);
      page.evaluate("document.querySelector('forktrail-map').focusOn(280, 160, 50)");
      return List.of(whole, panned, count("100 m from top to foot", page, metrics, false));
    }
  }

  private static FrameRate count(String view, Page page, CDPSession metrics, boolean dragged) {
    double beforeS = cpuS(metrics);
    List<?> counted =
        (List<?>)
            Objects.requireNonNull(
                page.evaluate(COUNT, Map.of("seconds", SECONDS, "dragged", dragged)));
    double frames = ((Number) counted.get(0)).doubleValue();
    if (((Number) counted.get(2)).intValue() < 0.9 * LargeSite.FORKLIFTS) {
      throw new IllegalStateException("Only " + counted.get(2) + " forklifts were moving");
    }
    double spanMs = ((Number) counted.get(1)).doubleValue();
    return new FrameRate(view, 1000 * frames / spanMs, 1000 * (cpuS(metrics) - beforeS) / frames);
  }

  private static double cpuS(CDPSession metrics) {
    return metrics.send("Performance.getMetrics").getAsJsonArray("metrics").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(metric -> metric.get("name").getAsString().equals("ThreadTime"))
        .mapToDouble(metric -> metric.get("value").getAsDouble())
        .sum();
  }
}
