package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Role;

/**
 * One site's rules for tracks.
 *
 * @param trackDays how long tracks and figures by forklift are kept
 * @param fullTrackDays how long tracks keep every point; at most {@code trackDays}
 * @param journalDays how long raw observations are kept; at most {@code trackDays}
 * @param forkliftRole the least role that may see tracks and figures by forklift
 */
public record PrivacySettings(
    int trackDays, int fullTrackDays, int journalDays, Role forkliftRole) {
  public static final int MOST_DAYS = 3650;

  static final PrivacySettings DEFAULT = new PrivacySettings(30, 7, 3, Role.OPERATOR);
}
