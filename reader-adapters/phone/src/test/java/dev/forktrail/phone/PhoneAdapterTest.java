package dev.forktrail.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.phone.PhoneUpload.Motion;
import dev.forktrail.phone.PhoneUpload.RangingResult;
import dev.forktrail.phone.PhoneUpload.ScanResult;
import dev.forktrail.phone.PhoneUpload.Sealed;
import dev.forktrail.phone.PhoneUpload.Sent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PhoneAdapterTest {
  private static final String AP = "02:00:5e:10:00:0a";
  private static final double NAN = Double.NaN;
  private final PhoneAdapter adapter = new PhoneAdapter();

  private static RangingResult range(long elapsedMs) {
    return new RangingResult(AP, 0, elapsedMs, 5_000, 250, -60, 8, 7, false);
  }

  private static PhoneUpload upload(long sequence, long sealedMs, RangingResult... ranges) {
    return upload(sequence, sealedMs, List.of(ranges), List.of(), List.of());
  }

  private static PhoneUpload upload(
      long sequence,
      long sealedMs,
      List<RangingResult> ranges,
      List<ScanResult> scans,
      List<Motion> motion) {
    Sent sent = new Sent("boot", sealedMs, 0);
    return new PhoneUpload(
        "boot", sequence, null, new Sealed(sealedMs, 0), sent, ranges, scans, motion, null);
  }

  private ObservationBatch send(PhoneUpload upload, double receivedS) {
    return adapter.toBatch("FL-1", upload, receivedS);
  }

  @Test
  void convertsAndroidsUnitsAndKeepsOnlyUsableResults() {
    var ranges =
        List.of(
            range(9_000),
            range(9_000),
            new RangingResult("02:00:5E:10:00:0A", 0, 9_500L, -750, 0, -127, 8, 1, false),
            new RangingResult(AP, 1, null, null, null, null, null, null, false),
            new RangingResult(AP, 0, 9_600L, 2_400_000, 100, -50, 8, 7, true));
    var scans = List.of(new ScanResult(AP, 8_000_000, -70, 5180));
    var motion = List.of(new Motion(9_250_000_000L, List.of(), List.of(0f, 0f, 0.5f)));
    List<Observation> expected =
        List.of(
            new Range(999, AP, 5, 0.25, -60),
            new Range(999.5, AP, -0.75, NAN, NAN),
            new Scan(998, AP, -70),
            new MotionSample(999.25, NAN, NAN, NAN, 0, 0, 0.5));
    assertThat(send(upload(3, 10_000, ranges, scans, motion), 1000))
        .isEqualTo(new ObservationBatch(Source.phone("FL-1"), "boot", 3, 1000, expected));
  }

  @Test
  void dropsACachedResultInTheNextBatchButNotInARetry() {
    send(upload(0, 10_000, range(9_000)), 1000);
    assertThat(send(upload(1, 11_000, range(9_000)), 1001).observations()).isEmpty();
    assertThat(send(upload(0, 10_000, range(9_000)), 1002).observations()).hasSize(1);
  }

  @Test
  void aSlowUploadKeepsItsTrueTime() {
    send(upload(0, 10_000), 1000);
    assertThat(send(upload(1, 11_000), 1009).watermarkS()).isCloseTo(1001, within(0.001));
  }

  @Test
  void anEarlierBootGoesByTheWallClockLessItsError() {
    long wrongWallMs = 946_684_800_000L;
    var sealed = new Sealed(500_000, wrongWallMs);
    var sent = new Sent("new", 40_000, wrongWallMs + 120_000);
    var old =
        new PhoneUpload(
            "old", 9, null, sealed, sent, List.of(range(499_000)), List.of(), List.of(), null);
    assertThat(send(old, 5000).observations().get(0).timeS()).isCloseTo(4879, within(1e-6));
  }

  @Test
  void followsOurOwnClockWhenItIsSetEitherWay() {
    double errorS = 0;
    for (int second = 0; second < 180; second++) {
      double nowS = 10_000 + second + (second < 60 ? 0 : second < 120 ? 3600 : -3600);
      errorS = send(upload(second, second * 1000L), nowS).watermarkS() - nowS;
      if (second == 119) {
        assertThat(errorS).isCloseTo(0, within(0.01));
      }
    }
    assertThat(errorS).isCloseTo(0, within(0.01));
  }

  @Property(seed = "2", tries = 50)
  void timesStayInOrderOutOfTheFutureAndConvergeUnderDriftAndDelay(@ForAll long seed) {
    Random random = new Random(seed);
    PhoneAdapter fresh = new PhoneAdapter();
    double rate = 1 + (random.nextDouble() - 0.5) * 100e-6;
    double lastS = 0;
    double receivedS = 0;
    double trueS = 0;
    for (int i = 0; i < 4000; i++) {
      long sealedMs = 60_000 + i * 500L;
      trueS = 1.8e9 + sealedMs / 1e3 * rate;
      double delayS = random.nextDouble() * (i == 0 || random.nextInt(50) == 0 ? 8 : 0.1);
      receivedS = Math.max(receivedS, trueS + delayS);
      var upload = upload(i, sealedMs, range(sealedMs - 400), range(sealedMs));
      for (Observation seen : fresh.toBatch("FL-1", upload, receivedS).observations()) {
        assertThat(seen.timeS()).isBetween(lastS, receivedS);
        lastS = seen.timeS();
      }
    }
    assertThat(lastS).isCloseTo(trueS, within(0.03));
  }

  @Test
  void aServerThatMeetsAPhoneByASlowUploadDatesItAsTheOthersDo() {
    PhoneAdapter first = new PhoneAdapter(adapter::learn);
    first.toBatch("FL-1", upload(0, 10_000), 1010);

    assertThat(send(upload(1, 10_500), 1014).watermarkS()).isCloseTo(1010.5, within(0.001));
  }

  @Test
  void aServerThatMeetsAPhoneByAnOldBacklogDatesItByItsAge() {
    var old =
        new PhoneUpload(
            "boot",
            0,
            null,
            new Sealed(10_000, 0),
            new Sent("boot", 610_000, 0),
            List.of(range(9_000)),
            List.of(),
            List.of(),
            null);

    assertThat(send(old, 5000).observations().get(0).timeS()).isCloseTo(4399, within(0.001));
  }

  @Property(seed = "3", tries = 30)
  void serversThatShareAPhoneAgreeOnItsClockAndSayLittle(@ForAll long seed) {
    Random random = new Random(seed);
    List<ClockSample> told = new ArrayList<>();
    List<PhoneAdapter> servers = List.of(new PhoneAdapter(told::add), new PhoneAdapter(told::add));
    int heard = 0;
    double lastS = 0;
    for (int i = 0; i < 2000; i++) {
      long sealedMs = 60_000 + i * 500L;
      // The second server's path is slower by 0.3 s.
      double receivedS = 1.8e9 + sealedMs / 1e3 + random.nextDouble() * 0.05 + 0.3 * (i % 2);
      double endS = servers.get(i % 2).toBatch("FL-1", upload(i, sealedMs), receivedS).watermarkS();
      if (i > 0) {
        assertThat(endS - lastS).isCloseTo(0.5, within(0.06));
      }
      lastS = endS;
      for (; heard < told.size(); heard++) {
        for (PhoneAdapter server : servers) {
          server.learn(told.get(heard));
        }
      }
    }
    assertThat(told).hasSizeLessThan(40);
  }

  @Test
  void refusalsNameTheField() {
    var noDistance = new RangingResult(AP, 0, 1L, null, null, null, null, null, false);
    var twoAxes = List.of(new Motion(1, List.of(1f, 2f), List.of()));
    var badBssid = List.of(new ScanResult("dock", 1, -60, null));
    assertRefused(upload(-1, 10), "sequence must not be negative");
    assertRefused(upload(0, 10, range(1), noDistance), "ranges[1]: distanceMm is missing");
    assertRefused(upload(0, 10, range(1_800_000_000_000L)), "ranges[0]: elapsedMs must lie");
    assertRefused(upload(0, 10, List.of(), badBssid, List.of()), "scans[0]: bssid must");
    assertRefused(upload(0, 10, List.of(), List.of(), twoAxes), "motion[0]: acceleration must");
    assertRefused(
        upload(0, 10, Collections.nCopies(10_001, range(1)), List.of(), List.of()),
        "ranges has 10001 entries; the limit is 10000");
  }

  private void assertRefused(PhoneUpload upload, String start) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> send(upload, 1000))
        .withMessageStartingWith(start);
  }
}
