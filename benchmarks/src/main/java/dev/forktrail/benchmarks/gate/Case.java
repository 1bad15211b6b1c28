package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.simulator.traffic.Manoeuvre;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A true visit to a gate, and the verdicts about it.
 *
 * @param forklift absent for a hand truck
 * @param action IN, OUT or NONE
 * @param load EPCs, sorted
 */
record Case(
    String gate,
    @Nullable String forklift,
    String action,
    double startS,
    double endS,
    double speedMps,
    Manoeuvre manoeuvre,
    List<String> load,
    List<Verdict> verdicts) {
  /** Tags can be heard a little beyond the stretch that the truth calls a visit. */
  private static final double SLACK_S = 3;

  static Case of(Pass pass) {
    return new Case(
        pass.gate(),
        pass.forklift().isHandTruck() ? null : pass.forklift().id(),
        pass.action(),
        pass.startS(),
        pass.endS(),
        pass.topSpeedMps(),
        pass.manoeuvre(),
        pass.pallets().stream().map(Pallet::epc).sorted().toList(),
        new ArrayList<>());
  }

  boolean crosses() {
    return !action.equals("NONE");
  }

  boolean spans(double timeS) {
    return timeS >= startS - SLACK_S && timeS <= endS + SLACK_S;
  }

  /** Whether the crossing names this forklift, or else some of this load, here and now. */
  boolean concerns(Crossing crossing) {
    return spans(crossing.timeS())
        && crossing.gate().equals(gate)
        && (crossing.forklift() == null
            ? crossing.tags().stream().anyMatch(load::contains)
            : crossing.forklift().equals(forklift));
  }

  Outcome outcome() {
    List<Crossing> firm = verdicts.stream().filter(Verdict::isFirm).map(Verdict::crossing).toList();
    boolean doubted = firm.size() < verdicts.size();
    if (!crosses()) {
      return !firm.isEmpty() ? Outcome.INVENTED : doubted ? Outcome.UNCERTAIN : Outcome.RIGHT;
    }
    if (firm.stream().anyMatch(crossing -> !crossing.action().name().equals(action))) {
      return Outcome.REVERSED;
    }
    List<Crossing> own = firm.stream().filter(c -> Objects.equals(c.forklift(), forklift)).toList();
    if (forklift != null && own.size() > 1) {
      return Outcome.INVENTED;
    }
    if (doubted) {
      return Outcome.UNCERTAIN;
    }
    if (own.isEmpty()) {
      return Outcome.MISSED;
    }
    List<String> named = own.stream().flatMap(c -> c.tags().stream()).sorted().toList();
    return own.size() == firm.size() && named.equals(load) ? Outcome.RIGHT : Outcome.PALLETS;
  }

  String describe(List<Long> readsOfLoad) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "%s %s %.1f-%.1f s: %s %s, %s at %.1f m/s, with %s read %s times",
            outcome(),
            gate,
            startS,
            endS,
            forklift == null ? "no forklift" : forklift,
            action,
            manoeuvre.label(),
            speedMps,
            load,
            readsOfLoad));
    verdicts.forEach(verdict -> text.append("\n    said ").append(verdict.describe()));
    return text.toString();
  }
}
