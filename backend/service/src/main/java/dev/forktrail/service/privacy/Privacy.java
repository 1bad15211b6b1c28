package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Role;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Keeps each site's {@link PrivacySettings}, and says whom they let see a forklift's past. */
@Singleton
public class Privacy {
  private final Sql sql;
  private final Set<String> changed = ConcurrentHashMap.newKeySet();

  Privacy(Sql sql) {
    this.sql = sql;
  }

  public PrivacySettings settings(String site) {
    return sql
        .query(
            "select track_days, forklift_role from privacy where site = ?",
            row -> new PrivacySettings(row.getInt(1), Role.valueOf(row.getString(2))),
            site)
        .stream()
        .findFirst()
        .orElse(PrivacySettings.DEFAULT);
  }

  public void put(String site, PrivacySettings settings) {
    if (settings.trackDays() < 1 || settings.trackDays() > PrivacySettings.MOST_DAYS) {
      throw Refusal.invalid(
          "/trackDays",
          "Tracks are kept for 1 to "
              + PrivacySettings.MOST_DAYS
              + " days, but got "
              + settings.trackDays());
    }
    sql.update(
        """
        insert into privacy values (?, ?, ?) on conflict (site) do update
        set track_days = excluded.track_days, forklift_role = excluded.forklift_role""",
        site,
        settings.trackDays(),
        settings.forkliftRole().name());
    changed.add(site);
  }

  /**
   * Whether someone may see tracks and figures by forklift. An integration counts as an operator.
   */
  public boolean showsForklifts(String site, Predicate<String> hasRole) {
    Role least = settings(site).forkliftRole();
    return hasRole.test(nameOf(least))
        || (hasRole.test(Roles.INTEGRATION) && least.compareTo(Role.OPERATOR) <= 0);
  }

  /** Refuses those for whom {@link #showsForklifts} is false. */
  public void requireForklifts(String site, Predicate<String> hasRole) {
    if (!showsForklifts(site, hasRole)) {
      throw Refusal.forbidden(
          "On this site, tracks and figures by forklift need the role "
              + nameOf(settings(site).forkliftRole()));
    }
  }

  /** True once after each change of the site's settings. */
  boolean takeChange(String site) {
    return changed.remove(site);
  }

  private static String nameOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
