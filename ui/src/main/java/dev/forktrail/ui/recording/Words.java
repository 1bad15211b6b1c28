package dev.forktrail.ui.recording;

import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.Texts;
import org.jspecify.annotations.Nullable;

/** This page's texts and figures. */
final class Words {
  private Words() {}

  static String text(String key, Object... values) {
    return Texts.get("recordings." + key, values);
  }

  static String metres(@Nullable Double valueM) {
    return valueM == null ? "–" : text("metres", String.format(Texts.LOCALE, "%.2f", valueM));
  }

  static String percent(@Nullable Double share) {
    return share == null ? "–" : String.format(Texts.LOCALE, "%.1f%%", 100 * share);
  }

  static String causeOf(Refusal refusal) {
    Problem problem = refusal.problem();
    if (problem.errors().isEmpty()) {
      return problem.detail();
    }
    String pointer = problem.errors().get(0).pointer();
    return labelOf(pointer.substring(pointer.lastIndexOf('/') + 1))
        + ": "
        + problem.errors().get(0).detail();
  }

  /** A field of the site model as this page calls it; the others go by their name in the file. */
  static String labelOf(String field) {
    return Texts.startingWith("recordings.field.").getOrDefault(field, field);
  }
}
