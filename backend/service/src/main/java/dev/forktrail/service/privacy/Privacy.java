package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Role;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps each site's {@link PrivacySettings}, and says whom they let see a forklift's past. */
@Singleton
public class Privacy {
  /** A change made on another server takes this long to reach retention and open pages here. */
  private static final Duration REMEMBERED = Duration.ofSeconds(2);

  private final Sql sql;
  private final Peers peers;
  private Map<String, PrivacySettings> remembered = Map.of();
  private long staleNs = System.nanoTime();
  private final Audit audit;

  Privacy(Sql sql, Audit audit, Peers peers) {
    this.peers = peers;
    this.audit = audit;
    this.sql = sql;
  }

  public PrivacySettings settings(String site) {
    return all().getOrDefault(site, PrivacySettings.DEFAULT);
  }

  /** With a change that another server has just made. */
  PrivacySettings latest(String site) {
    if (peers.exist()) {
      forget();
    }
    return settings(site);
  }

  private synchronized Map<String, PrivacySettings> all() {
    if (System.nanoTime() - staleNs >= 0) {
      remembered =
          sql
              .query(
                  "select * from privacy",
                  row ->
                      Map.entry(
                          row.getString("site"),
                          new PrivacySettings(
                              row.getInt("track_days"),
                              row.getInt("full_track_days"),
                              row.getInt("journal_days"),
                              Role.valueOf(row.getString("forklift_role")))))
              .stream()
              .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
      staleNs = System.nanoTime() + REMEMBERED.toNanos();
    }
    return remembered;
  }

  private synchronized void forget() {
    staleNs = System.nanoTime();
  }

  /** Returns the settings as they now are. */
  public PrivacySettings put(String site, PrivacyInput input) {
    forget();
    PrivacySettings settings = input.over(settings(site));
    sql.update(
        """
        insert into privacy values (?, ?, ?, ?, ?) on conflict (site) do update
        set track_days = excluded.track_days, full_track_days = excluded.full_track_days,
          journal_days = excluded.journal_days, forklift_role = excluded.forklift_role""",
        site,
        settings.trackDays(),
        settings.fullTrackDays(),
        settings.journalDays(),
        settings.forkliftRole().name());
    forget();
    audit.byCaller(site, "privacy.changed", site, Json.write(settings));
    return settings;
  }

  /**
   * Whether someone may see tracks and figures by forklift. An integration counts as an operator.
   */
  public boolean showsForklifts(String site, Predicate<String> hasRole) {
    return reaches(settings(site).forkliftRole(), hasRole);
  }

  private static boolean reaches(Role least, Predicate<String> hasRole) {
    return hasRole.test(nameOf(least))
        || (hasRole.test(Roles.INTEGRATION) && least.compareTo(Role.OPERATOR) <= 0);
  }

  /** Refuses those for whom {@link #showsForklifts} is false. */
  public void requireForklifts(String site, Predicate<String> hasRole) {
    Role least = latest(site).forkliftRole();
    if (!reaches(least, hasRole)) {
      throw Refusal.forbidden(
          "On this site, tracks and figures by forklift need the role " + nameOf(least));
    }
  }

  private static String nameOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
