package dev.forktrail.service.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInSettingsTest {
  private static OidcSettings oidc(String... more) {
    Map<String, String> environment = new HashMap<>();
    environment.put("FORKTRAIL_OIDC_ISSUER", "https://id.example.com");
    environment.put("FORKTRAIL_OIDC_CLIENT_ID", "forktrail");
    for (int i = 0; i < more.length; i += 2) {
      environment.put("FORKTRAIL_OIDC_" + more[i], more[i + 1]);
    }
    return OidcSettings.of(environment).orElseThrow();
  }

  @Test
  void theHighestRoleOfANestedClaimHolds() {
    var settings = oidc("ROLES_CLAIM", "realm_access.roles", "TECHNICIAN", "it, Site Services");
    var roles = Map.of("roles", List.of("forktrail-viewer", "Site Services", "admin"));
    assertThat(settings.user(Map.of("sub", "1", "realm_access", roles)).role())
        .contains(Role.TECHNICIAN);
    assertThat(settings.user(Map.of("sub", "1", "roles", "forktrail-admin")).role()).isEmpty();
  }

  @Test
  void aClaimMayHaveDotsInItsNameAndHoldOneText() {
    String claim = "https://example.com/roles";
    assertThat(
            oidc("ROLES_CLAIM", claim).user(Map.of("sub", "1", claim, "forktrail-operator")).role())
        .contains(Role.OPERATOR);
  }

  @Test
  void sitesComeFromAClaimOnlyIfOneIsNamed() {
    Map<String, Object> claims =
        Map.of("sub", "1", "groups", List.of("wh-turin", "staff", "wh-no id", 7, "wh-lyon", "*"));
    assertThat(oidc().user(claims).sites().all()).isTrue();
    assertThat(oidc("SITES_CLAIM", "groups", "SITES_PREFIX", "wh-").user(claims).sites().ids())
        .containsExactly("lyon", "turin");
    assertThat(oidc("SITES_CLAIM", "groups").user(claims).sites().all()).isTrue();
    assertThat(oidc("SITES_CLAIM", "missing").user(claims).sites().ids()).isEmpty();
  }

  @Test
  void anyNameBecomesAUserName() {
    assertThat(oidc().user(Map.of("sub", "1", "email", "<o'neil>@example.com")).name())
        .isEqualTo("o_neil_@example.com");
    assertThat(oidc().user(Map.of("sub", "s".repeat(255), "preferred_username", "李")).name())
        .matches(Users.USERNAME);
  }

  @Test
  void aProviderIsOptionalButNeverHalfSetOrOnPlainHttp() {
    assertThat(OidcSettings.of(Map.of("FORKTRAIL_OIDC_ISSUER", ""))).isEmpty();
    assertThatThrownBy(() -> oidc("CLIENT_ID", ""))
        .hasMessageContaining("FORKTRAIL_OIDC_CLIENT_ID");
    assertThatThrownBy(() -> oidc("ISSUER", "http://localhost.example.com"))
        .hasMessageContaining("https");
  }

  @Test
  void limitsAreWholeNumbersInRange() {
    assertThat(
            SignInLimits.of(
                Map.of("FORKTRAIL_SESSION_HOURS", "8", "FORKTRAIL_WALL_SESSION_DAYS", "0")))
        .isEqualTo(new SignInLimits(Duration.ofHours(2), Duration.ofHours(8), Duration.ZERO));
    assertThatThrownBy(() -> SignInLimits.of(Map.of("FORKTRAIL_SESSION_HOURS", "8h")))
        .hasMessage("FORKTRAIL_SESSION_HOURS must be a whole number from 1 to 100000, but is '8h'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//example.com",
        "/\\example.com",
        "https://example.com",
        "/\t/example.com",
        "/a\r\nX: y",
        ""
      })
  void signingInNeverLeadsToAnotherHost(String given) {
    assertThat(ReturnAddress.of(given).path()).isEqualTo("/");
  }
}
