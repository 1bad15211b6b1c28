package dev.forktrail.service.commission;

import dev.forktrail.engine.site.SiteModel;
import java.time.Instant;

/** The record that a gate passed its test drives. */
public record Acceptance(long id, String gate, Instant time, String technician, Protocol protocol) {
  /** Whether the gate still has the reader, the settings and the sides that were tested. */
  public boolean holdsFor(SiteModel site) {
    return site.gate(gate)
        .filter(
            now ->
                now.antennas().equals(protocol.antennas())
                    && now.insideZone().equals(protocol.insideZone())
                    && now.outsideZone().equals(protocol.outsideZone()))
        .flatMap(site::readerOf)
        .filter(protocol.reader()::equals)
        .isPresent();
  }
}
