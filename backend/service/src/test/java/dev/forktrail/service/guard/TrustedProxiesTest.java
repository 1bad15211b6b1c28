package dev.forktrail.service.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustedProxiesTest {
  private final TrustedProxies proxies = TrustedProxies.parse("10.0.0.0/8, 192.0.2.1 fd00::/8");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          198.51.100.9 | 203.0.113.5                 | 198.51.100.9
          192.0.2.1    | 203.0.113.5                 | 203.0.113.5
          192.0.2.1    | 203.0.113.66, 203.0.113.5   | 203.0.113.5
          192.0.2.1    | 10.9.9.9,203.0.113.5,10.1.1.1 | 203.0.113.5
          192.0.2.1    | 203.0.113.5:51000           | 203.0.113.5
          fd00::1      | [2001:db8::7]:443           | 2001:db8::7
          192.0.2.1    | 203.0.113.5, unknown        | 192.0.2.1
          192.0.2.1    | ''                          | 192.0.2.1
          """)
  void theSenderIsTheLastAddressThatIsNoTrustedProxy(String peer, String header, String sender) {
    assertThat(proxies.sender(peer, List.of(header))).isEqualTo(sender);
  }

  @Test
  void withoutTheSettingNobodyIsTrusted() {
    assertThat(TrustedProxies.parse("").sender("127.0.0.1", List.of("203.0.113.5")))
        .isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.example.com", "10.0.0.0/33", "10.0.0"})
  void whatIsNoAddressIsNamed(String entry) {
    assertThatThrownBy(() -> TrustedProxies.parse(entry))
        .hasMessageContainingAll("FORKTRAIL_TRUSTED_PROXIES", entry);
  }
}
