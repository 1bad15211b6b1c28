package dev.forktrail.service.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.account.ProviderRefusal.Reason;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Sign-in through an OpenID Connect provider, which is not called before someone asks for it. */
@Startup
@Singleton
public class OidcSignIn {
  private final Optional<OidcSettings> settings = OidcSettings.of(System.getenv());
  private final Cache<OidcSettings, OidcProvider> discovered =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(10)).build();
  private final SignIns signIns;

  OidcSignIn(SignIns signIns) {
    this.signIns = signIns;
  }

  public boolean isOffered() {
    return settings.isPresent();
  }

  /**
   * Where to send the browser.
   *
   * @param secret random, and kept by that browser alone
   */
  public URI begin(String secret, URI callback) {
    return provider().authorization(new OidcAttempt(secret, callback));
  }

  /** Takes what the browser came back with, and returns the secret of its sign-in's cookie. */
  public String finish(String secret, URI callback, String state, String code, String address) {
    var attempt = new OidcAttempt(secret, callback);
    if (secret.isEmpty() || !Secrets.same(attempt.state(), state)) {
      throw new ProviderRefusal(Reason.INVALID, "this browser did not begin it, or too long ago");
    }
    if (code.isBlank()) {
      throw new ProviderRefusal(Reason.INVALID, "the provider gave no code");
    }
    return signIns.vouchedFor(
        settings.orElseThrow().user(provider().redeem(code, attempt)), address);
  }

  /** Outside the cache's lock, so that requests do not queue behind a provider that is silent. */
  private OidcProvider provider() {
    OidcProvider provider = discovered.getIfPresent(settings.orElseThrow());
    if (provider == null) {
      provider = OidcProvider.discover(settings.get());
      discovered.put(settings.get(), provider);
    }
    return provider;
  }
}
