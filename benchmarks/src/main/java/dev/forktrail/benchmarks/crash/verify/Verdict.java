package dev.forktrail.benchmarks.crash.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How much was checked, and what was found. */
public final class Verdict {
  private static final int MOST_SHOWN = 20;

  private final Map<String, Long> checked = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();

  void count(String what, long more) {
    checked.merge(what, more, Long::sum);
  }

  void find(Finding.Kind kind, String site, String detail) {
    findings.add(new Finding(kind, site, detail));
  }

  public Map<String, Long> checked() {
    return Map.copyOf(checked);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    checked.forEach(
        (what, count) -> text.append(String.format(Locale.ROOT, "%,10d %s%n", count, what)));
    for (Finding.Kind kind : Finding.Kind.values()) {
      List<Finding> found = findings.stream().filter(each -> each.kind() == kind).toList();
      text.append(String.format(Locale.ROOT, "%s: %,d%n", kind, found.size()));
      found.stream()
          .limit(MOST_SHOWN)
          .forEach(each -> text.append("  " + each.site() + ": " + each.detail() + "\n"));
    }
    return text.append(findings.isEmpty() ? "PASSED" : "FAILED").toString();
  }
}
