package dev.forktrail.ui.live.layer;

import dev.forktrail.service.run.SiteUpdate;
import org.jspecify.annotations.Nullable;

/** Keeps one layer of one site up to date, as JSON. */
interface Source {
  /** Runs on the engine's thread, so it only takes note. */
  void note(SiteUpdate update);

  /** Catches up, and gives what the pages that have the layer must be sent, if anything. */
  @Nullable String advance(double nowS);

  /** All of the layer, as of the last {@link #advance}. */
  String whole();
}
