package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.EventKey;
import dev.forktrail.service.storage.Numbers;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.storage.Where;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Saves and finds incidents. Lists give the last decided first. */
@Singleton
@Transactional
public class Incidents {
  public IncidentView save(String site, long id, Incident incident) {
    var row = new IncidentRow();
    row.key = new EventKey(site, id);
    row.time = Times.instant(incident.timeS());
    row.forklift = incident.forklift();
    row.kind = incident.kind();
    row.severity = incident.severity();
    row.x = stored(incident.x());
    row.y = stored(incident.y());
    row.accuracyM = stored(incident.accuracyM());
    row.speedMps = stored(incident.speedMps());
    row.zone = incident.zone();
    row.measured = stored(incident.value());
    row.allowed = stored(incident.limit());
    row.detail = incident.detail();
    row.persist();
    return row.view();
  }

  public List<IncidentView> list(String site, IncidentFilter filter, long beforeId, int limit) {
    Where where =
        new Where()
            .and("key.site = ?", site)
            .and("key.id < ?", beforeId)
            .and("forklift = ?", filter.forklift())
            .and("kind = ?", filter.kind())
            .and("severity = ?", filter.severity())
            .and("zone = ?", filter.zone())
            .and("time >= ?", filter.from())
            .and("time < ?", filter.to());
    List<IncidentRow> rows =
        IncidentRow.find(where.orderBy("key.id desc"), where.values()).page(0, limit).list();
    return rows.stream().map(IncidentRow::view).toList();
  }

  public IncidentView require(String site, String id) {
    IncidentRow row =
        id.matches("[0-9]{1,18}")
            ? IncidentRow.findById(new EventKey(site, Long.parseLong(id)))
            : null;
    if (row == null) {
      throw Refusal.notFound("incident", id);
    }
    return row.view();
  }

  private static @Nullable Double stored(double value) {
    return Numbers.measured(Numbers.rounded(value));
  }
}
