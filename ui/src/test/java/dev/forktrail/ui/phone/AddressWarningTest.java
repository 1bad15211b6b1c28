package dev.forktrail.ui.phone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressWarningTest {
  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1:8080, warning.both",
    "https://localhost, warning.loopback",
    "https://[::1]:8443, warning.loopback",
    "https://0.0.0.0:8443, warning.loopback",
    "http://192.0.2.7:8080, warning.plain",
    "https://localhost.example.com,",
    "https://127.example.com,",
    "https://[2001:db8::1],"
  })
  void warnsOfAddressesThatPhonesCannotReachOrTrust(String server, String warning) {
    assertThat(AddressWarning.of(server).orElse(null)).isEqualTo(warning);
  }
}
