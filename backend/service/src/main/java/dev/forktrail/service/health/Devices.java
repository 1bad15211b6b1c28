package dev.forktrail.service.health;

import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of each device of a site, from saved results alone, so that any server can tell it. */
@Singleton
public class Devices {
  private record Presence(Device device, boolean reporting, Instant since, String model) {}

  private final Sql sql;
  private final Sites sites;

  Devices(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  public void save(String site, PresenceChanged change) {
    sql.update(
        """
        insert into device_presence values (?, ?, ?, ?, ?, ?) on conflict (site, device_kind, device)
        do update set reporting = excluded.reporting, since = excluded.since, model = excluded.model""",
        site,
        change.device().kind().name(),
        change.device().id(),
        change.reporting(),
        Times.instant(change.timeS()),
        change.model());
  }

  /** For an engine without a snapshot: it would never say that these have stopped. */
  public void forgetReporting(String site) {
    sql.update("delete from device_presence where site = ? and reporting", site);
  }

  /** A device that comes back into the model starts as unheard, as it does in the engine. */
  public void forgetRemoved(String site, SiteModel model) {
    sql.update(
        "delete from device_presence where site = ? and device <> all (case device_kind when 'PHONE' then ?::text[] else ?::text[] end)",
        site,
        model.forklifts().stream().map(forklift -> forklift.id()).toArray(String[]::new),
        model.readers().stream()
            .map(Reader::id)
            .filter(id -> !model.antennaPorts(id).isEmpty())
            .toArray(String[]::new));
  }

  /** In the order of the site model. {@code open} has the worst problem first. */
  public List<DeviceView> list(String site, List<ProblemView> open) {
    Map<Device, ProblemView> worst = new HashMap<>();
    open.forEach(problem -> worst.putIfAbsent(problem.device(), problem));
    Map<Device, Presence> presences =
        sql
            .query(
                "select * from device_presence where site = ?",
                row ->
                    new Presence(
                        Problems.device(row),
                        row.getBoolean("reporting"),
                        Sql.instant(row, "since"),
                        row.getString("model")),
                site)
            .stream()
            .collect(Collectors.toMap(Presence::device, presence -> presence));
    return new Roll(worst, presences).call(sites.model(site).orElse(SiteModel.EMPTY));
  }

  private record Roll(Map<Device, ProblemView> worst, Map<Device, Presence> presences) {
    List<DeviceView> call(SiteModel model) {
      List<DeviceView> all = new ArrayList<>();
      model.gates().forEach(gate -> all.add(gate(gate)));
      for (Reader reader : model.readers()) {
        all.add(sender(Device.reader(reader.id())));
        boolean reports = reports(Device.reader(reader.id()));
        model
            .antennaPorts(reader.id())
            .forEach(port -> all.add(part(Device.antenna(reader.id(), port), reports)));
      }
      model.forklifts().forEach(forklift -> all.add(sender(Device.phone(forklift.id()))));
      model.accessPoints().forEach(point -> all.add(part(Device.accessPoint(point.bssid()), true)));
      return all;
    }

    private DeviceView gate(Gate gate) {
      Device device = Device.gate(gate.id());
      String reader = Objects.requireNonNullElse(gate.reader(), "");
      ProblemView problem =
          Stream.concat(
                  Stream.of(Device.reader(reader)),
                  gate.antennas().stream().map(antenna -> Device.antenna(reader, antenna.port())))
              .flatMap(part -> Stream.ofNullable(worst.get(part)))
              .filter(found -> found.severity() == Trouble.Severity.FAULT)
              .findFirst()
              .orElse(worst.get(device));
      return view(device, problem, reports(Device.reader(reader)), null);
    }

    private DeviceView sender(Device device) {
      return view(device, worst.get(device), reports(device), presences.get(device));
    }

    private DeviceView part(Device device, boolean inUse) {
      return view(device, worst.get(device), inUse, null);
    }

    private boolean reports(Device device) {
      Presence presence = presences.get(device);
      return presence != null && presence.reporting();
    }

    private static DeviceView view(
        Device device, @Nullable ProblemView problem, boolean inUse, @Nullable Presence presence) {
      DeviceView.State well = inUse ? DeviceView.State.OK : DeviceView.State.IDLE;
      return new DeviceView(
          device.kind(),
          device.id(),
          problem == null ? well : DeviceView.State.valueOf(problem.severity().name()),
          problem == null ? null : problem.title(),
          presence == null || presence.model().isEmpty() ? null : presence.model(),
          presence == null || presence.reporting() ? null : presence.since());
    }
  }
}
