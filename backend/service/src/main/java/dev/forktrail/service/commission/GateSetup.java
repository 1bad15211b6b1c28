package dev.forktrail.service.commission;

import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the wizard will change in a site model.
 *
 * @param forklifts those enrolled on the way
 */
public record GateSetup(
    String gate,
    Reader reader,
    List<Antenna> antennas,
    @Nullable Photocells photocells,
    List<Forklift> forklifts) {
  private static final int LLRP_PORT = 5084;

  /** The gate as it is. One that is only drawn gets a reader without an address. */
  static GateSetup of(SiteModel site, String id) {
    Gate gate = site.gate(id).orElseThrow(() -> Refusal.notFound("gate", id));
    Reader reader =
        site.readerOf(gate)
            .orElseGet(() -> new Reader(freeReaderId(site, id), "", LLRP_PORT, null, false));
    return new GateSetup(id, reader, gate.antennas(), gate.photocells(), List.of());
  }

  /** A reader that the site knows at the address keeps its id and tuning, for it may be shared. */
  GateSetup at(SiteModel site, Reader address) {
    Reader known =
        site.readers().stream()
            .filter(
                each ->
                    each.host().equalsIgnoreCase(address.host()) && each.port() == address.port())
            .findFirst()
            .orElse(null);
    GateSetup saved = of(site, gate);
    Reader base = known != null ? known : saved.reader;
    boolean taken = known == null && site.antennaPorts(base.id()).size() > saved.antennas.size();
    var next =
        new Reader(
            taken ? freeReaderId(site, gate) : base.id(),
            known != null ? known.host() : address.host(),
            address.port(),
            base.powerDbm(),
            base.phaseReversed(),
            address.dialsIn(),
            address.tls(),
            address.tlsFingerprint());
    return withReader(next);
  }

  GateSetup withReader(Reader next) {
    return new GateSetup(gate, next, antennas, photocells, forklifts);
  }

  GateSetup wired(List<Antenna> newAntennas, @Nullable Photocells newPhotocells) {
    return new GateSetup(gate, reader, List.copyOf(newAntennas), newPhotocells, forklifts);
  }

  GateSetup enrolling(Forklift forklift) {
    return new GateSetup(
        gate, reader, antennas, photocells, put(forklifts, forklift, Forklift::id));
  }

  Gate gateIn(SiteModel site) {
    Gate old = site.gate(gate).orElseThrow(() -> Refusal.notFound("gate", gate));
    return new Gate(
        old.id(),
        old.position(),
        old.headingRad(),
        old.widthM(),
        old.insideZone(),
        old.outsideZone(),
        reader.id(),
        antennas,
        old.neighbours(),
        old.stackLightPort(),
        photocells);
  }

  SiteModel applyTo(SiteModel site) {
    List<Forklift> fleet = site.forklifts();
    for (Forklift forklift : forklifts) {
      fleet = put(fleet, forklift, Forklift::id);
    }
    return site.toBuilder()
        .readers(put(site.readers(), reader, Reader::id))
        .gates(put(site.gates(), gateIn(site), Gate::id))
        .forklifts(fleet)
        .build();
  }

  private static <T> List<T> put(List<T> all, T item, Function<T, String> id) {
    List<T> changed = new ArrayList<>(all);
    int at = all.stream().map(id).toList().indexOf(id.apply(item));
    if (at < 0) {
      changed.add(item);
    } else {
      changed.set(at, item);
    }
    return List.copyOf(changed);
  }

  private static String freeReaderId(SiteModel site, String gate) {
    String stem = "R-" + gate.substring(0, Math.min(gate.length(), 50));
    String id = stem;
    for (int number = 2; site.reader(id).isPresent(); number++) {
      id = stem + "-" + number;
    }
    return id;
  }
}
