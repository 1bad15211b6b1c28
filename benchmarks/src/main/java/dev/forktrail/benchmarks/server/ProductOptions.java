package dev.forktrail.benchmarks.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a check that say how it runs the product. */
public final class ProductOptions {
  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description = "A packaged server, in place of ./forktrail.")
  private @Nullable Path jar;

  @Option(
      names = "--java-option",
      paramLabel = "OPTION",
      description = "For the product's JVMs; may be repeated.")
  private List<String> javaOptions = new ArrayList<>();

  public Product product() {
    return new Product(jar, javaOptions);
  }
}
