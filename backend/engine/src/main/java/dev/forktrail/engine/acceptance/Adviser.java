package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.acceptance.Advice.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Says what would make a gate better, and why. */
final class Adviser {
  private static final double WANTED_MARGIN_DB = 3;
  private static final double SPARE_MARGIN_DB = 6;
  private static final int FEW_READS = 25;
  private static final double WEAK_TAG_SHARE = 0.15;

  /** Each stray takes air time from the tags that pass. */
  private static final int MANY_STRAYS = 10;

  /** As loud as a load in the doorway, so it stands in the beam itself. */
  private static final double LOUD_STRAY_DBM = -52;

  private final Trial trial;
  private final Assessment found;
  private final List<DriveResult> heard;
  private final Map<String, HeardTag> strays = new TreeMap<>();
  private final List<Advice> advice = new ArrayList<>();

  Adviser(Trial trial, Assessment found) {
    this.trial = trial;
    this.found = found;
    heard = found.drives().stream().filter(drive -> drive.reads() > 0).toList();
    for (Drive drive : trial.drives()) {
      HeardTag.among(trial.gate(), drive.only(read -> !trial.tags().contains(read.epc())).reads())
          .stream()
          .filter(tag -> tag.kind() == HeardTag.Kind.STRAY)
          .forEach(
              tag ->
                  strays.merge(
                      tag.epc(), tag, (one, other) -> peakDbm(one) > peakDbm(other) ? one : other));
    }
  }

  List<Advice> advice() {
    if (!heard.isEmpty()) {
      tilt();
      power();
      strays();
      tags();
      phase();
    }
    advice.sort(Comparator.comparing(each -> !each.needed()));
    return advice;
  }

  private void tilt() {
    if (heard.size() < 2 * Trial.DRIVES_EACH_WAY) {
      return;
    }
    // A drive that was declared the wrong way says nothing against the tilt.
    List<DriveResult> agreeing = heard.stream().filter(drive -> !drive.contrary()).toList();
    OptionalDouble travelM = Assessor.meanTravelM(agreeing);
    String evidence =
        "Over a drive the signal changed by "
            + number(Assessor.meanFadeDb(agreeing))
            + " dB ("
            + number(Assessor.LEAST_FADE_DB)
            + " needed)"
            + (travelM.isEmpty()
                ? "."
                : " and the distance to the antenna by "
                    + number(travelM.getAsDouble())
                    + " m ("
                    + number(Assessor.LEAST_TRAVEL_M)
                    + " needed).");
    if (!Assessor.lopsided(agreeing)) {
      add(
          Topic.TILT,
          true,
          "Tilt the overhead antenna further along the lane, to about 30°, and check which port it is on.",
          evidence);
    } else if (found.leansOutward()) {
      add(
          Topic.TILT,
          false,
          "The antenna leans toward the outside, which works as well. If you see it lean inside, IN and OUT were mixed up.",
          evidence);
    } else {
      add(Topic.TILT, false, "Leave the tilt as it is.", evidence);
    }
  }

  private void power() {
    Limits limits = found.limits();
    if (limits == null) {
      int fewest = heard.stream().mapToInt(DriveResult::reads).min().orElseThrow();
      if (fewest < FEW_READS) {
        add(
            Topic.POWER,
            true,
            more(WANTED_MARGIN_DB),
            "One drive gave only "
                + fewest
                + " reads of the forklift; a good one gives "
                + 2 * FEW_READS
                + " or more.");
      }
      return;
    }
    double marginDb = limits.marginDb();
    String evidence =
        "Every drive stayed right when replayed with up to "
            + number(marginDb)
            + " dB less power; "
            + number(WANTED_MARGIN_DB)
            + " dB cover wear, wet tags and other forklifts.";
    if (marginDb < WANTED_MARGIN_DB) {
      add(Topic.POWER, true, more(WANTED_MARGIN_DB - marginDb), evidence);
    } else if (marginDb >= SPARE_MARGIN_DB && !strays.isEmpty()) {
      add(
          Topic.POWER,
          false,
          "You could lower the power by "
              + number(marginDb - WANTED_MARGIN_DB - 1)
              + " dB to hear fewer strays. Pallet labels are weaker, so try it with a load.",
          evidence);
    } else {
      add(Topic.POWER, false, "Leave the power as it is.", evidence);
    }
  }

  private String more(double wantedDb) {
    Double now = trial.powerDbm();
    Double most = trial.mostPowerDbm();
    double roomDb = now == null ? 0 : most == null ? wantedDb : Math.min(wantedDb, most - now);
    return roomDb > 0
        ? "Raise the power by " + number(roomDb) + " dB, if the legal limit allows."
        : "The reader has no more power: shorten the cable, lower the antenna or mount the tags higher.";
  }

  private void strays() {
    HeardTag loudest =
        strays.values().stream().max(Comparator.comparingDouble(Adviser::peakDbm)).orElse(null);
    if (loudest == null) {
      add(
          Topic.STRAYS,
          false,
          "Keep the floor around the gate as clear as it is.",
          "No parked tag was heard steadily.");
      return;
    }
    boolean needed = strays.size() >= MANY_STRAYS || peakDbm(loudest) > LOUD_STRAY_DBM;
    add(
        Topic.STRAYS,
        needed,
        needed
            ? "Move parked pallets and forklifts at least 5 m from the doorway."
            : "The parked tags may stay: the gate sets them aside.",
        strays.size()
            + (strays.size() == 1 ? " parked tag takes" : " parked tags take")
            + " air time from those that pass"
            + (loudest.peakDbm() == null
                ? "."
                : "; the loudest is "
                    + loudest.epc()
                    + " at "
                    + number(peakDbm(loudest))
                    + " dBm."));
  }

  private void tags() {
    if (trial.tags().size() == 1) {
      add(
          Topic.TAGS,
          true,
          "Fit a second tag to the forklift, at another height.",
          "One tag alone fades where reflections cancel.");
    }
    int all = heard.stream().mapToInt(DriveResult::reads).sum();
    for (String epc : trial.tags()) {
      long own =
          trial.drives().stream()
              .flatMap(drive -> drive.reads().stream())
              .filter(read -> read.epc().equals(epc) && HeardTag.isOf(trial.gate(), read))
              .count();
      if (own < WEAK_TAG_SHARE * all / trial.tags().size()) {
        add(
            Topic.TAGS,
            true,
            "Check that tag " + epc + " is whole and has a clear view upward.",
            "It gave " + own + " of the forklift's " + all + " reads.");
      }
    }
  }

  private void phase() {
    if (found.phase() == Assessment.Phase.ABSENT) {
      add(
          Topic.PHASE,
          false,
          "Expect more uncertain crossings, and no speeds.",
          "The reader gave too little phase, so signal strength alone decides.");
    }
  }

  private void add(Topic topic, boolean needed, String action, String reason) {
    advice.add(new Advice(topic, needed, action, reason));
  }

  private static double peakDbm(HeardTag tag) {
    return Objects.requireNonNullElse(tag.peakDbm(), Double.NEGATIVE_INFINITY);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value).replace(".0", "").replace('-', '−');
  }
}
