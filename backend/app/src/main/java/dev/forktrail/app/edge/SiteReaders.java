package dev.forktrail.app.edge;

import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderNetwork;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.edge.Orders;
import dev.forktrail.service.edge.ReaderData;
import dev.forktrail.service.edge.ReaderSetting;
import dev.forktrail.service.health.ReportKeeper;
import dev.forktrail.service.journal.SpoolWriter;
import dev.forktrail.service.reader.Connections;
import dev.forktrail.service.reader.Connections.Wanted;
import dev.forktrail.service.reader.ReaderWatch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps a site's readers connected as the settings say, and spools what they give. */
final class SiteReaders {
  private static final double PULSE_EVERY_S = 1;

  private final String site;
  private final SpoolWriter spool;
  private final Dating dating;
  private final Connections connections;
  private final ReportKeeper reports;
  private final Map<String, Set<Integer>> portsSwitched = new HashMap<>();
  private volatile Orders.Settings settings;
  private double pulsedS;

  SiteReaders(Memory memory, ReaderNetwork network, SpoolWriter spool, Dating dating) {
    site = memory.site();
    settings = memory.settings();
    this.spool = spool;
    this.dating = dating;
    connections = new Connections(network, (unused, batch) -> spool.write(site, possible(batch)));
    reports = new ReportKeeper(report -> spool.write(site, Shifts.of(report, -dating.shiftS())));
  }

  Orders.Settings settings() {
    return settings;
  }

  void follow(Orders.Settings newSettings) {
    settings = newSettings;
  }

  ReaderWatch watch(Reader reader, Consumer<ObservationBatch> sink) {
    var watch = new ReaderWatch(site, reader, batch -> sink.accept(possible(batch)));
    connections.add(watch);
    return watch;
  }

  /** By reader, on the server's clock. */
  Map<String, ReaderStatus> statuses() {
    Map<String, ReaderStatus> statuses = new LinkedHashMap<>();
    for (ReaderSetting setting : settings.readers()) {
      connections
          .status(Wanted.of(site, setting))
          .ifPresent(status -> statuses.put(setting.reader().id(), status.later(dating.shiftS())));
    }
    return statuses;
  }

  /** For one thread. */
  void reconcile() {
    List<ReaderSetting> readers = settings.readers();
    connections.match(readers.stream().map(each -> Wanted.of(site, each)).toList(), any -> true);
    Set<String> atGates = new HashSet<>();
    for (ReaderSetting setting : readers) {
      connections.setOutputs(Wanted.of(site, setting), outputsOf(setting));
      if (setting.atAGate()) {
        atGates.add(setting.reader().id());
      }
    }
    reports.check(statuses(), atGates::contains, dating.nowS() + dating.shiftS());
    if (!readers.isEmpty() && dating.nowS() - pulsedS >= PULSE_EVERY_S) {
      pulsedS = dating.nowS();
      spool.write(site, new AgentPulse(pulsedS));
    }
  }

  /** A light whose port has left the model goes off, though this server may never have known it. */
  private List<ReaderSetting.Output> outputsOf(ReaderSetting setting) {
    Set<Integer> ports =
        portsSwitched.computeIfAbsent(setting.reader().id(), id -> new HashSet<>());
    setting.outputs().forEach(output -> ports.add(output.port()));
    return ports.stream()
        .map(
            port ->
                new ReaderSetting.Output(
                    port, setting.outputs().contains(new ReaderSetting.Output(port, true))))
        .toList();
  }

  /** The server would refuse the whole page for one read that no tag can give. */
  private static ObservationBatch possible(ObservationBatch it) {
    List<Observation> kept = it.observations().stream().filter(ReaderData::isPossible).toList();
    return new ObservationBatch(it.source(), it.stream(), it.sequence(), it.watermarkS(), kept);
  }

  /** Turns the radios off, and spools the last reads. */
  void close() {
    connections.close();
    spool.close();
  }
}
