package dev.forktrail.app.edge;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.ConsoleHandler;

/** The server's log format on standard error. Without Quarkus, messages would only queue up. */
public final class ConsoleLog {
  private static final Logger ROOT = Logger.getLogger("");
  private static final Logger OURS = Logger.getLogger("dev.forktrail");

  private ConsoleLog() {}

  public static void install() {
    ROOT.setLevel(Level.WARNING);
    OURS.setLevel(Level.INFO);
    var console =
        new ConsoleHandler(
            ConsoleHandler.Target.SYSTEM_ERR,
            new PatternFormatter("%d{yyyy-MM-dd HH:mm:ss} %-5p [%c{1}] %s%e%n"));
    console.setLevel(Level.INFO);
    InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[] {console});
  }
}
