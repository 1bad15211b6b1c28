package dev.forktrail.engine.photocell;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Scores every gate that has photocells. It never changes a verdict. */
public final class PhotocellWatch implements Snapshotted {
  private Map<String, Referee> referees = new TreeMap<>();

  public void configure(SiteModel site) {
    Map<String, Referee> next = new TreeMap<>();
    for (Gate gate : site.gates()) {
      if (gate.reader() != null && gate.photocells() != null) {
        Referee known = referees.get(gate.id());
        boolean same =
            known != null
                && known.reader.equals(gate.reader())
                && known.wiring.equals(gate.photocells());
        next.put(
            gate.id(), same ? known : new Referee(gate.id(), gate.reader(), gate.photocells()));
      }
    }
    referees = next;
  }

  /** Takes a reader's batch with the crossings that it ended, which may be a neighbour's. */
  public List<PassJudged> accept(ObservationBatch batch, List<Crossing> crossings) {
    List<PassJudged> judged = new ArrayList<>();
    for (Referee referee : referees.values()) {
      crossings.forEach(referee::expect);
      if (referee.reader.equals(batch.source().id())) {
        judged.addAll(referee.take(batch));
      }
    }
    return judged;
  }

  public List<Symptom> symptoms() {
    return referees.entrySet().stream()
        .filter(gate -> gate.getValue().isBlocked())
        .map(
            gate ->
                new Symptom(
                    Device.gate(gate.getKey()),
                    Trouble.BEAM_BLOCKED,
                    "A beam has been broken for over five minutes"))
        .toList();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Referee referee : referees.values()) {
      referee.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Referee referee : referees.values()) {
      referee.readFrom(in);
    }
  }
}
