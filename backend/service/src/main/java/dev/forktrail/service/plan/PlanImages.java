package dev.forktrail.service.plan;

import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Keeps pictures by their content, so that each version of a site's model finds its own. */
@Singleton
public class PlanImages {
  public static final int MOST_BYTES = PictureCheck.MOST_BYTES;

  private final Sql sql;
  private final Audit audit;

  PlanImages(Sql sql, Audit audit) {
    this.audit = audit;
    this.sql = sql;
  }

  /** Refuses a file that is no usable picture. The site need not exist yet. */
  public PlanImageView save(String site, byte[] file) {
    PlanImageView view = PictureCheck.of(file);
    sql.update(
        "insert into plan_image values (?, ?, ?, ?) on conflict do nothing",
        site,
        view.image(),
        view.mediaType(),
        file);
    audit.byCaller(
        site,
        "plan.uploaded",
        view.image(),
        "%s, %d by %d pixels".formatted(view.mediaType(), view.widthPx(), view.heightPx()));
    return view;
  }

  public boolean has(String site, String image) {
    return !sql.query(
            "select 1 from plan_image where site = ? and image = ?", row -> 1, site, image)
        .isEmpty();
  }

  public Optional<PlanImage> find(String site, String image) {
    return sql
        .query(
            "select media_type, bytes from plan_image where site = ? and image = ?",
            row -> new PlanImage(row.getString(1), row.getBytes(2)),
            site,
            image)
        .stream()
        .findFirst();
  }
}
