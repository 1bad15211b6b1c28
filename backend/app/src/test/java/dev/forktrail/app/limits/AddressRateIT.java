package dev.forktrail.app.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.SharedServer;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

/** The shared server trusts loopback as its proxy. */
class AddressRateIT {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void behindATrustedProxyOneSenderPastItsRateHoldsUpNoOther() throws Exception {
    int sent = 0;
    while (askAs("192.0.2.77") != 429 && sent < 20_000) {
      sent++;
    }
    assertThat(sent).isBetween(1_200, 19_999);
    for (int i = 0; i < 100; i++) {
      assertThat(askAs("192.0.2.78")).isNotEqualTo(429);
    }
  }

  private int askAs(String sender) throws Exception {
    var request =
        HttpRequest.newBuilder(SharedServer.get().baseUri().resolve("/api/v1/enrolments/authority"))
            .header("X-Forwarded-For", sender);
    return client.send(request.build(), HttpResponse.BodyHandlers.discarding()).statusCode();
  }
}
