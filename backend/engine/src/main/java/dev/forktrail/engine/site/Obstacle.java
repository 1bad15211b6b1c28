package dev.forktrail.engine.site;

import java.util.List;

/** An area that no forklift can drive through. */
public record Obstacle(String id, Kind kind, List<Point> outline) {
  public enum Kind {
    RACK,
    WALL
  }

  public Obstacle {
    outline = List.copyOf(outline);
  }
}
