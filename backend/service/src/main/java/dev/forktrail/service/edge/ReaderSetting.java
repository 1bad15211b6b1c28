package dev.forktrail.service.edge;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.shipment.StackLights;
import java.util.ArrayList;
import java.util.List;

/** A reader as its site uses it. */
public record ReaderSetting(
    Reader reader, List<Integer> antennaPorts, boolean atAGate, List<Output> outputs) {
  /** The wanted state of a general-purpose output. */
  public record Output(int port, boolean on) {}

  /** Those readers of a site that a gate or forklift uses. */
  public static List<ReaderSetting> allOf(String site, SiteModel model, StackLights lights) {
    List<ReaderSetting> settings = new ArrayList<>();
    for (Reader reader : model.readers()) {
      List<Integer> ports = model.antennaPorts(reader.id()).stream().sorted().toList();
      if (!ports.isEmpty()) {
        settings.add(
            new ReaderSetting(
                reader,
                ports,
                model.gates().stream().anyMatch(gate -> reader.id().equals(gate.reader())),
                lights.outputsOf(site, reader.id()).entrySet().stream()
                    .map(output -> new Output(output.getKey(), output.getValue()))
                    .toList()));
      }
    }
    return settings;
  }
}
