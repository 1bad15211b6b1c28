package dev.forktrail.phone;

import java.util.HashSet;
import java.util.Set;

/** Spots Android's cached results: an access point's last one, handed out again. */
final class Repeats {
  private static final int ACCESS_POINTS = 512;

  interface Filter {
    boolean isNew(String bssid, long timestamp);
  }

  private record Key(String bootId, String bssid) {}

  private record Result(String bssid, long timestamp) {}

  private static final class Newest {
    long timestamp = -1;
    long sequence;
  }

  private final RecentMap<Key, Newest> newest = new RecentMap<>(ACCESS_POINTS);

  /** A retry keeps its results, because its first attempt may not have been saved. */
  Filter filterFor(PhoneUpload upload) {
    Set<Result> inUpload = new HashSet<>();
    return (bssid, timestamp) -> {
      Newest known = newest.get(new Key(upload.bootId(), bssid), Newest::new);
      boolean cached = timestamp == known.timestamp && upload.sequence() != known.sequence;
      if (timestamp > known.timestamp) {
        known.timestamp = timestamp;
        known.sequence = upload.sequence();
      }
      return !cached && inUpload.add(new Result(bssid, timestamp));
    };
  }
}
