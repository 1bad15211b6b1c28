package dev.forktrail.phone;

import static dev.forktrail.phone.UploadRules.orEmpty;
import static java.util.Objects.requireNonNull;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.phone.PhoneUpload.Motion;
import dev.forktrail.phone.PhoneUpload.RangingResult;
import dev.forktrail.phone.PhoneUpload.ScanResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What we remember of one forklift's phone between uploads. */
final class Phone {
  /** Android's {@code WifiInfo.INVALID_RSSI}. */
  private static final int INVALID_RSSI_DBM = -127;

  private final Source source;
  private final RecentMap<String, BootClock> clocks = new RecentMap<>(4);
  private final Repeats rangeRepeats = new Repeats();
  private final Repeats scanRepeats = new Repeats();

  Phone(String forkliftId) {
    source = Source.phone(forkliftId);
  }

  synchronized void learn(ClockSample sample) {
    clocks.get(sample.bootId(), BootClock::new).adopt(sample.offsetS(), sample.receivedS());
  }

  synchronized ObservationBatch toBatch(
      PhoneUpload upload, double receivedS, Consumer<ClockSample> news) {
    BootClock clock = clocks.get(upload.sent().bootId(), BootClock::new);
    DoubleUnaryOperator toOurs = clock.mappingFor(upload, receivedS);
    double sampleS = BootClock.sampleOf(upload, receivedS);
    if (clock.isNews(sampleS, receivedS)) {
      news.accept(new ClockSample(source.id(), upload.sent().bootId(), sampleS, receivedS));
    }
    List<Observation> observations = new ArrayList<>();
    addRanges(upload, toOurs, observations);
    addScans(upload, toOurs, observations);
    for (Motion motion : orEmpty(upload.motion())) {
      double[] a = axes(motion.acceleration());
      double[] g = axes(motion.rotation());
      if (!Double.isNaN(a[0]) || !Double.isNaN(g[0])) {
        double timeS = toOurs.applyAsDouble(motion.elapsedNs() / 1e9);
        observations.add(new MotionSample(timeS, a[0], a[1], a[2], g[0], g[1], g[2]));
      }
    }
    double watermarkS = toOurs.applyAsDouble(upload.sealed().elapsedMs() / 1e3);
    return new ObservationBatch(
        source, upload.bootId(), upload.sequence(), watermarkS, observations);
  }

  private void addRanges(PhoneUpload upload, DoubleUnaryOperator toOurs, List<Observation> out) {
    Repeats.Filter filter = rangeRepeats.filterFor(upload);
    for (RangingResult result : orEmpty(upload.ranges())) {
      // A one-sided range includes the access point's turnaround: hundreds of metres.
      if (result.status() != 0 || result.oneSided()) {
        continue;
      }
      String bssid = result.bssid().toLowerCase(Locale.ROOT);
      long elapsedMs = requireNonNull(result.elapsedMs());
      if (filter.isNew(bssid, elapsedMs)) {
        double timeS = toOurs.applyAsDouble(elapsedMs / 1e3);
        double rangeM = requireNonNull(result.distanceMm()) / 1e3;
        out.add(new Range(timeS, bssid, rangeM, deviationM(result), rssiDbm(result.rssiDbm())));
      }
    }
  }

  private void addScans(PhoneUpload upload, DoubleUnaryOperator toOurs, List<Observation> out) {
    Repeats.Filter filter = scanRepeats.filterFor(upload);
    for (ScanResult scan : orEmpty(upload.scans())) {
      String bssid = scan.bssid().toLowerCase(Locale.ROOT);
      double rssiDbm = rssiDbm(scan.rssiDbm());
      if (!Double.isNaN(rssiDbm) && filter.isNew(bssid, scan.elapsedUs())) {
        out.add(new Scan(toOurs.applyAsDouble(scan.elapsedUs() / 1e6), bssid, rssiDbm));
      }
    }
  }

  /** A spread takes two samples; with fewer, Android reports 0. */
  private static double deviationM(RangingResult result) {
    Integer deviationMm = result.distanceStdDevMm();
    boolean oneSample = Integer.valueOf(1).equals(result.successful());
    return deviationMm == null || deviationMm <= 0 || oneSample ? Double.NaN : deviationMm / 1e3;
  }

  private static double rssiDbm(@Nullable Integer raw) {
    return raw == null || raw <= INVALID_RSSI_DBM || raw >= 0 ? Double.NaN : raw;
  }

  private static double[] axes(@Nullable List<Float> xyz) {
    return xyz == null || xyz.isEmpty()
        ? new double[] {Double.NaN, Double.NaN, Double.NaN}
        : new double[] {xyz.get(0), xyz.get(1), xyz.get(2)};
  }
}
