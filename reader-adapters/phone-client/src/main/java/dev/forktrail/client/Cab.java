package dev.forktrail.client;

import dev.forktrail.client.DriverView.Connection;
import dev.forktrail.client.DriverView.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the phone knows now. Hold its lock to use it, and never while on the disk or network. */
final class Cab {
  private static final long DRIVING_PERIOD_MS = 300;
  private static final long PARKED_PERIOD_MS = 3_000;
  private static final long RECEIPT_HOLDS_MS = 10_000;
  private static final int SOUNDED_KEPT = 500;

  final String forklift;
  final Peers peers = new Peers();
  final Stillness stillness = new Stillness();
  final Forks forks = new Forks();
  String siteName;
  Connection connection = Connection.CONNECTING;
  @Nullable String linkProblem;
  @Nullable String storageProblem;
  @Nullable String refusal;
  @Nullable Receipt receipt;
  boolean surveying;
  List<String> surveyPoints = Collections.emptyList();

  private final Set<String> sounded = new LinkedHashSet<>();
  private long rangedMs = Long.MIN_VALUE / 2;

  Cab(Enrolment enrolment) {
    forklift = enrolment.forklift;
    siteName = enrolment.site;
  }

  @Nullable Receipt recentReceipt(long nowMs) {
    return receipt != null && nowMs - receipt.elapsedMs <= RECEIPT_HOLDS_MS ? receipt : null;
  }

  List<String> nextRanging(int maxPeers, @Nullable Collection<String> addressable, long nowMs) {
    boolean resting = stillness.isParked(nowMs) && !surveying;
    if (nowMs - rangedMs < (resting ? PARKED_PERIOD_MS : DRIVING_PERIOD_MS)) {
      return Collections.emptyList();
    }
    rangedMs = nowMs;
    Receipt recent = recentReceipt(nowMs);
    Receipt place = recent != null && recent.hasPlace() ? recent : null;
    return peers.choose(maxPeers, addressable, surveying, place, nowMs);
  }

  List<Warning> warnings(long nowMs) {
    Receipt recent = recentReceipt(nowMs);
    return recent == null ? Collections.<Warning>emptyList() : recent.warnings;
  }

  List<Warning> takeUnsounded(long nowMs) {
    List<Warning> unsounded = new ArrayList<>();
    for (Warning warning : warnings(nowMs)) {
      if (!sounded.remove(warning.id)) {
        unsounded.add(warning);
      }
      sounded.add(warning.id);
      if (sounded.size() > SOUNDED_KEPT) {
        sounded.remove(sounded.iterator().next());
      }
    }
    return unsounded;
  }
}
