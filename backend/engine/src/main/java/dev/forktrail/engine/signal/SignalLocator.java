package dev.forktrail.engine.signal;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Locates a site's forklifts by fingerprints where there is a survey, and by path loss where there
 * is neither a survey nor a range track.
 */
public final class SignalLocator implements Snapshotted {
  /** A place less sure than this teaches nothing. */
  private static final double MOST_TEACHING_RADIUS_M = 5;

  /** Only the end of a long batch bears on the present. */
  private static final double LOOK_BACK_S = 10;

  /** A batch this much older than the last means that the clock was wrong, not that it is late. */
  private static final double CLOCK_STEP_S = 30;

  private static final double OUTSIDE_HOLDS_S = 2;

  private SiteModel site = SiteModel.EMPTY;
  private RadioMap map = new RadioMap(List.of(), List.of());
  private Floor floor = new Floor(SiteModel.EMPTY);
  private Map<String, PathLoss> losses = new TreeMap<>();
  private Map<String, Phone> phones = new TreeMap<>();

  /** Keeps what was learned of forklifts that stay and of access points that did not move. */
  public void configure(SiteModel next) {
    boolean samePoints = next.accessPoints().equals(site.accessPoints());
    if (!samePoints || !next.survey().equals(site.survey())) {
      map = new RadioMap(next.survey(), next.accessPoints());
    }
    floor = new Floor(next);
    Map<String, PathLoss> nextLosses = new TreeMap<>();
    for (AccessPoint point : next.accessPoints()) {
      PathLoss known = losses.get(point.bssid());
      boolean unmoved = known != null && known.accessPoint.equals(point);
      nextLosses.put(point.bssid(), unmoved ? known : new PathLoss(point));
    }
    Map<String, Phone> nextPhones = new TreeMap<>();
    for (Forklift forklift : next.forklifts()) {
      Phone phone = phones.getOrDefault(forklift.id(), new Phone());
      phone.heightM = forklift.phoneHeightM();
      nextPhones.put(forklift.id(), phone);
    }
    site = next;
    losses = nextLosses;
    phones = nextPhones;
  }

  /** Learns path loss and the phone's gain from a signal strength at a place known from ranges. */
  public void learn(
      String forkliftId, String bssid, double rssiDbm, double x, double y, double accuracyM) {
    Phone phone = phones.get(forkliftId);
    if (phone == null || !(accuracyM <= MOST_TEACHING_RADIUS_M) || !Double.isFinite(x + y)) {
      return;
    }
    if (!map.isEmpty()) {
      boolean outside = map.logPrior(x, y) == Double.NEGATIVE_INFINITY;
      phone.outsideSurveyS = outside ? phone.timeS : Double.NEGATIVE_INFINITY;
    }
    PathLoss loss = losses.get(bssid);
    if (loss != null && !Double.isNaN(Heard.usableRssi(rssiDbm))) {
      phone.gain.learn(loss, rssiDbm, x, y, phone.heightM);
    }
  }

  /**
   * The place at the batch's last measurement, from this batch and earlier ones. It is empty for a
   * late batch, ten seconds after the last fix, and for a ranging phone outside the surveyed area.
   *
   * @param ranging whether the range filter has a live track
   */
  public Optional<Place> locate(String forkliftId, List<Observation> inOrder, boolean ranging) {
    Phone phone = ranging && map.isEmpty() ? null : phones.get(forkliftId);
    if (phone == null || inOrder.isEmpty()) {
      return Optional.empty();
    }
    double endS = inOrder.get(inOrder.size() - 1).timeS();
    if (!Double.isFinite(endS) || (endS < phone.timeS && endS > phone.timeS - CLOCK_STEP_S)) {
      return Optional.empty();
    }
    if (endS < phone.timeS) {
      phone.track = new SignalTrack();
      phone.timeS = Double.NEGATIVE_INFINITY;
      phone.outsideSurveyS = Double.NEGATIVE_INFINITY;
    }
    double fromS = Math.max(phone.timeS, endS - LOOK_BACK_S);
    phone.timeS = endS;
    if (ranging && endS - phone.outsideSurveyS < OUTSIDE_HOLDS_S) {
      return Optional.empty();
    }
    follow(
        phone, inOrder, fromS, (hearing, timeS) -> solve(phone, hearing.at(timeS), timeS, ranging));
    return ranging && !phone.track.isCurrent()
        ? Optional.empty()
        : Optional.ofNullable(phone.track.at(endS)).map(floor::nudged);
  }

  private void follow(
      Phone phone, List<Observation> batch, double fromS, SignalTrack.Solver solver) {
    double lastS = fromS;
    for (Observation observation : batch) {
      Heard heard = Heard.of(observation);
      if (heard != null && heard.timeS() >= lastS && heard.timeS() <= phone.timeS && knows(heard)) {
        if (heard.timeS() > lastS) {
          phone.track.advance(solver, false);
        }
        lastS = heard.timeS();
        phone.track.hear(heard);
      }
    }
    phone.track.advance(solver, true);
  }

  private boolean knows(Heard heard) {
    return losses.containsKey(heard.bssid()) || map.transmitter(heard.bssid()) != null;
  }

  private @Nullable Place solve(Phone phone, List<Heard> scan, double timeS, boolean ranging) {
    Place fix = map.isEmpty() ? null : Search.run(new FingerprintMatch(map, scan, timeS), timeS);
    return fix != null || ranging
        ? fix
        : Search.run(
            new PathLossMatch(losses, floor, phone.gain, phone.heightM, scan, timeS), timeS);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Snapshots.write(out, losses);
    Snapshots.write(out, phones);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    Snapshots.read(in, bssid -> configured(losses, bssid));
    Snapshots.read(in, forkliftId -> configured(phones, forkliftId));
  }

  private static Snapshotted configured(Map<String, ? extends Snapshotted> parts, String name) {
    Snapshotted part = parts.get(name);
    if (part == null) {
      throw new IllegalStateException("The snapshot has '" + name + "', but the site has not");
    }
    return part;
  }
}
