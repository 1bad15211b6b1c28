package dev.forktrail.service.journal;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready means that writes are stored. It asks no database, so it answers while that hangs. */
@Readiness
@Singleton
class JournalReadiness implements HealthCheck {
  private final Intake intake;

  JournalReadiness(Intake intake) {
    this.intake = intake;
  }

  @Override
  public HealthCheckResponse call() {
    var check = HealthCheckResponse.named("journal").up();
    intake.outage().ifPresent(outage -> check.down().withData("cause", outage.name()));
    return check.build();
  }
}
