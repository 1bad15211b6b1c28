package dev.forktrail.benchmarks.load;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/** What was offered to the server since the tape's start, and what came of it. */
final class Tally {
  final AtomicLong reads = new AtomicLong();
  final AtomicLong readsOverflowed = new AtomicLong();
  final AtomicLong batches = new AtomicLong();
  final AtomicLong ranges = new AtomicLong();
  final AtomicLong passages = new AtomicLong();
  final AtomicLong loadedPassages = new AtomicLong();
  final AtomicLong failedUploads = new AtomicLong();
  final AtomicLong positionsHeard = new AtomicLong();
  final AtomicLong positionsMoving = new AtomicLong();
  final AtomicLong loadedCrossings = new AtomicLong();
  final Map<String, Integer> events = new ConcurrentSkipListMap<>();
  final Arrivals receipts;
  final Arrivals positions;
  volatile String lastFailure = "";

  Tally(Cadence cadence, int seconds) {
    receipts = new Arrivals(cadence, seconds);
    positions = new Arrivals(cadence, seconds);
  }

  int crossings() {
    return events.getOrDefault("crossing.in", 0) + events.getOrDefault("crossing.out", 0);
  }
}
