package dev.forktrail.client;

import com.google.gson.JsonObject;
import dev.forktrail.client.DriverView.Connection;
import java.io.File;
import java.io.IOException;

/** Empties the outbox, one request at a time. Only an answered batch opens the way for the rest. */
final class Uploader {
  private final Cab cab;
  private final Outbox outbox;
  private final Clocks clocks;
  private final Link link;
  private final Lookups lookups;
  private final Reports loads;
  private final Reports marks;

  /** Batches get at least every other turn, however slow the network is. */
  private boolean batchesTurn;

  Uploader(Enrolment enrolment, File folder, Cab cab, Outbox outbox, Clocks clocks)
      throws IOException {
    this.cab = cab;
    this.outbox = outbox;
    this.clocks = clocks;
    link = new Link(enrolment, cab, clocks);
    lookups = new Lookups(link, cab, outbox.loads, clocks, new File(folder, "settings.json"));
    loads = new Reports(link, cab, clocks, outbox.loads, true);
    marks = new Reports(link, cab, clocks, outbox.marks, false);
  }

  /** Whether it made a request. */
  synchronized boolean step() {
    if (link.isPaused()) {
      return false;
    }
    try {
      batchesTurn = !batchesTurn;
      return batchesTurn ? sendBatch() || sendOther() : sendOther() || sendBatch();
    } catch (IOException | RuntimeException e) {
      // Android's network stack also throws unchecked exceptions, and uploads must go on.
      link.failed(e.getMessage() == null ? e.toString() : e.getMessage(), 0);
      return true;
    }
  }

  private boolean sendOther() throws IOException {
    Receipt receipt;
    synchronized (cab) {
      receipt = cab.connection == Connection.ONLINE ? cab.receipt : null;
    }
    if (receipt == null) {
      return false;
    }
    if (loads.sendNext(receipt)) {
      lookups.refreshLoad();
      return true;
    }
    return marks.sendNext(receipt) || lookups.fetchNext();
  }

  private boolean sendBatch() throws IOException {
    Entry batch = outbox.nextBatch();
    if (batch == null) {
      return false;
    }
    Reply reply = link.send(link.forkliftPath + "/batches", upload(batch));
    if (reply == null) {
      return true;
    }
    if (reply.isOk()) {
      acknowledge(batch, reply.json());
    } else if (reply.refusesContent()) {
      outbox.batches.drop(batch.number);
      link.note(Connection.ONLINE, "The server refused a batch: " + reply.detail());
    } else {
      if (reply.status == 500) {
        outbox.skip(batch);
      }
      link.failed(reply.detail(), reply.retryAfterMs);
    }
    return true;
  }

  private void acknowledge(Entry batch, JsonObject answer) throws IOException {
    // A captive portal says 200 to anything.
    if (!batch.stream.equals(Json.optionalText(answer, "bootId"))
        || Json.whole(answer, "sequence") != batch.sequence) {
      throw new IOException("The answer is not the server's receipt for this batch");
    }
    outbox.batches.remove(batch.number);
    Receipt receipt = new Receipt(answer, clocks.elapsedMs());
    synchronized (cab) {
      cab.receipt = receipt;
    }
    link.succeeded();
  }

  private JsonObject upload(Entry batch) {
    JsonObject upload = batch.body;
    upload.addProperty("bootId", batch.stream);
    upload.addProperty("sequence", batch.sequence);
    upload.addProperty("droppedBatches", outbox.batches.dropped());
    upload.add("sealed", stamp(batch.elapsedMs, batch.wallMs));
    JsonObject sent = stamp(clocks.elapsedMs(), clocks.wallMs());
    sent.addProperty("bootId", outbox.batches.stream());
    upload.add("sent", sent);
    return upload;
  }

  private static JsonObject stamp(long elapsedMs, long wallMs) {
    JsonObject stamp = new JsonObject();
    stamp.addProperty("elapsedMs", elapsedMs);
    stamp.addProperty("wallMs", wallMs);
    return stamp;
  }
}
