package dev.forktrail.engine.gs1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SsccSpellingTest {
  @Property(seed = "1", tries = 300)
  void everySpellingGivesTheDigits(@ForAll @NumericChars @StringLength(17) String body) {
    String sscc = Keys.withCheckDigit(body);
    for (String form :
        List.of(
            "#",
            " #\r\n",
            "\ufeff'#",
            "=\"#\"",
            "(00) #",
            "00#",
            "]C100#",
            "]C1(00)#",
            "]e0\u001d00#\u001d",
            "]d200#0208719139005740371200",
            "]Q3020871913900574010LOT7\u001d00#",
            "10LOT7<GS>00#",
            "(02)08719139005740(37)12(00)#(10)A",
            "https://id.gs1.org/00/#",
            "]Q1HTTPS://EXAMPLE.COM/LABELS/00/#?02=08719139005740")) {
      assertThat(Sscc.parse(form.replace("#", sscc))).as(form).isEqualTo(sscc);
    }
  }

  @Test
  void groupsUrisAndHexGiveTheDigits() {
    assertThat(
            List.of(
                "1 0614141\u00a0234567890 8",
                "urn:epc:id:sscc:0614141.1234567890",
                "urn:epc:tag:sscc-96:3.0614141.1234567890",
                "3174 257b f449 9602 d200 0000"))
        .map(Sscc::parse)
        .containsOnly("106141412345678908");
  }

  @Test
  void namesExcelsRounding() {
    for (String text :
        List.of(
            "1.06141E+17",
            "1,06141E+17",
            "1.06141412345679e17",
            "106141412345678000",
            "6141412345600000",
            "106141412345678000,00")) {
      assertThatThrownBy(() -> Sscc.parse(text)).hasMessageContaining("Excel has rounded");
    }
  }

  @Test
  void namesOtherCauses() {
    assertThatThrownBy(() -> Sscc.parse("6141412345600001")).hasMessageContaining("leading zeros");
    assertThatThrownBy(() -> Sscc.parse("(00)106141412345678901")).hasMessageContaining("end in 8");
    assertThatThrownBy(() -> Sscc.parse("3036142C8C008F8000053244")).hasMessageContaining("SGTIN");
    assertThatThrownBy(() -> Sscc.parse("001061414123456789081")).hasMessageContaining("18 digits");
  }

  @Property(seed = "2")
  void anyTextIsFoundValidOrNotAtAll(@ForAll String text, @ForAll @NumericChars String digits) {
    for (String start :
        List.of("", "00", "(00)", "8003", "urn:epc:id:sscc:0614141.", "http://a/00/")) {
      for (String rest : List.of(text, digits)) {
        assertThat(Sscc.find(start + rest).stream())
            .allMatch(sscc -> sscc.equals(Keys.withCheckDigit(sscc.substring(0, 17))));
      }
    }
  }
}
