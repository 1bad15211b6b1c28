package dev.forktrail.app.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Nothing here connects to anything. */
class AgentOptionsTest {
  private static final Map<String, String> TOKEN = Map.of("FORKTRAIL_EDGE_TOKEN", "ft_secret\n");

  @Test
  void plainHttpIsForLoopbackOrByConsent() {
    for (String near : List.of("http://127.0.0.1:8080/", "http://localhost", "http://[::1]:1")) {
      assertThat(AgentOptions.of(near, false, TOKEN).token).isEqualTo("ft_secret");
    }
    for (String far : List.of("http://forktrail.example", "http://127.0.0.1.example")) {
      assertThatThrownBy(() -> AgentOptions.of(far, false, TOKEN))
          .hasMessageContaining("--allow-http");
      assertThat(AgentOptions.of(far, true, TOKEN).server).hasToString(far);
    }
  }

  @Test
  void eachFaultNamesItsSettingAndNoSecret() {
    assertThatThrownBy(() -> AgentOptions.of("https://me:secret@forktrail.example", false, TOKEN))
        .hasMessageStartingWith("--server")
        .hasMessageNotContaining("secret");
    Map.of(
            "FORKTRAIL_EDGE_TOKEN",
            "a secret",
            "FORKTRAIL_SPOOL_MB",
            "0",
            "FORKTRAIL_TLS_CA",
            "none.pem")
        .forEach(
            (name, value) -> {
              var environment = new HashMap<>(TOKEN);
              environment.put(name, value);
              assertThatThrownBy(
                      () -> AgentOptions.of("https://forktrail.example", false, environment))
                  .hasMessageContaining(name)
                  .hasMessageNotContaining("secret");
            });
  }
}
