package dev.forktrail.ui.map;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a page lays over the floor plan. */
public record Overlay(@Nullable Heat heat, List<Line> lines, List<Mark> marks) {
  public static final Overlay NONE = new Overlay(null, List.of(), List.of());
}
