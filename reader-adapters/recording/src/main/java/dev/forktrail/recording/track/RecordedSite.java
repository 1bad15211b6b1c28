package dev.forktrail.recording.track;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SurveyScan;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.Table;
import dev.forktrail.recording.table.TableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * A recording's site: site.json where there is one, with the CSV tables laid over it, and then its
 * changes.
 */
final class RecordedSite {
  private static final double USUAL_PHONE_HEIGHT_M = 1.5;

  private RecordedSite() {}

  static SiteHistory read(
      Path folder, SiteHistory given, SiteHistory ofReaders, Collection<String> devices) {
    SiteModel site = given.first();
    Path surveyFile = folder.resolve("survey.csv");
    List<SurveyScan> survey =
        Files.exists(surveyFile) ? SurveyFile.read(surveyFile) : site.survey();
    boolean mayLack = !survey.isEmpty() || !given.changes().isEmpty();
    SiteModel first =
        site.toBuilder()
            .accessPoints(accessPoints(folder.resolve("access-points.csv"), site, mayLack))
            .survey(survey)
            .build();
    Map<String, Double> heightsM = heightsM(folder.resolve("devices.csv"));
    NavigableMap<Double, SiteModel> changes = new TreeMap<>(given.changes());
    changes.replaceAll((timeS, later) -> siteOf(later, ofReaders.at(timeS), Map.of(), devices));
    return new SiteHistory(siteOf(first, ofReaders.first(), heightsM, devices), changes);
  }

  private static SiteModel siteOf(
      SiteModel site,
      SiteModel ofReaders,
      Map<String, Double> heightsM,
      Collection<String> devices) {
    return SiteModel.builder()
        .outline(site.outline())
        .obstacles(site.obstacles())
        .accessPoints(site.accessPoints())
        .forklifts(forklifts(heightsM, site, ofReaders, devices))
        .readers(ofReaders.readers())
        .gates(ofReaders.gates())
        .referenceTags(ofReaders.referenceTags())
        .survey(site.survey())
        .build();
  }

  /** Refuses measurements of which none could tell a place. */
  static void requireUsable(Path folder, SiteHistory history, List<Measurement> measurements) {
    Set<String> known = new HashSet<>();
    for (SiteModel site : history.versions()) {
      site.accessPoints().forEach(point -> known.add(point.bssid()));
      site.survey().forEach(scan -> scan.readings().forEach(it -> known.add(it.bssid())));
    }
    if (!measurements.isEmpty() && measurements.stream().noneMatch(it -> it.hearsAnyOf(known))) {
      throw new TableException(
          folder.resolve("ranges.csv")
              + ": has no range_m or rssi_dbm of any access point that is placed or surveyed");
    }
  }

  private static List<AccessPoint> accessPoints(Path file, SiteModel site, boolean mayLack) {
    Map<String, AccessPoint> points = new TreeMap<>();
    if (Files.exists(file)) {
      Table.read(
          file,
          List.of("bssid", "x_m", "y_m", "z_m"),
          row -> {
            Point position = new Point(row.number("x_m"), row.number("y_m"));
            AccessPoint point = new AccessPoint(row.text("bssid"), position, row.number("z_m"));
            AccessPoint earlier = points.put(point.bssid(), point);
            if (earlier != null && !earlier.equals(point)) {
              throw row.error("bssid", "is listed twice, at different places");
            }
          });
    }
    site.accessPoints().forEach(point -> points.putIfAbsent(point.bssid(), point));
    if (points.isEmpty() && !mayLack) {
      String problem = Files.exists(file) ? "lists no access point" : "no such file";
      throw new TableException(
          file + ": " + problem + "; locating needs the access points' places or a survey.csv");
    }
    return List.copyOf(points.values());
  }

  private static Map<String, Double> heightsM(Path file) {
    Map<String, Double> heightsM = new HashMap<>();
    if (Files.exists(file)) {
      Table.read(
          file,
          List.of("device", "height_m"),
          row -> {
            double heightM = row.optionalNumber("height_m");
            Double earlier =
                Double.isNaN(heightM) ? null : heightsM.put(row.text("device"), heightM);
            if (earlier != null && earlier != heightM) {
              throw row.error("device", "is listed twice, with different heights");
            }
          });
    }
    return heightsM;
  }

  private static List<Forklift> forklifts(
      Map<String, Double> heightsM,
      SiteModel site,
      SiteModel ofReaders,
      Collection<String> devices) {
    Set<String> ids = new LinkedHashSet<>(devices);
    ofReaders.forklifts().forEach(wearer -> ids.add(wearer.id()));
    List<Forklift> forklifts = new ArrayList<>();
    for (String id : ids) {
      Forklift known =
          site.forklift(id).orElse(new Forklift(id, List.of(), USUAL_PHONE_HEIGHT_M, 0, 0));
      forklifts.add(
          new Forklift(
              id,
              ofReaders.forklift(id).map(Forklift::tags).orElse(List.of()),
              heightsM.getOrDefault(id, known.phoneHeightM()),
              known.lengthM(),
              known.widthM(),
              known.reader()));
    }
    return forklifts;
  }
}
