package dev.forktrail.llrp;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.site.Reader;
import java.io.IOException;
import java.net.Socket;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/**
 * The conversation of {@link ReaderClient} on the caller's thread and clock, for runs that are
 * faster than real time. Time starts at 0. It never reconnects, and fails on any reader notice.
 */
public final class SteppedClient implements AutoCloseable {
  private static final double POLL_S = Link.POLL_MS / 1e3;

  private final Socket socket;
  private final Link link;
  private final ReadBatcher batcher;
  private final Session session;
  private double nowS;

  /**
   * Returns once the reader is reading.
   *
   * @param sink takes each batch, with the time at which it was sent
   */
  public SteppedClient(
      Reader reader, Set<Integer> antennaPorts, ObjDoubleConsumer<ObservationBatch> sink)
      throws IOException {
    Toolkit.silence();
    int silenceMs = Timing.STANDARD.silenceMs();
    Consumer<String> refuse =
        notice -> {
          throw new IllegalStateException("Reader " + reader.id() + ": " + notice);
        };
    var vitals = new Vitals(antennaPorts, "");
    batcher =
        new ReadBatcher(Source.reader(reader.id()), "stepped", b -> sink.accept(b, nowS), vitals);
    socket = new Socket(reader.host(), reader.port());
    try {
      link = new Link(socket, socket, silenceMs, () -> nowS, Throttle.none());
      session = new Session(link, batcher, silenceMs, vitals, refuse);
      new Setup(session, vitals, antennaPorts).startInventory(reader.powerDbm());
    } catch (IOException | RuntimeException e) {
      socket.close();
      throw e;
    }
  }

  /** Waits for the reader's next message, and takes it to have come at the given time. */
  public void receive(double arrivalS) throws IOException {
    idleUntil(arrivalS);
    nowS = arrivalS;
    Frame frame = link.poll();
    while (frame == null) {
      frame = link.poll();
    }
    session.handle(frame, arrivalS);
    batcher.sendIfDue(nowS);
  }

  /** Lets time pass with nothing on the wire, waking as often as a socket's timeout would. */
  public void idleUntil(double timeS) {
    while (nowS + POLL_S <= timeS) {
      nowS += POLL_S;
      batcher.caughtUp();
      batcher.sendIfDue(nowS);
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
