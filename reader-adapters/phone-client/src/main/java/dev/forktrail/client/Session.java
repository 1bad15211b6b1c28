package dev.forktrail.client;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An enrolled phone at work: it takes Android's raw values, queues them and uploads them. Open one
 * at a time on a folder. Any thread may call it, and only {@link #step} waits for the network.
 */
public final class Session implements Closeable {
  /** Ask both motion sensors for this period. Their values are averaged to 25 Hz. */
  public static final int SENSOR_PERIOD_US = 20_000;

  /** Android allows an app four scans in two minutes. */
  public static final long SCAN_PERIOD_MS = 30_500;

  /** Past this size on disk, the oldest batches are dropped. */
  public static final long QUEUE_LIMIT_BYTES = 128L << 20;

  /** What a technician says of a survey point. */
  public enum Mark {
    STANDING,
    LEAVING,
    ARRIVED
  }

  private final Clocks clocks;
  private final Cab cab;
  private final Outbox outbox;
  private final Recorder recorder;
  private final Uploader uploader;
  private final Workers workers;

  /**
   * The folder keeps a queue for each forklift, so that enrolling again loses and mixes nothing.
   */
  public Session(File folder, Enrolment enrolment, String model, Clocks clocks) throws IOException {
    this(folder, enrolment, model, clocks, QUEUE_LIMIT_BYTES);
  }

  Session(File folder, Enrolment enrolment, String model, Clocks clocks, long limitBytes)
      throws IOException {
    File own = new File(folder, enrolment.site + "+" + enrolment.forklift);
    this.clocks = clocks;
    cab = new Cab(enrolment);
    outbox = new Outbox(own, clocks, limitBytes);
    recorder = new Recorder(cab, outbox, clocks, model);
    uploader = new Uploader(enrolment, own, cab, outbox, clocks);
    workers = new Workers(recorder, uploader);
  }

  /** Seals and uploads on two threads of its own until {@link #close}. */
  public void start() {
    workers.start();
  }

  /** Instead of {@link #start}: seals a batch if one is due, and makes one request if any is. */
  public boolean step() {
    recorder.sealIfDue();
    return uploader.step();
  }

  /** A {@code RangingResult} with status 0. */
  public void onRange(
      String bssid,
      long elapsedMs,
      int distanceMm,
      int distanceStdDevMm,
      int rssiDbm,
      int attempted,
      int successful,
      boolean oneSided) {
    recorder.range(
        new Range(
            bssid,
            elapsedMs,
            distanceMm,
            distanceStdDevMm,
            rssiDbm,
            attempted,
            successful,
            oneSided));
  }

  /** A {@code RangingResult} with any other status. */
  public void onRangeFailed(String bssid, int status) {
    recorder.failure(bssid, status);
  }

  /** A {@code ScanResult}; {@code responder} is its {@code is80211mcResponder}. */
  public void onScan(
      String bssid, long elapsedUs, int rssiDbm, int frequencyMhz, boolean responder) {
    recorder.scan(bssid, elapsedUs, rssiDbm, frequencyMhz, responder);
  }

  /** In m/s² with gravity, at {@code SensorEvent.timestamp}. */
  public void onAcceleration(long sensorNs, float x, float y, float z) {
    recorder.motion(true, sensorNs, new float[] {x, y, z});
  }

  /** In rad/s, at {@code SensorEvent.timestamp}. */
  public void onRotation(long sensorNs, float x, float y, float z) {
    recorder.motion(false, sensorNs, new float[] {x, y, z});
  }

  /**
   * The lower-case BSSIDs to range to now, or none if it is not time. Ask every 50 ms or so while
   * no request is under way.
   *
   * @param addressable those for which Android can build a request; null for all
   */
  public List<String> nextRanging(int maxPeers, @Nullable Collection<String> addressable) {
    synchronized (cab) {
      return cab.nextRanging(maxPeers, addressable, clocks.elapsedMs());
    }
  }

  /** The forks took up these SSCCs, in any spelling, or with none given, an unknown load. */
  public void load(List<String> ssccs) {
    recorder.load(true, ssccs);
  }

  /** The forks put down these SSCCs, or with none given, everything. */
  public void unload(List<String> ssccs) {
    recorder.load(false, ssccs);
  }

  /** Unloads a scanned pallet if it is on the forks, and loads it otherwise. */
  public void onBarcode(String barcode) {
    boolean carried;
    synchronized (cab) {
      carried = cab.forks.carries(barcode);
    }
    recorder.load(!carried, Collections.singletonList(barcode));
  }

  /** A survey ranges fast even at rest, and also to responders that the site does not list. */
  public void setSurveying(boolean surveying) {
    synchronized (cab) {
      cab.surveying = surveying;
    }
  }

  public void mark(Mark kind, String point) {
    recorder.mark(kind, point);
  }

  public DriverView view() {
    synchronized (cab) {
      return new DriverView(cab, outbox, clocks.elapsedMs());
    }
  }

  /** The present warnings that no earlier call has returned. */
  public List<DriverView.Warning> takeWarningsToSound() {
    synchronized (cab) {
      return cab.takeUnsounded(clocks.elapsedMs());
    }
  }

  /** Saves what is not sealed yet, and stops. It does not wait for a request under way. */
  @Override
  public void close() {
    workers.stop();
    recorder.seal(false);
    outbox.close();
  }
}
