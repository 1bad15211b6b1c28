package dev.forktrail.app;

import dev.forktrail.app.cli.ForktrailCommand;
import io.quarkus.runtime.annotations.QuarkusMain;

/** The entry point. Being a static main, it runs before Quarkus and decides whether to start it. */
@QuarkusMain
public final class Main {
  public static void main(String[] args) {
    System.exit(ForktrailCommand.run(args));
  }
}
