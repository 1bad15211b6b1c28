package dev.forktrail.service.account;

import dev.forktrail.service.work.Locks;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives a new installation its first user. There is no default password. */
@Singleton
class FirstAdmin {
  private final Users users;
  private final Locks locks;
  private final Optional<String> configuredPassword;

  FirstAdmin(
      Users users,
      @ConfigProperty(name = "forktrail.admin-password") Optional<String> configuredPassword,
      Locks locks) {
    this.locks = locks;
    this.users = users;
    this.configuredPassword = configuredPassword;
  }

  void start(@Observes StartupEvent startup) {
    locks.run("first admin", this::create);
  }

  private void create() {
    if (!users.list().isEmpty()) {
      return;
    }
    String password = configuredPassword.orElseGet(() -> Secrets.random(15));
    users.create("admin", Role.ADMIN, AllowedSites.ALL, password);
    if (configuredPassword.isEmpty()) {
      // Not through the log, which is often collected and kept.
      System.out.println(
          "Sign in as admin with this password, which is shown only now: " + password);
    }
  }
}
