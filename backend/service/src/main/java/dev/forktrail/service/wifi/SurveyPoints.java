package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Locks;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps the points that a survey goes by. */
@Singleton
public class SurveyPoints {
  private static final int MOST = 500;
  private static final int LONGEST_ID = 64;
  private static final double FARTHEST_M = 100_000;

  static final String ID_RULE =
      "An id has 1 to " + LONGEST_ID + " characters, and no control characters";

  private final Sql sql;
  private final Audit audit;
  private final Locks locks;

  SurveyPoints(Sql sql, Audit audit, Locks locks) {
    this.locks = locks;
    this.audit = audit;
    this.sql = sql;
  }

  /** In the order in which they were marked. */
  public List<SurveyPoint> list(String site) {
    return sql.query(
        "select id, x, y from survey_point where site = ? order by ordinal",
        row -> new SurveyPoint(row.getString(1), new Point(row.getDouble(2), row.getDouble(3))),
        site);
  }

  public Optional<SurveyPoint> find(String site, String id) {
    return list(site).stream().filter(point -> point.id().equals(id)).findFirst();
  }

  /** Adds a point under the next free name of P1, P2 and so on. */
  public SurveyPoint add(String site, Point position) {
    return locks.call("survey points of " + site, () -> put(site, freeName(site), position));
  }

  private String freeName(String site) {
    Set<String> taken =
        new HashSet<>(
            sql.query(
                "select point from survey_mark where site = ?", row -> row.getString(1), site));
    list(site).forEach(point -> taken.add(point.id()));
    int number = 1;
    while (taken.contains("P" + number)) {
      number++;
    }
    return "P" + number;
  }

  /** Adds a point, or corrects its place and that of its marks. */
  @Transactional
  public SurveyPoint put(String site, String id, Point position) {
    if (!isId(id)) {
      throw Refusal.badRequest(ID_RULE);
    }
    if (!(Math.max(Math.abs(position.x()), Math.abs(position.y())) <= FARTHEST_M)) {
      throw Refusal.invalid("", "A point lies within 100 km of the site's origin");
    }
    if (list(site).stream().filter(point -> !point.id().equals(id)).count() >= MOST) {
      throw Refusal.conflict("A site has at most " + MOST + " survey points; remove some first");
    }
    sql.update(
        "insert into survey_point values (?, ?, ?, ?) on conflict (site, id) do update set x = excluded.x, y = excluded.y",
        site,
        id,
        position.x(),
        position.y());
    sql.update(
        "update survey_mark set x = ?, y = ? where site = ? and point = ?",
        position.x(),
        position.y(),
        site,
        id);
    audit.byCaller(site, "survey.point-saved", id, "x " + position.x() + ", y " + position.y());
    return new SurveyPoint(id, position);
  }

  /** What was measured there stays. */
  public void remove(String site, String id) {
    if (!isId(id)
        || sql.update("delete from survey_point where site = ? and id = ?", site, id) == 0) {
      throw Refusal.notFound("survey point", id);
    }
    audit.byCaller(site, "survey.point-removed", id, "");
  }

  static boolean isId(String id) {
    return !id.isBlank()
        && id.length() <= LONGEST_ID
        && id.chars().noneMatch(Character::isISOControl);
  }
}
