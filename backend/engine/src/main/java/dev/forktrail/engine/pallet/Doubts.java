package dev.forktrail.engine.pallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.site.Gate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words each kind of exception. Its id comes from what it is about, so a repeat has the same. */
final class Doubts {
  private Doubts() {}

  static Doubt uncertainCrossing(Crossing crossing, Gate gate, List<String> pallets) {
    return of(
        Doubt.Kind.UNCERTAIN_CROSSING,
        crossing.timeS(),
        gate.id(),
        crossing.forklift(),
        pallets,
        List.of(gate.insideZone(), gate.outsideZone()),
        "Gate " + gate.id() + " could not tell which way this load went");
  }

  /** One for each tag, however often it is seen: some tags are simply not pallets. */
  static Doubt unknownTag(
      double timeS,
      @Nullable String gate,
      @Nullable String forklift,
      String epc,
      List<String> zones) {
    return new Doubt(
        id(epc),
        Doubt.Kind.UNKNOWN_TAG,
        timeS,
        gate,
        forklift,
        List.of(),
        epc,
        zones,
        "Tag " + epc + " belongs to no known pallet",
        null);
  }

  static Doubt impossiblePlace(
      double timeS,
      @Nullable String gate,
      @Nullable String forklift,
      String sscc,
      String seenIn,
      String believedIn,
      String nowIn) {
    return of(
        Doubt.Kind.IMPOSSIBLE_PLACE,
        timeS,
        gate,
        forklift,
        List.of(sscc),
        Stream.of(nowIn, believedIn).distinct().toList(),
        "It was seen in " + seenIn + ", but no gate saw it leave " + believedIn);
  }

  static Doubt unreadPass(UnreadPass pass, List<String> pallets, List<String> zones) {
    return of(
        Doubt.Kind.UNREAD_PASS,
        pass.timeS(),
        pass.gate(),
        pass.forklift(),
        pallets,
        zones,
        pass.forklift()
            + " drove "
            + pass.action()
            + " through gate "
            + pass.gate()
            + ", which did not read it");
  }

  static Doubt wrongPallet(
      double timeS, @Nullable String forklift, Gate gate, String sscc, String detail) {
    return of(
        Doubt.Kind.WRONG_PALLET,
        timeS,
        gate.id(),
        forklift,
        List.of(sscc),
        List.of(gate.outsideZone(), gate.insideZone()),
        detail);
  }

  private static Doubt of(
      Doubt.Kind kind,
      double timeS,
      @Nullable String gate,
      @Nullable String forklift,
      List<String> pallets,
      List<String> zones,
      String detail) {
    return new Doubt(
        id(kind + " " + timeS + " " + gate + " " + forklift + " " + pallets),
        kind,
        timeS,
        gate,
        forklift,
        pallets,
        null,
        zones,
        detail,
        null);
  }

  private static String id(String subject) {
    return UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString();
  }
}
