package dev.forktrail.service.wifi;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.survey.Stretch;
import dev.forktrail.engine.survey.Take;
import dev.forktrail.service.journal.JournalHistory;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds in the journal what the phones uploaded of some stretches. */
@Singleton
class Takes {
  /** A phone in a dead zone uploads later. */
  private static final double LATEST_UPLOAD_S = 600;

  private record BatchKey(String forklift, String stream, long sequence) {}

  private final JournalHistory journal;

  Takes(JournalHistory journal) {
    this.journal = journal;
  }

  /**
   * For stretches in the order of their starts.
   *
   * @param leadS how much from before each stretch to take as well
   */
  List<Take> of(String site, List<Stretch> stretches, double leadS, Predicate<Observation> wanted) {
    List<Take> takes = new ArrayList<>();
    for (int first = 0; first < stretches.size(); first = takes.size()) {
      int end = first;
      double untilS = stretches.get(first).startS();
      for (; end < stretches.size() && stretches.get(end).startS() <= untilS; end++) {
        untilS = Math.max(untilS, stretches.get(end).endS() + LATEST_UPLOAD_S);
      }
      takes.addAll(read(site, stretches.subList(first, end), leadS, untilS, wanted));
    }
    return takes;
  }

  private List<Take> read(
      String site,
      List<Stretch> stretches,
      double leadS,
      double untilS,
      Predicate<Observation> wanted) {
    Map<Stretch, List<Observation>> heard = new LinkedHashMap<>();
    stretches.forEach(stretch -> heard.put(stretch, new ArrayList<>()));
    Map<String, List<Stretch>> byForklift =
        heard.keySet().stream().collect(Collectors.groupingBy(Stretch::forklift));
    Set<BatchKey> seen = new HashSet<>();
    journal.read(
        site,
        Times.instant(stretches.get(0).startS() - leadS),
        Times.instant(untilS),
        entry -> {
          if (entry instanceof ObservationBatch batch
              && batch.source().kind() == Source.Kind.PHONE
              && byForklift.containsKey(batch.source().id())
              && seen.add(new BatchKey(batch.source().id(), batch.stream(), batch.sequence()))) {
            for (Stretch stretch : byForklift.getOrDefault(batch.source().id(), List.of())) {
              for (Observation each : batch.observations()) {
                if (each.timeS() >= stretch.startS() - leadS
                    && each.timeS() < stretch.endS()
                    && wanted.test(each)) {
                  Objects.requireNonNull(heard.get(stretch)).add(each);
                }
              }
            }
          }
        });
    return stretches.stream()
        .map(stretch -> new Take(stretch, heard.getOrDefault(stretch, List.of())))
        .toList();
  }
}
