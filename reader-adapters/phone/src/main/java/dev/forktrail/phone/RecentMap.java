package dev.forktrail.phone;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the most recently used values, so that no sender can grow our memory without end. */
final class RecentMap<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(8, 0.75f, true);
  private final int capacity;

  RecentMap(int capacity) {
    this.capacity = capacity;
  }

  V get(K key, Supplier<V> ifAbsent) {
    V value = values.computeIfAbsent(key, unused -> ifAbsent.get());
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
