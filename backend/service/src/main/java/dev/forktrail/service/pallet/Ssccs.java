package dev.forktrail.service.pallet;

import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a list of SSCCs in a request's body. */
public final class Ssccs {
  private Ssccs() {}

  /** The digits of each, without repeats; or a refusal that points at every fault. */
  public static List<String> parseAll(String pointer, int most, List<String> spellings) {
    Given.atMost(pointer, most, spellings);
    Set<String> ssccs = new LinkedHashSet<>();
    List<Problem.Cause> faults = new ArrayList<>();
    for (int i = 0; i < spellings.size(); i++) {
      try {
        ssccs.add(Sscc.parse(spellings.get(i)));
      } catch (IllegalArgumentException complaint) {
        faults.add(
            new Problem.Cause("#" + pointer + "/" + i, String.valueOf(complaint.getMessage())));
      }
    }
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
    return List.copyOf(ssccs);
  }
}
