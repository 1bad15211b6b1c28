package dev.forktrail.service.exception;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.forktrail.service.pallet.PalletStep;
import java.util.ArrayList;
import java.util.List;

/** An exception with its audit trail, oldest first. */
public record AuditedException(@JsonUnwrapped ExceptionView exception, List<AuditEntry> audit) {

  static AuditedException of(ExceptionView exception, List<PalletStep> steps) {
    List<AuditEntry> audit = new ArrayList<>();
    audit.add(
        new AuditEntry(exception.time(), AuditEntry.Kind.RAISED, null, exception.detail(), null));
    ExceptionView.Settlement how = exception.settlement();
    if (how != null) {
      audit.add(
          new AuditEntry(how.time(), AuditEntry.Kind.SETTLED, how.actor(), inWords(how), null));
      for (PalletStep step : steps) {
        audit.add(
            new AuditEntry(
                how.time(), AuditEntry.Kind.PALLET_CHANGED, how.actor(), step.evidence(), step));
      }
    }
    return new AuditedException(exception, List.copyOf(audit));
  }

  private static String inWords(ExceptionView.Settlement how) {
    return (how.zone() == null ? "Settled" : "Settled as in zone " + how.zone())
        + (how.note() == null ? "" : ": " + how.note());
  }
}
