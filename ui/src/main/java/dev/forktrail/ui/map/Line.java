package dev.forktrail.ui.map;

import dev.forktrail.engine.site.Point;
import java.util.List;

/** A path. Lines with the same label share a colour and a name, so a path may have gaps. */
public record Line(String label, List<Point> points) {}
