package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Role;

/**
 * One site's rules for tracks.
 *
 * @param trackDays how long tracks, figures by forklift and raw observations are kept
 * @param forkliftRole the least role that may see tracks and figures by forklift
 */
public record PrivacySettings(int trackDays, Role forkliftRole) {
  public static final int MOST_DAYS = 3650;

  static final PrivacySettings DEFAULT = new PrivacySettings(30, Role.OPERATOR);
}
