package dev.forktrail.engine.health;

import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.HealthChanged.Phase;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns symptoms, which may come and go, into problems that do not flap. */
final class ProblemBoard implements Snapshotted {
  private static final double ENDS_AFTER_S = 5;

  /** A problem that is back so soon after its end must stay away for longer to end again. */
  private static final double RELAPSE_WITHIN_S = 600;

  private static final double RELAPSE_ENDS_AFTER_S = 120;
  private static final double UPDATE_EVERY_S = 10;

  /** A symptom that is there more than a fifth of the time adds up to a problem. */
  private static final double FORGIVENESS = 0.25;

  private static final Comparator<Symptom> SAME_PROBLEM =
      Comparator.comparing(Symptom::device, Device.ORDER)
          .thenComparing(symptom -> symptom.trouble().family());

  private final Map<Symptom, Case> cases = new TreeMap<>(SAME_PROBLEM);

  /** Takes all that shows now, {@code stepS} after the last look. */
  List<HealthChanged> look(double timeS, double stepS, List<Symptom> symptoms) {
    Map<Symptom, Symptom> showing = new TreeMap<>(SAME_PROBLEM);
    for (Symptom symptom : symptoms) {
      showing.putIfAbsent(symptom, symptom);
      cases.computeIfAbsent(symptom, first -> new Case(new HealthProblem(first, timeS)));
    }
    List<HealthChanged> changes = new ArrayList<>();
    cases.forEach(
        (key, each) -> {
          Symptom now = showing.get(key);
          Phase phase = now == null ? each.absent(stepS) : each.present(now, timeS, stepS);
          if (phase != null) {
            changes.add(new HealthChanged(timeS, phase, each.problem));
          }
        });
    cases.values().removeIf(each -> !each.open && each.levelS == 0 && each.probationS == 0);
    return changes;
  }

  /** Takes over a problem that an earlier engine began, so that it also ends. */
  void resume(HealthProblem problem) {
    var resumed = new Case(problem);
    resumed.open = true;
    // The watchers start from nothing, and get the longer time to find it again.
    resumed.probationS = RELAPSE_WITHIN_S;
    cases.put(problem.symptom(), resumed);
  }

  private static final class Case {
    HealthProblem problem;
    boolean open;
    double levelS;
    double absentS;
    double untoldS;
    double probationS;

    Case(HealthProblem problem) {
      this.problem = problem;
    }

    @Nullable Phase present(Symptom now, double timeS, double stepS) {
      absentS = 0;
      if (!open) {
        problem = new HealthProblem(now, levelS == 0 ? timeS : problem.sinceS());
        levelS += stepS;
        untoldS = 0;
        open = levelS > now.trouble().patienceS;
        return open ? Phase.BEGAN : null;
      }
      untoldS += stepS;
      if (untoldS < UPDATE_EVERY_S || now.equals(problem.symptom())) {
        return null;
      }
      untoldS = 0;
      problem = new HealthProblem(now, problem.sinceS());
      return Phase.UPDATED;
    }

    @Nullable Phase absent(double stepS) {
      absentS += stepS;
      if (!open) {
        levelS = Math.max(0, levelS - FORGIVENESS * stepS);
        probationS = Math.max(0, probationS - stepS);
        return null;
      }

      if (absentS < (probationS > 0 ? RELAPSE_ENDS_AFTER_S : ENDS_AFTER_S)) {
        return null;
      }
      open = false;
      levelS = 0;
      probationS = RELAPSE_WITHIN_S;
      return Phase.ENDED;
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(cases.size());
    for (Case each : cases.values()) {
      each.problem.symptom().writeTo(out);
      out.writeDouble(each.problem.sinceS());
      out.writeBoolean(each.open);
      out.writeDouble(each.levelS);
      out.writeDouble(each.absentS);
      out.writeDouble(each.untoldS);
      out.writeDouble(each.probationS);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      var each = new Case(new HealthProblem(Symptom.read(in), in.readDouble()));
      each.open = in.readBoolean();
      each.levelS = in.readDouble();
      each.absentS = in.readDouble();
      each.untoldS = in.readDouble();
      each.probationS = in.readDouble();
      cases.put(each.problem.symptom(), each);
    }
  }
}
