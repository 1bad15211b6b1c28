package dev.forktrail.engine.gate;

import java.util.List;

/**
 * What moves as one: a forklift with its tags, or any other single tag.
 *
 * @param name the forklift's id, or the EPC
 */
record Subject(String name, boolean forklift, List<String> epcs) implements Comparable<Subject> {
  @Override
  public int compareTo(Subject other) {
    return forklift == other.forklift ? name.compareTo(other.name) : forklift ? -1 : 1;
  }
}
