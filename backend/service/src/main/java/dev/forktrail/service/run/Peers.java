package dev.forktrail.service.run;

import java.util.function.Consumer;

/** The other servers on the same database. */
public interface Peers {
  /** One machine has none, and runs every site. */
  Peers NONE = new Peers() {};

  default boolean exist() {
    return false;
  }

  /** Whether this server is to run the site's engine. A frozen one may be wrong for a moment. */
  default boolean leaveToUs(String site) {
    return true;
  }

  /** {@code onHandover} is called when that changes; a site is given up once it has returned. */
  default void join(Runnable onHandover, Consumer<Commit> onCommit) {}

  /** Does not wait, and may fail to arrive. */
  default void announce(Commit commit) {}

  default void leave() {}
}
