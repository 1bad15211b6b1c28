package dev.forktrail.llrp;

import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.messages.CLOSE_CONNECTION;
import org.llrp.ltk.types.LLRPMessage;

/** The conversation on one connection. Reports and keepalives may come at any point of it. */
final class Session {
  private static final int FAREWELL_MS = 1_000;
  private static final int BACKLOG_MS = 60_000;
  private static final int ANOTHER_CLIENT_KNOCKED = 4;

  private final Link link;
  private final ReadBatcher batcher;
  private final int answerMs;
  private final Consumer<String> notices;
  private ChannelTable channels = ChannelTable.UNKNOWN;
  private final Vitals vitals;
  private int onlyPort;
  private long reportedNs = System.nanoTime();
  private boolean greeted;
  private boolean reading;
  private int lastId;

  Session(Link link, ReadBatcher batcher, int answerMs, Vitals vitals, Consumer<String> notices) {
    this.vitals = vitals;
    this.link = link;
    this.batcher = batcher;
    this.answerMs = answerMs;
    this.notices = notices;
  }

  /** The reader speaks first, and we may send nothing before. */
  void awaitGreeting() throws IOException {
    long startNs = System.nanoTime();
    while (!greeted) {
      step();
      if (!greeted && Link.msSince(startNs) > answerMs) {
        throw new LlrpException(
            Cause.SILENT,
            "the reader sent no greeting; check that it is in LLRP mode, and whether it expects TLS");
      }
    }
  }

  /** Reads that name no antenna get the port, which is 0 unless only one is in use. */
  void expect(ChannelTable table, int port) {
    channels = table;
    onlyPort = port;
  }

  /** Sends a message that has no answer. */
  void tell(LLRPMessage message) throws IOException {
    link.send(message, ++lastId);
  }

  /** Returns the reader's words if it refuses, else null. */
  @Nullable String ask(LLRPMessage request) throws IOException {
    return exchange(request, answerMs).refusal();
  }

  /** Fails if the reader refuses. */
  Frame demand(LLRPMessage request) throws IOException {
    Response response = exchange(request, answerMs);
    if (response.refusal() != null) {
      throw new LlrpException(
          Cause.REQUEST_REFUSED,
          "the reader refused " + request.getName() + " (" + response.refusal() + ")");
    }
    return response.frame();
  }

  /** While the radio is on, a keepalive vouches that no tag was read. */
  void radio(boolean on) {
    reading = on;
  }

  boolean isRadioOn() {
    return reading;
  }

  long msSinceReport() {
    return Link.msSince(reportedNs);
  }

  void takeLeave() throws IOException {
    reading = false;
    exchange(Requests.deleteRoSpecs(), FAREWELL_MS);
    exchange(new CLOSE_CONNECTION(), FAREWELL_MS);
  }

  Response exchange(LLRPMessage request) throws IOException {
    return exchange(request, answerMs);
  }

  private Response exchange(LLRPMessage request, int patienceMs) throws IOException {
    tell(request);
    long startNs = System.nanoTime();
    long throttledBeforeMs = link.throttledMs();
    // The answer may wait behind a backlog that we ourselves take slowly.
    while (Link.msSince(startNs)
        <= patienceMs + Math.min(link.throttledMs() - throttledBeforeMs, BACKLOG_MS)) {
      Frame answer = step();
      // A reader that could not parse the request may not know its id.
      if (answer != null
          && (answer.id() == lastId
              || (answer.id() == 0 && answer.type() == Frame.ERROR_MESSAGE))) {
        return Response.decode(answer);
      }
    }
    throw new LlrpException(Cause.SILENT, "the reader did not answer " + request.getName());
  }

  /** Takes the next message, if one comes soon, and returns it if it is an answer. */
  @Nullable Frame step() throws IOException {
    Frame frame = link.poll();
    Frame answer = null;
    if (frame != null) {
      answer = handle(frame, link.arrivalS());
    } else if (link.paused()) {
      batcher.caughtUp();
    }
    batcher.sendIfDue(link.timeS());
    return answer;
  }

  /** Handles what the reader sends unasked, and returns anything else. */
  @Nullable Frame handle(Frame frame, double arrivalS) throws IOException {
    switch (frame.type()) {
      case Frame.RO_ACCESS_REPORT -> onReport(frame, arrivalS);
      case Frame.KEEPALIVE -> onKeepalive(frame, arrivalS);
      case Frame.READER_EVENT -> onEvent(frame, arrivalS);
      default -> {
        return frame;
      }
    }
    return null;
  }

  private void onReport(Frame frame, double arrivalS) {
    List<TagReport> reports = new ArrayList<>();
    try {
      TagReportDecoder.decode(frame, report -> reports.add(report.orAntenna(onlyPort)));
    } catch (LlrpException e) {
      // The frame's length was sound, so the stream is still in step.
      notices.accept("the rest of a malformed tag report was skipped (" + e.getMessage() + ")");
    }
    batcher.add(reports, channels, arrivalS);
    reportedNs = System.nanoTime();
  }

  private void onKeepalive(Frame frame, double arrivalS) throws IOException {
    if (greeted) {
      link.acknowledgeKeepalive(frame.id());
    }
    // With the radio off, silence says nothing about tags.
    if (reading) {
      batcher.keepalive(arrivalS);
    }
  }

  private void onEvent(Frame frame, double arrivalS) throws LlrpException {
    ReaderEvent event;
    try {
      event = ReaderEvent.decode(frame);
    } catch (LlrpException e) {
      if (!greeted) {
        throw e;
      }
      notices.accept("a malformed event was skipped");
      return;
    }
    if (event.time != null) {
      batcher.learn(event.time, arrivalS);
    }
    Integer status = event.connectionStatus;
    if (status != null && !greeted) {
      onGreeting(status);
    } else if (status != null && status == ANOTHER_CLIENT_KNOCKED) {
      notices.accept("another client tried to connect");
    }
    if (event.notice != null) {
      notices.accept(event.notice);
    }
    if (event.input != null) {
      batcher.add(
          new InputChange(
              batcher.oursS(event.time, arrivalS), event.input.port(), event.input.on()));
    }
    if (event.antenna != null) {
      vitals.antenna(event.antenna.port(), event.antenna.on());
    }
    if (event.overflow) {
      vitals.overflowed(arrivalS);
    }
    if (event.inventoryRuns != null) {
      reading = event.inventoryRuns;
    }
    if (event.closing) {
      throw new LlrpException(
          Cause.DISCONNECTED, "the reader announced that it is closing the connection");
    }
  }

  private void onGreeting(int status) throws LlrpException {
    switch (status) {
      case 0 -> greeted = true;
      case 1, 2 ->
          throw new LlrpException(
              Cause.HELD_BY_ANOTHER_CLIENT, "another client holds the reader; disconnect that one");
      default ->
          throw new LlrpException(Cause.REFUSED, "the reader turned us away with status " + status);
    }
  }
}
