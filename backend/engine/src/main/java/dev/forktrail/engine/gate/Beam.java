package dev.forktrail.engine.gate;

import java.util.Arrays;

/**
 * The chain's live hypotheses at one step, in columns for speed. A hypothesis stands for all the
 * histories that led to about one position at one speed.
 */
final class Beam {
  private static final int FIRST_CAPACITY = 256;

  final int links;
  int size;

  /** The route, and the part of the lane in which the history began. Tracks never merge. */
  int[] track = new int[FIRST_CAPACITY];

  int[] speed = new int[FIRST_CAPACITY];

  /** Where the likeliest history stood in the beam of the step before. */
  int[] parent = new int[FIRST_CAPACITY];

  int[] cell = new int[FIRST_CAPACITY];
  double[] weight = new double[FIRST_CAPACITY];
  double[] parentWeight = new double[FIRST_CAPACITY];
  double[] positionM = new double[FIRST_CAPACITY];
  double[] startM = new double[FIRST_CAPACITY];

  /** By hypothesis and link, the RSSI that the tag would have 1 m from the antenna. */
  double[] levelDbm;

  Beam(int links) {
    this.links = links;
    levelDbm = new double[FIRST_CAPACITY * links];
  }

  /** Appends a hypothesis without weight, and returns its index. */
  int add(int onTrack, int atSpeed) {
    if (size == track.length) {
      grow(2 * size);
    }
    track[size] = onTrack;
    speed[size] = atSpeed;
    weight[size] = 0;
    parentWeight[size] = 0;
    positionM[size] = 0;
    return size++;
  }

  /** Leaves the best hypothesis with a weight of 1, and returns what it weighed. */
  double prune(double leastShare) {
    double best = 0;
    for (int i = 0; i < size; i++) {
      best = weight[i] > best ? weight[i] : best;
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (weight[i] >= leastShare * best) {
        weight[kept] = weight[i] / best;
        track[kept] = track[i];
        speed[kept] = speed[i];
        parent[kept] = parent[i];
        positionM[kept] = positionM[i];
        inherit(kept++, this, i);
      }
    }
    size = kept;
    return best;
  }

  void inherit(int heir, Beam from, int donor) {
    startM[heir] = from.startM[donor];
    for (int link = 0; link < links; link++) {
      levelDbm[heir * links + link] = from.levelDbm[donor * links + link];
    }
  }

  private void grow(int capacity) {
    track = Arrays.copyOf(track, capacity);
    speed = Arrays.copyOf(speed, capacity);
    parent = Arrays.copyOf(parent, capacity);
    cell = Arrays.copyOf(cell, capacity);
    weight = Arrays.copyOf(weight, capacity);
    parentWeight = Arrays.copyOf(parentWeight, capacity);
    positionM = Arrays.copyOf(positionM, capacity);
    startM = Arrays.copyOf(startM, capacity);
    levelDbm = Arrays.copyOf(levelDbm, capacity * links);
  }
}
