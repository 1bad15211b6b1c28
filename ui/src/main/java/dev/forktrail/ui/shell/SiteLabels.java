package dev.forktrail.ui.shell;

import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.ui.Texts;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names sites in a list to choose from. Sites that share a name get their ids added. */
public final class SiteLabels {
  private final Map<String, String> labels = new HashMap<>();

  public SiteLabels(List<SiteSummary> sites) {
    Map<String, Long> uses =
        sites.stream().collect(Collectors.groupingBy(SiteSummary::name, Collectors.counting()));
    for (SiteSummary site : sites) {
      boolean shared = uses.getOrDefault(site.name(), 0L) > 1;
      labels.put(site.id(), shared ? site.name() + " (" + site.id() + ")" : site.name());
    }
  }

  public String of(String id) {
    return labels.getOrDefault(id, id);
  }

  /** In the order of their labels. */
  public List<String> ids() {
    return labels.keySet().stream()
        .sorted(Comparator.comparing(this::of, Collator.getInstance(Texts.LOCALE)))
        .toList();
  }

  public boolean matches(String id, String typed) {
    return new SiteSummary(id, of(id)).matches(typed);
  }
}
