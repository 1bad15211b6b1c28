package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;

/** Sends loads or survey marks, strictly in order, and dated on the server's clock. */
final class Reports {
  private static final long RETRY_MS = 5_000;

  private final Link link;
  private final Cab cab;
  private final Clocks clocks;
  private final DiskQueue queue;
  private final boolean areLoads;
  private long resumeMs;

  Reports(Link link, Cab cab, Clocks clocks, DiskQueue queue, boolean areLoads) {
    this.link = link;
    this.cab = cab;
    this.clocks = clocks;
    this.queue = queue;
    this.areLoads = areLoads;
  }

  /** Whether it made a request. */
  boolean sendNext(Receipt receipt) throws IOException {
    Entry report = clocks.elapsedMs() < resumeMs ? null : queue.firstFrom(0);
    if (report == null) {
      return false;
    }
    long ageMs = ageAtMs(receipt, report);
    if (ageMs < 0) {
      // Counting back from a later receipt, no report can lie in the server's future.
      return false;
    }
    JsonObject body = report.body;
    body.addProperty("time", receipt.serverTime.minusMillis(ageMs).toString());
    if (areLoads) {
      body.addProperty("stream", report.stream);
      body.addProperty("sequence", report.sequence);
    }
    Reply reply = link.send(link.forkliftPath + (areLoads ? "/load" : "/survey-marks"), body);
    if (reply == null) {
      return true;
    }
    if (reply.isOk()) {
      // Throws for a captive portal's page.
      Json.text(reply.json(), "forklift");
      queue.remove(report.number);
    } else if (reply.refusesContent()) {
      queue.drop(report.number);
      synchronized (cab) {
        cab.refusal = reply.detail();
      }
    } else {
      resumeMs = clocks.elapsedMs() + RETRY_MS;
    }
    return true;
  }

  /** Only the wall clock spans a reboot. */
  private long ageAtMs(Receipt receipt, Entry report) {
    if (report.stream.equals(queue.stream())) {
      return receipt.elapsedMs - report.elapsedMs;
    }
    long receiptWallMs = clocks.wallMs() - (clocks.elapsedMs() - receipt.elapsedMs);
    return Math.max(0, receiptWallMs - report.wallMs);
  }
}
