package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.Point;
import java.util.List;

/** How well each place explains one scan. */
interface Likelihood {
  /** Minus infinity where the phone cannot be. */
  double logAt(double x, double y);

  /** Places from which to start the search. */
  List<Point> seeds();

  /** How far the best place may lie from the nearest seed. */
  double seedReachM();

  /** The finest detail that is worth resolving. */
  double grainM();

  /** Whether even the best place is believable, or the phone is somewhere else altogether. */
  boolean fitsAt(double x, double y);
}
