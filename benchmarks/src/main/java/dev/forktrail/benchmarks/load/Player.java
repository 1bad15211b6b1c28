package dev.forktrail.benchmarks.load;

import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;

/** Plays a tape to the server in real time, whether or not the server keeps up. */
final class Player implements PhoneLink.Listener {
  private static final double STEP_S = 0.005;

  /** Each read is a message of its own, and a gate's messages of 20 ms leave in one packet. */
  private static final int STEPS_PER_PACKET = 4;

  private static final double LAST_ANSWERS_S = 20;

  private final Selector selector = Selector.open();
  private final List<PhoneLink> phones = new ArrayList<>();
  private final List<SimulatedReader> readers;
  private final RunClock clock;
  private final Tally tally;

  Player(LoadedSite site, RunClock clock, Tally tally) throws IOException {
    this.clock = clock;
    this.tally = tally;
    readers = site.readers;
    for (int forklift = 0; forklift < site.phoneTokens.size(); forklift++) {
      String token = site.phoneTokens.get(forklift);
      phones.add(new PhoneLink(site.uploads(forklift), token, selector, clock, this));
    }
  }

  void play(Tape tape, double untilS) throws IOException {
    try (selector) {
      Cue cue = tape.next();
      double nowS = 0;
      for (int step = 0; nowS < untilS + LAST_ANSWERS_S; step++) {
        clock.sleepUntil(nowS + STEP_S);
        nowS = clock.nowS();
        for (; cue != null && cue.timeS() <= Math.min(nowS, untilS); cue = tape.next()) {
          perform(cue);
        }
        sendPackets(step, nowS);
        selector.selectNow(key -> ((PhoneLink) key.attachment()).receive());
        for (PhoneLink phone : phones) {
          phone.send(nowS);
        }
        if (nowS > untilS + 2 && phones.stream().allMatch(PhoneLink::isIdle)) {
          break;
        }
      }
    } finally {
      phones.forEach(PhoneLink::close);
    }
  }

  private void perform(Cue cue) {
    if (cue instanceof Cue.TagReply reply) {
      boolean sent = readers.get(reply.gate()).hear(reply.read(), clock.toEpochS(cue.timeS()));
      (sent ? tally.reads : tally.readsOverflowed).incrementAndGet();
    } else if (cue instanceof Cue.Batch batch) {
      phones.get(batch.forklift()).add(batch);
      tally.batches.incrementAndGet();
      tally.ranges.addAndGet(batch.ranges());
    } else if (cue instanceof Cue.Passage passage) {
      tally.passages.incrementAndGet();
      tally.loadedPassages.addAndGet(passage.loaded() ? 1 : 0);
    }
  }

  private void sendPackets(int step, double nowS) {
    for (int gate = step % STEPS_PER_PACKET; gate < readers.size(); gate += STEPS_PER_PACKET) {
      SimulatedReader reader = readers.get(gate);
      reader.tick(clock.toEpochS(nowS));
      reader.hold(false);
      reader.hold(true);
    }
  }

  @Override
  public void stored(Cue.Batch batch, int sequence) {
    tally.receipts.note(batch.forklift(), sequence, clock.nowS());
  }

  @Override
  public void failed(String why) {
    tally.failedUploads.incrementAndGet();
    tally.lastFailure = why;
  }
}
