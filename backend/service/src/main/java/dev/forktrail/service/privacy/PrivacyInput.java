package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Role;
import dev.forktrail.service.api.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * New {@link PrivacySettings}. Days that are left out stay as they are, up to {@code trackDays}.
 */
public record PrivacyInput(
    int trackDays,
    @Nullable Integer fullTrackDays,
    @Nullable Integer journalDays,
    Role forkliftRole) {
  PrivacySettings over(PrivacySettings before) {
    return new PrivacySettings(
        checked("/trackDays", "Tracks are kept", trackDays, PrivacySettings.MOST_DAYS),
        fullTrackDays == null
            ? Math.min(before.fullTrackDays(), trackDays)
            : checked("/fullTrackDays", "Tracks keep their full detail", fullTrackDays, trackDays),
        journalDays == null
            ? Math.min(before.journalDays(), trackDays)
            : checked(
                "/journalDays",
                "Raw data never outlasts tracks, so it is kept",
                journalDays,
                trackDays),
        forkliftRole);
  }

  private static int checked(String field, String subject, int days, int most) {
    if (days < 1 || days > most) {
      throw Refusal.invalid(field, subject + " for 1 to " + most + " days, but got " + days);
    }
    return days;
  }
}
