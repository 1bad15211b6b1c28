package dev.forktrail.engine.gs1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class IdentifierTest {
  @Test
  void everyPublishedVectorDecodesAsListedAndEncodesBack() throws IOException {
    Path file =
        Path.of(System.getProperty("forktrail.shared", "shared"), "fixtures/gs1/tds/vectors.csv");
    assumeTrue(Files.exists(file), "The GS1 vectors are not at " + file);
    List<String> rows = Files.readAllLines(file).stream().skip(1).toList();
    assertThat(rows).isNotEmpty();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      Identifier id = Identifier.parse(cells[0]);
      assertThat(id.tagUri()).contains(cells[1]);
      assertThat(id.pureUri()).contains(cells[2]);
      assertThat(id.elementString()).isEqualTo(cells[3]);
      assertThat(Identifier.parse(cells[1]).hex()).contains(cells[0]);
      String[] fields = cells[1].substring(cells[1].lastIndexOf(':') + 1).split("\\.", -1);
      for (String text : List.of(cells[2], cells[3], id.digitalLink())) {
        assertThat(
                Identifier.parse(text)
                    .withPrefixLength(fields[1].length())
                    .withFilter(Integer.parseInt(fields[0]))
                    .hex())
            .contains(cells[0]);
      }
    }
  }

  @Test
  void aGtinKeepsItsLeadingZero() {
    Identifier id = Identifier.parse("3036142C8C008F8000053244");
    assertThat(id.key()).isEqualTo("08719139005740");
    assertThat(id.digitalLink()).isEqualTo("https://id.gs1.org/01/08719139005740/21/340548");
  }

  @Test
  void otherEpcsStayRaw() {
    assertThat(
            List.of(
                "3000E2009A9040060AF000000372",
                "3174257BF4499602D2000001",
                "317C257BF4499602D2000000",
                "3103FFFFFFFFFC0000000000",
                "E28011606000020000000001",
                "000000000000000000003712"))
        .allSatisfy(
            epc -> {
              assertThat(Identifier.fromEpc(epc)).isEmpty();
              assertThatThrownBy(() -> Identifier.parse(epc)).hasMessageContaining(epc);
            });
  }

  @Test
  void aSerialThatATagWouldChangeHasNoHex() {
    for (String serial : List.of("007", "A7", "274877906944")) {
      Identifier id = Identifier.parse("urn:epc:id:sgtin:0614141.812345." + serial).withFilter(1);
      assertThat(id.hex()).isEmpty();
      assertThat(id.elementString()).isEqualTo("(01)80614141123458(21)" + serial);
    }
  }

  @Test
  void aLocationHasAUriOnlyWithItsCompanyPrefix() {
    var door = new Sgln("0614141007776", "D/1");
    assertThat(door.pureUri(List.of("0614141"))).contains("urn:epc:id:sgln:0614141.00777.D%2F1");
    assertThat(door.pureUri(List.of("4012345"))).isEmpty();
    assertThat(door.digitalLink()).isEqualTo("https://id.gs1.org/414/0614141007776/254/D%2F1");
  }

  @Property(seed = "1")
  void everySpellingLeadsBackToTheTag(
      @ForAll Scheme scheme,
      @ForAll @NumericChars @StringLength(17) String digits,
      @ForAll @LongRange(max = (1L << 38) - 1) long number,
      @ForAll @IntRange(min = 6, max = 12) int prefixLength,
      @ForAll @IntRange(max = 7) int filter) {
    String key =
        scheme == Scheme.GIAI
            ? digits.substring(0, prefixLength) + number
            : Keys.withCheckDigit(digits.substring(0, scheme.keyDigits - 1));
    var id =
        new Identifier(scheme, key, scheme.hasSerial() ? "" + number : "", prefixLength, filter);
    for (String text :
        List.of(
            id.hex().orElseThrow(),
            id.tagUri().orElseThrow(),
            id.pureUri().orElseThrow(),
            id.elementString(),
            id.digitalLink())) {
      assertThat(Identifier.parse(text).withPrefixLength(prefixLength).withFilter(filter))
          .isEqualTo(id);
    }
  }

  @Property(seed = "2", maxDiscardRatio = 20)
  void whateverDecodesEncodesToTheSameBits(
      @ForAll @IntRange(max = 4) int header,
      @ForAll long high,
      @ForAll @IntRange(max = 2) int low) {
    String hex = "3%X%016X%06X".formatted(header, high, low);
    Assume.that(Identifier.fromEpc(hex).isPresent());
    assertThat(Identifier.parse(hex).hex()).contains(hex);
  }

  @Property(seed = "3")
  void signsInASerialSurviveBothUris(
      @ForAll
          @Chars({'0', '2', 'F', 'a', '%', '/', '?', '.', '&', '"', '+', '<', ':'})
          @StringLength(min = 1, max = 20)
          String serial) {
    var id = new Identifier(Scheme.SGTIN, "80614141123458", serial, 7, null);
    assertThat(Identifier.parse(id.pureUri().orElseThrow())).isEqualTo(id);
    assertThat(Identifier.parse(id.digitalLink()).serial()).isEqualTo(serial);
  }
}
