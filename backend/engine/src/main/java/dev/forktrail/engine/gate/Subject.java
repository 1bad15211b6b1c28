package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.List;

/**
 * What moves as one: a forklift with its tags, or any other single tag.
 *
 * @param name the forklift's id, or the EPC
 */
record Subject(String name, boolean forklift, List<String> epcs) implements Comparable<Subject> {
  /** Which of its tags one of its reads is of. */
  int tagOf(TagRead read) {
    return forklift ? epcs.indexOf(read.epc()) : 0;
  }

  @Override
  public int compareTo(Subject other) {
    return forklift == other.forklift ? name.compareTo(other.name) : forklift ? -1 : 1;
  }
}
