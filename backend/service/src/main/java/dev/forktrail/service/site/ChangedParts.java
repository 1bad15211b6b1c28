package dev.forktrail.service.site;

import dev.forktrail.engine.site.SiteModel;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says in which parts two models differ. */
final class ChangedParts {
  private ChangedParts() {}

  static String between(SiteModel before, SiteModel after) {
    List<String> changed =
        Arrays.stream(SiteModel.class.getRecordComponents())
            .filter(part -> !Objects.equals(valueOf(part, before), valueOf(part, after)))
            .map(RecordComponent::getName)
            .toList();
    return changed.isEmpty() ? "No difference" : "Changed " + String.join(", ", changed);
  }

  private static @Nullable Object valueOf(RecordComponent part, SiteModel model) {
    try {
      return part.getAccessor().invoke(model);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(part.getName(), impossible);
    }
  }
}
