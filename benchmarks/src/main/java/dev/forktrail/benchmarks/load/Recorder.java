package dev.forktrail.benchmarks.load;

import dev.forktrail.simulator.CrowdedWorld;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.traffic.Pass;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a simulated world into cues, one second at a time. */
final class Recorder implements Measurements {
  private final CrowdedWorld world;
  private final Cadence cadence;
  private final List<ArrayDeque<OpenBatch>> open = new ArrayList<>();
  private final int[] sealed;
  private final List<Cue> cues = new ArrayList<>();

  Recorder(Size size) {
    world = size.newWorld();
    cadence = new Cadence(size.forklifts());
    sealed = new int[size.forklifts()];
    for (int forklift = 0; forklift < size.forklifts(); forklift++) {
      open.add(new ArrayDeque<>(List.of(new OpenBatch(), new OpenBatch())));
    }
  }

  byte[] nextSecond() throws IOException {
    for (int tick = 0; tick < CrowdedWorld.TICKS_PER_S; tick++) {
      for (Pass pass : world.tick(this)) {
        if (!pass.action().equals("NONE")) {
          cues.add(new Cue.Passage(world.nowS(), !pass.pallets().isEmpty()));
        }
      }
      sealDueBatches();
    }
    cues.sort(Comparator.comparingDouble(Cue::timeS));
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    for (Cue cue : cues) {
      cue.writeTo(out);
    }
    cues.clear();
    return bytes.toByteArray();
  }

  private void sealDueBatches() {
    for (int forklift = 0; forklift < sealed.length; forklift++) {
      double dueS = cadence.dueS(forklift, sealed[forklift]);
      if (dueS <= world.nowS()) {
        cues.add(open.get(forklift).removeFirst().seal(forklift, dueS));
        open.get(forklift).add(new OpenBatch());
        sealed[forklift]++;
      }
    }
  }

  /** A tick can reach past the end of a batch. */
  private OpenBatch batchAt(int forklift, double timeS) {
    boolean inTime = timeS <= cadence.dueS(forklift, sealed[forklift]);
    return inTime ? open.get(forklift).getFirst() : open.get(forklift).getLast();
  }

  @Override
  public void read(int gate, Read read) {
    cues.add(new Cue.TagReply(gate, read));
  }

  @Override
  public void ranging(int forklift, Ranging ranging) {
    batchAt(forklift, ranging.timeS()).add(ranging);
  }

  @Override
  public void beacon(int forklift, Beacon beacon) {
    batchAt(forklift, beacon.timeS()).add(beacon);
  }

  @Override
  public void motion(int forklift, Motion motion) {
    batchAt(forklift, motion.timeS()).add(motion);
  }
}
