package dev.forktrail.service.site;

import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.site.FloorPlan;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.plan.PlanImages;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Locks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts a checked site model into force, without a restart. */
@Singleton
public class SiteChanges {
  private final Sites sites;
  private final Engines engines;
  private final Locks locks;

  private final PlanImages images;
  private final SiteVersions versions;
  private final Audit audit;

  SiteChanges(
      Sites sites,
      Engines engines,
      PlanImages images,
      SiteVersions versions,
      Audit audit,
      Locks locks) {
    this.locks = locks;
    this.audit = audit;
    this.versions = versions;
    this.images = images;
    this.sites = sites;
    this.engines = engines;
  }

  /** Changes the current model, with no other change between reading and saving it. */
  public void update(String site, UnaryOperator<SiteModel> change, String actor) {
    inTurn(
        site,
        () -> {
          SiteModel current = sites.require(site);
          SiteModel changed = change.apply(current);
          if (!changed.equals(current)) {
            save(site, changed, actor);
          }
        });
  }

  /** Replaces the model, unless somebody has saved since the version that it was made from. */
  public SiteVersion replace(String site, long version, SiteModel model, String actor) {
    return locks.call(
        lockOf(site),
        () -> {
          SiteVersion latest = versions.latest(site);
          if (latest.version() != version) {
            throw Refusal.conflict(
                "Nothing was saved, because %s saved version %s at %s"
                    .formatted(latest.actor(), latest.version(), latest.validFrom()));
          }
          configure(site, model, actor);
          return versions.latest(site);
        });
  }

  /** Creates a site, and never replaces one. */
  public void create(String site, SiteModel model, String actor) {
    inTurn(
        site,
        () -> {
          if (sites.model(site).isPresent()) {
            throw Refusal.conflict("There is a site '" + site + "' already; choose another id");
          }
          save(site, model, actor);
        });
  }

  public static boolean isId(String text) {
    return text.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
  }

  static void checkId(String site) {
    if (!isId(site)) {
      throw Refusal.badRequest(
          "A site's id has 1 to 64 ASCII letters, digits, dashes or underscores, but got '"
              + site
              + "'");
    }
  }

  /** Creates the site or replaces its model. */
  public void configure(String site, SiteModel model, String actor) {
    inTurn(site, () -> save(site, model, actor));
  }

  private static String lockOf(String site) {
    checkId(site);
    return "model of " + site;
  }

  /** The lock's last holder may have been another server, so the model is read again. */
  private void inTurn(String site, Runnable change) {
    locks.run(
        lockOf(site),
        () -> {
          sites.reload(site);
          change.run();
        });
  }

  private void save(String site, SiteModel model, String actor) {
    List<Problem.Cause> faults =
        SiteCheck.faultsOf(model).stream()
            .map(fault -> new Problem.Cause("#" + fault.pointer(), fault.detail()))
            .toList();
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
    FloorPlan plan = model.floorPlan();
    if (plan != null && !images.has(site, plan.image())) {
      throw Refusal.invalid("/floorPlan/image", "No such picture was uploaded to this site");
    }
    SiteModel before = sites.model(site).orElse(null);
    sites.reserve(site);
    locks.confirm(lockOf(site));
    engines.submit(site, new Configuration(Times.nowS(), actor, model));
    audit.record(
        actor,
        site,
        before == null ? "site.created" : "site.changed",
        site,
        before == null ? model.name() : ChangedParts.between(before, model));
  }
}
