package dev.forktrail.benchmarks.track;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.benchmarks.track.TrueConflicts.Found;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Pose;
import dev.forktrail.simulator.traffic.StagedEncounter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a scenario staged, what its true paths hold, and what the engine found from phones. */
record NearMissRun(List<StagedEncounter> acts, List<Found> truth, List<NearMiss> reported) {
  static NearMissRun of(Scenario scenario, int durationS) throws IOException {
    var world = new SteppedWorld(scenario);
    SiteModel site = SimulatedSite.parse(world.siteJson());
    SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
    engine.configure(site);
    List<List<Pose>> poses = new ArrayList<>();
    List<NearMiss> reported = new ArrayList<>();
    for (int sequence = 1; world.nowS() < durationS; sequence++) {
      var frame = new Frame(site, sequence * Frame.LENGTH_S, true);
      while (world.nowS() < frame.endS) {
        if (world.nowS() > poses.size() * TrueConflicts.STEP_S - 1e-6) {
          poses.add(world.fleet().stream().map(each -> each.pose(world.nowS())).toList());
        }
        world.tick(frame);
      }
      for (int i = 0; i < frame.phones.size(); i++) {
        Source phone = Source.phone(site.forklifts().get(i).id());
        var batch = new ObservationBatch(phone, "shift", sequence, frame.endS, frame.phones.get(i));
        note(engine.apply(batch), reported);
      }
      note(engine.apply(new Tick(frame.endS)), reported);
    }
    note(engine.apply(new Tick(durationS + 120)), reported);
    List<StagedEncounter> acts =
        world.encounters().stream().filter(act -> act.startS() < durationS).toList();
    return new NearMissRun(acts, new TrueConflicts(site, poses).all(), reported);
  }

  private static void note(List<Event> events, List<NearMiss> reported) {
    events.stream()
        .filter(NearMiss.class::isInstance)
        .map(NearMiss.class::cast)
        .forEach(reported::add);
  }

  void addTo(NearMissScore score) {
    truth.forEach(conflict -> score.addTrue(conflict, reported));
    reported.forEach(miss -> score.addReport(miss, truth));
  }

  /** Only what two forklifts did during one of their acts. */
  NearMissRun during(StagedEncounter act) {
    return new NearMissRun(
        List.of(act),
        truth.stream()
            .filter(one -> NearMissScore.isDuring(act, one.one(), one.other(), one.startS()))
            .toList(),
        reported.stream()
            .filter(
                one ->
                    NearMissScore.isDuring(act, one.forklift(), one.otherForklift(), one.timeS()))
            .toList());
  }
}
