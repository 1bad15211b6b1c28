package dev.forktrail.engine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SiteCheckTest {
  private static List<String> pointers(SiteModelBuilder site) {
    return SiteCheck.faultsOf(site.build()).stream().map(SiteFault::pointer).toList();
  }

  @Test
  void anEmptySiteIsSound() {
    assertThat(pointers(SiteModel.builder())).isEmpty();
  }

  @Test
  void aGateNeedsItsZonesReaderAndAntenna() {
    var gate = new Gate("G1", new Point(0, 0), 0, 4, "hall", "yard", "R1", List.of());
    assertThat(pointers(SiteModel.builder().gates(List.of(gate))))
        .containsExactly(
            "/gates/0/insideZone", "/gates/0/outsideZone", "/gates/0/reader", "/gates/0/antennas");
  }

  @Test
  void aGateMayBeDrawnBeforeItsReaderIsKnownButAntennasNeedOne() {
    var drawn = new Gate("G1", new Point(0, 0), 0, 4, "a", "b", null, List.of());
    var wired = new Gate("G2", new Point(9, 0), 0, 4, "a", "b", null, List.of(Antenna.overhead(1)));
    assertThat(pointers(SiteModel.builder().gates(List.of(drawn, wired))))
        .filteredOn(pointer -> !pointer.endsWith("Zone"))
        .containsExactly("/gates/1/reader");
  }

  @Test
  void aNeighbourIsAnotherGateOfTheSite() {
    var first =
        new Gate("G1", new Point(0, 0), 0, 4, "a", "b", "R", List.of(), List.of("G2", "G1", "G9"));
    var second = new Gate("G2", new Point(5, 0), 0, 4, "a", "b", "R", List.of());
    assertThat(pointers(SiteModel.builder().gates(List.of(first, second))))
        .filteredOn(pointer -> pointer.contains("neighbours"))
        .containsExactly("/gates/0/neighbours/1", "/gates/0/neighbours/2");
  }

  @Test
  void anOutlineMustNotCrossItself() {
    var bowTie = List.of(new Point(0, 0), new Point(9, 9), new Point(9, 0), new Point(0, 9));
    assertThat(pointers(SiteModel.builder().outline(bowTie))).containsExactly("/outline");
  }

  @Test
  void aTagBelongsToOneForkliftInAnyLetterCase() {
    var fleet =
        List.of(
            new Forklift("FL1", List.of("e2ab"), 2, 3, 1),
            new Forklift("FL2", List.of("E2AB"), 2, 3, 1));
    assertThat(pointers(SiteModel.builder().forklifts(fleet)))
        .containsExactly("/forklifts/1/tags/0");
  }

  @Test
  void aFingerprintIsASha256AndNeedsTls() {
    var readers =
        List.of(
            new Reader("R1", "a", 1, null, false, false, true, "aB".repeat(32)),
            new Reader("R2", "b", 1, null, false, true, true, "AB" + ":cd".repeat(31)),
            new Reader("R3", "c", 1, null, false, false, true, "AB".repeat(20)),
            new Reader("R4", "d", 1, null, false, false, false, "AB".repeat(32)));
    assertThat(pointers(SiteModel.builder().readers(readers)))
        .containsExactly("/readers/2/tlsFingerprint", "/readers/3/tlsFingerprint");
  }

  @Test
  void aForkliftsReaderServesNoGateAndNoOtherForklift() {
    var gate = new Gate("G1", new Point(0, 0), 0, 4, "a", "b", "R1", List.of());
    var readers =
        List.of(new Reader("R1", "a", 1, null, false), new Reader("R2", "b", 1, null, false));
    var fleet =
        List.of(
            carrying("FL1", new OnboardReader("R1", List.of(1), List.of(), null)),
            carrying("FL2", new OnboardReader("R2", List.of(1), List.of(1), null)),
            carrying("FL3", new OnboardReader("R2", List.of(), List.of(), null)));
    assertThat(pointers(SiteModel.builder().readers(readers).gates(List.of(gate)).forklifts(fleet)))
        .filteredOn(pointer -> pointer.startsWith("/forklifts"))
        .containsExactly(
            "/forklifts/0/reader/id",
            "/forklifts/1/reader/forkPorts/0",
            "/forklifts/2/reader/id",
            "/forklifts/2/reader");
  }

  private static Forklift carrying(String id, OnboardReader reader) {
    return new Forklift(id, List.of(), 2, 3, 1, reader);
  }

  @Test
  void aReferenceTagHasARadiusAndIsNoForkliftsTag() {
    var fleet = List.of(new Forklift("FL1", List.of("E2AB"), 2, 3, 1));
    var tags = List.of(new ReferenceTag("e2ab", new Point(0, 0), 0));
    assertThat(pointers(SiteModel.builder().forklifts(fleet).referenceTags(tags)))
        .containsExactly("/referenceTags/0/epc", "/referenceTags/0/radiusM");
  }

  @Test
  void numbersMustBeFinite() {
    var accessPoint =
        new AccessPoint("02:00:00:00:00:01", new Point(Double.NaN, 0), Double.POSITIVE_INFINITY);
    assertThat(pointers(SiteModel.builder().accessPoints(List.of(accessPoint))))
        .containsExactly("/accessPoints/0/position/x", "/accessPoints/0/heightM");
  }
}
