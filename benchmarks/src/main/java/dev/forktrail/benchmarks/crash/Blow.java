package dev.forktrail.benchmarks.crash;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * One stop or kill, and when it comes.
 *
 * @param duringStart it does not wait for a server that is starting
 * @param moment from 0 to 1: how far into the start, or into the work after it
 */
record Blow(Kind kind, boolean duringStart, double moment) {
  enum Kind {
    ORDERLY_STOP,
    SERVER_KILL,
    DATABASE_KILL
  }

  /** These kills and one orderly stop, in a random order. */
  static List<Blow> plan(int serverKills, int databaseKills, long seed) {
    var random = new Random(seed);
    List<Blow> blows = new ArrayList<>();
    blows.add(new Blow(Kind.ORDERLY_STOP, false, random.nextDouble()));
    for (int i = 0; i < serverKills; i++) {
      blows.add(new Blow(Kind.SERVER_KILL, i % 2 == 1, random.nextDouble()));
    }
    for (int i = 0; i < databaseKills; i++) {
      blows.add(new Blow(Kind.DATABASE_KILL, i % 4 == 3, random.nextDouble()));
    }
    Collections.shuffle(blows, random);
    return blows;
  }
}
