package dev.forktrail.benchmarks.crash;

import java.util.Locale;
import java.util.function.Consumer;

/** Prints each piece of news with the seconds since the start. */
public final class Timeline implements Consumer<String> {
  private final long startNs = System.nanoTime();

  @Override
  public void accept(String news) {
    System.out.printf(
        Locale.ROOT, "%6.1f s  %s%n", (double) (System.nanoTime() - startNs) / 1e9, news);
  }
}
