package dev.forktrail.benchmarks.track;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The simulator's ordinary work, under a speed limit that its drivers ignore. */
class OrdinaryWorkTest {
  private static final double LIMIT_MPS = 2;
  private static final int WORK_S = Integer.getInteger("forktrail.workS", 120);

  @Test
  void itRaisesNoImpactOrHarshBrakingAndItsSpeedingIsReal() throws IOException {
    var world = new SteppedWorld(Scenario.DEFAULT);
    var model = (ObjectNode) new ObjectMapper().readTree(world.siteJson());
    model.putObject("safety").put("speedLimitMps", LIMIT_MPS);
    SiteModel site = SimulatedSite.parse(model.toString());
    SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
    engine.configure(site);
    List<Incident> incidents = new ArrayList<>();
    int real = 0;
    double[] lastTooFastS = new double[site.forklifts().size()];
    Arrays.fill(lastTooFastS, Double.NEGATIVE_INFINITY);
    for (int sequence = 1; world.nowS() < WORK_S; sequence++) {
      var frame = new Frame(site, sequence * Frame.LENGTH_S, true);
      while (world.nowS() < frame.endS) {
        world.tick(frame);
      }
      for (int i = 0; i < frame.phones.size(); i++) {
        if (Math.abs(world.fleet().get(i).speedMps(world.nowS())) > LIMIT_MPS) {
          lastTooFastS[i] = world.nowS();
        }
        Source phone = Source.phone(site.forklifts().get(i).id());
        var batch = new ObservationBatch(phone, "shift", sequence, frame.endS, frame.phones.get(i));
        for (Incident incident : incidentsOf(engine.apply(batch))) {
          incidents.add(incident);
          real += lastTooFastS[i] >= incident.timeS() ? 1 : 0;
        }
      }
      incidents.addAll(incidentsOf(engine.apply(new Tick(frame.endS))));
    }
    System.out.println(incidents.size() + " incidents, " + real + " while truly over the limit");
    assertThat(incidents).extracting(Incident::kind).containsOnly(Incident.Kind.SPEEDING);
    assertThat(real).isGreaterThanOrEqualTo(incidents.size() * 95 / 100);
  }

  private static List<Incident> incidentsOf(List<Event> events) {
    return events.stream().filter(Incident.class::isInstance).map(Incident.class::cast).toList();
  }
}
