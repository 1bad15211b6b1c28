package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Locks;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what technicians and phones said of where they were. */
@Singleton
public class SurveyMarks {
  private static final int MOST = 2000;
  private static final Duration EARLIEST = Duration.ofHours(24);
  private static final Duration LATEST = Duration.ofSeconds(5);

  private final Sql sql;
  private final Sites sites;
  private final SurveyPoints points;
  private final Audit audit;
  private final Locks locks;

  SurveyMarks(Sql sql, Sites sites, SurveyPoints points, Audit audit, Locks locks) {
    this.locks = locks;
    this.audit = audit;
    this.sql = sql;
    this.sites = sites;
    this.points = points;
  }

  /** In time order. */
  public List<SurveyMark> list(String site) {
    return sql.query(
        "select * from survey_mark where site = ? order by time, ordinal",
        row ->
            new SurveyMark(
                row.getString("id"),
                row.getString("forklift"),
                SurveyMark.Kind.valueOf(row.getString("kind")),
                row.getString("point"),
                new Point(row.getDouble("x"), row.getDouble("y")),
                Sql.instant(row, "time"),
                row.getBoolean("discarded")),
        site);
  }

  /** The stands and drives that the marks make by now, oldest first. */
  public List<MarkedStretch> stretches(String site) {
    return MarkedStretch.of(list(site), sites.require(site), Instant.now());
  }

  /** A retry returns the mark as it was first stored. */
  public SurveyMark put(String site, String forklift, MarkInput input) {
    return locks.call("survey marks of " + site, () -> store(site, forklift, input));
  }

  private SurveyMark store(String site, String forklift, MarkInput input) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    if (!SurveyPoints.isId(input.id())) {
      throw Refusal.invalid("/id", SurveyPoints.ID_RULE);
    }
    List<SurveyMark> marks = list(site);
    for (SurveyMark known : marks) {
      if (known.forklift().equals(forklift) && known.id().equals(input.id())) {
        if (known.kind() != input.kind() || !known.point().equals(input.point())) {
          throw Refusal.conflict("The id '" + input.id() + "' belongs to another mark");
        }
        return known;
      }
    }
    if (marks.size() >= MOST) {
      throw Refusal.conflict(
          "A survey has at most " + MOST + " marks; apply it, then start a new one");
    }
    Point at =
        points
            .find(site, input.point())
            .orElseThrow(
                () -> Refusal.invalid("/point", "There is no survey point '" + input.point() + "'"))
            .position();
    Instant time = checked(input.time());
    sql.update(
        "insert into survey_mark values (?, ?, ?, ?, ?, ?, ?, ?)",
        site,
        forklift,
        input.id(),
        input.kind().name(),
        input.point(),
        at.x(),
        at.y(),
        time);
    audit.byCaller(
        site, "survey.marked", input.id(), forklift + " " + input.kind() + " " + input.point());
    return new SurveyMark(input.id(), forklift, input.kind(), input.point(), at, time, false);
  }

  /** Leaves out the stretch that a mark starts. */
  public void discard(String site, String forklift, String id) {
    if (!SurveyPoints.isId(forklift)
        || !SurveyPoints.isId(id)
        || sql.update(
                "update survey_mark set discarded = true where site = ? and forklift = ? and id = ?",
                site,
                forklift,
                id)
            == 0) {
      throw Refusal.notFound("survey mark", id);
    }
    audit.byCaller(site, "survey.mark-discarded", id, forklift);
  }

  /** Starts a new survey. The points stay, and so does what was applied. */
  public void clear(String site) {
    int count = sql.update("delete from survey_mark where site = ?", site);
    audit.byCaller(site, "survey.cleared", site, count + " marks");
  }

  private static Instant checked(@Nullable Instant given) {
    Instant now = Instant.now();
    Instant time = given == null ? now : given;
    if (time.isBefore(now.minus(EARLIEST)) || time.isAfter(now.plus(LATEST))) {
      throw Refusal.invalid(
          "/time",
          "A mark's time lies in the last 24 hours by the server's clock, which says " + now);
    }
    return time.truncatedTo(ChronoUnit.MILLIS);
  }
}
