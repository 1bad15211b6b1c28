package dev.forktrail.service.commission;

import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.acceptance.Trial;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.llrp.ReaderFacts;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.reader.ReaderWatch;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One technician's way through the wizard, for one thread at a time. The site changes only by
 * {@link #save} and {@link #accept}; all else is checked and kept here.
 */
public final class GateSession implements AutoCloseable {
  private static final int LONGEST_NOTE = 2_000;

  private final Commissioning services;
  private final String site;
  private final ReadMonitor monitor = new ReadMonitor();
  private final TestDrives drives = new TestDrives(monitor);
  private GateSetup setup;
  private @Nullable ReaderWatch watch;
  private @Nullable Forklift driver;
  private @Nullable Assessed assessed;

  private record Assessed(Trial trial, Assessment assessment) {}

  GateSession(Commissioning services, String site, String gate) {
    this.services = services;
    this.site = site;
    setup = GateSetup.of(saved(), gate);
  }

  public String site() {
    return site;
  }

  public GateSetup setup() {
    return setup;
  }

  /** The site as it will be. */
  public SiteModel draft() {
    return setup.applyTo(saved());
  }

  public Gate gate() {
    return setup.gateIn(saved());
  }

  public ReadMonitor monitor() {
    return monitor;
  }

  public TestDrives drives() {
    return drives;
  }

  /** Empty before the first address. */
  public Optional<ReaderStatus> status() {
    return Optional.ofNullable(watch).map(ReaderWatch::status);
  }

  public boolean connected() {
    return status().filter(now -> now.state() == ReaderStatus.State.RUNNING).isPresent();
  }

  /** Whether the site uses the reader already, which then follows only saved settings. */
  public boolean inService() {
    return watch != null && watch.inService();
  }

  /** The ports of this reader that other gates and forklifts use. */
  public Set<Integer> portsOfOthers() {
    return setup.wired(List.of(), null).applyTo(saved()).antennaPorts(setup.reader().id());
  }

  /** Connects to the address of the given reader, whose id and tuning do not matter. */
  public void connect(Reader address) {
    GateSetup next = setup.at(saved(), address);
    check(next, "/readers");
    Reader before = setup.reader();
    if (next.reader().host().equals(before.host()) && next.reader().port() == before.port()) {
      next = next.withReader(next.reader().tuned(before.powerDbm(), before.phaseReversed()));
    } else {
      drives.clear();
    }
    close();
    setup = next;
    watch = services.connections.watch(site, setup.reader(), monitor::accept);
  }

  public void wire(List<Antenna> antennas, @Nullable Photocells photocells) {
    if (antennas.stream()
        .noneMatch(
            antenna -> antenna.mount() == Antenna.Mount.OVERHEAD && antenna.tiltRad() != 0)) {
      throw Refusal.unusable("A gate needs a tilted overhead antenna to tell the direction");
    }
    GateSetup next = setup.wired(antennas, photocells);
    check(next, "");
    if (!portsOf(antennas).equals(portsOf(setup.antennas()))) {
      drives.clear();
    }
    setup = next;
  }

  /** A reader in service takes the power by a change of the site, with this gate's antennas. */
  public void setPower(double powerDbm, String technician) {
    GateSetup next =
        setup.withReader(setup.reader().tuned(powerDbm, setup.reader().phaseReversed()));
    check(next, "");
    if (inService()) {
      services.changes.update(site, next::applyTo, technician);
    }
    if (!Objects.equals(powerDbm, status().map(ReaderStatus::powerDbm).orElse(null))) {
      drives.clear();
    }
    setup = next;
    Objects.requireNonNull(watch).setPowerDbm(powerDbm);
  }

  /** Gives these tags to a forklift, new or known, and makes it the one that drives. */
  public void enrol(String id, List<String> tags, double phoneHeightM) {
    if (tags.isEmpty()) {
      throw Refusal.unusable("Tick the tags that are on the forklift itself");
    }
    Forklift old = draft().forklift(id).orElse(new Forklift(id, tags, phoneHeightM, 2.4, 1.2));
    var forklift =
        new Forklift(
            id, tags, phoneHeightM, old.lengthM(), old.widthM(), old.reader(), old.forkOffsetM());
    check(setup.enrolling(forklift), "");
    setup = setup.enrolling(forklift);
    driveWith(forklift);
  }

  public void driveWith(Forklift forklift) {
    if (driver != null && !driver.id().equals(forklift.id())) {
      drives.clear();
    }
    driver = forklift;
  }

  public Optional<Forklift> driver() {
    return Optional.ofNullable(driver);
  }

  /** Call it often while a drive is recorded. It throws once if the drive had to be dropped. */
  public void advance() {
    drives.advance(connected());
  }

  public Assessment assessment() {
    ReaderFacts facts = status().map(ReaderStatus::facts).orElse(null);
    var trial =
        new Trial(
            gate(),
            driver().map(Forklift::tags).orElse(List.of()),
            setup.reader().powerDbm(),
            facts == null ? null : facts.mostPowerDbm(),
            drives.kept());
    if (assessed == null || !assessed.trial.equals(trial)) {
      assessed = new Assessed(trial, trial.assess());
    }
    return assessed.assessment;
  }

  /** Puts the settings into force unproven, with the phase sign and the lean as they were. */
  public void save(String technician) {
    services.changes.update(site, setup::applyTo, technician);
  }

  /** Puts the proven settings into force, and writes the record. */
  public Acceptance accept(String technician, String note) {
    Assessment found = assessment();
    if (found.outcome() != Assessment.Outcome.PASSED) {
      throw Refusal.conflict(found.reason());
    }
    if (note.length() > LONGEST_NOTE || note.indexOf(0) >= 0) {
      throw Refusal.unusable("A note is plain text of at most " + LONGEST_NOTE + " characters");
    }
    Reader reader = setup.reader();
    if (found.phase() != Assessment.Phase.ABSENT) {
      reader = reader.tuned(reader.powerDbm(), found.phase() == Assessment.Phase.RISES);
    }
    GateSetup proven =
        setup.withReader(reader).wired(found.leaning(setup.antennas()), setup.photocells());
    Forklift forklift = driver().orElseThrow();
    var protocol =
        new Protocol(
            gate().outsideZone(),
            gate().insideZone(),
            reader,
            status().map(ReaderStatus::facts).orElse(null),
            status().map(ReaderStatus::powerDbm).orElse(reader.powerDbm()),
            proven.antennas(),
            proven.photocells(),
            forklift.id(),
            forklift.tags(),
            drives.discarded(),
            found,
            note.strip());
    services.changes.update(site, proven::applyTo, technician);
    return services.acceptances.save(site, setup.gate(), technician, protocol);
  }

  /** Lets go of the reader. */
  @Override
  public void close() {
    if (watch != null) {
      watch.close();
    }
  }

  private static List<Integer> portsOf(List<Antenna> antennas) {
    return antennas.stream().map(Antenna::port).sorted().toList();
  }

  private SiteModel saved() {
    return services.sites.require(site);
  }

  private void check(GateSetup next, String part) {
    List<Problem.Cause> faults =
        SiteCheck.faultsOf(next.applyTo(saved())).stream()
            .filter(fault -> fault.pointer().startsWith(part))
            .map(fault -> new Problem.Cause("#" + fault.pointer(), fault.detail()))
            .toList();
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
  }
}
