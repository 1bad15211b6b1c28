package dev.forktrail.ui.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.account.OidcSignIn;
import dev.forktrail.service.account.ProviderRefusal;
import dev.forktrail.service.account.ReturnAddress;
import dev.forktrail.service.account.Secrets;
import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Sends a browser to the identity provider, and takes it back. */
@WebServlet({OidcServlet.PATH, OidcServlet.CALLBACK})
public class OidcServlet extends HttpServlet {
  static final String PATH = "/login/oidc";
  static final String CALLBACK = PATH + "/callback";

  /** Holds the attempt's secret, a dot, and the encoded address to return to. */
  private static final String COOKIE = "forktrail-oidc";

  private static final Duration TIME_AT_PROVIDER = Duration.ofMinutes(15);
  private static final Logger LOG = Logger.getLogger(OidcServlet.class);

  private final transient OidcSignIn provider;
  private final transient SignIns signIns;

  @Inject
  OidcServlet(OidcSignIn provider, SignIns signIns) {
    this.provider = provider;
    this.signIns = signIns;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    if (!provider.isOffered()) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    var browser = new Browser(request, response);
    URI callback = URI.create(browser.origin() + CALLBACK);
    boolean returning = request.getServletPath().equals(CALLBACK);
    String[] kept = browser.cookie(COOKIE).split("\\.", 2);
    ReturnAddress back = returning ? decoded(kept[kept.length - 1]) : browser.returnAddress();
    try {
      if (returning) {
        browser.dropCookie(COOKIE);
        String secret =
            provider.finish(
                kept[0],
                callback,
                browser.parameter("state"),
                browser.parameter("code"),
                browser.address());
        browser.enter(signIns, secret, back);
      } else {
        String secret = Secrets.random(32);
        browser.goTo(provider.begin(secret, callback).toString());
        browser.setCookie(
            COOKIE, secret + "." + URLEncoder.encode(back.path(), UTF_8), TIME_AT_PROVIDER);
      }
    } catch (ProviderRefusal refusal) {
      LOG.warnf("A sign-in through the identity provider failed: %s", refusal.getMessage());
      browser.goTo(back.carriedBy("/login?error=" + refusal.reason()));
    } catch (Sql.Failure | PersistenceException away) {
      browser.goTo(back.carriedBy("/login?error=database"));
    }
  }

  private static ReturnAddress decoded(String text) {
    try {
      return ReturnAddress.of(URLDecoder.decode(text, UTF_8));
    } catch (IllegalArgumentException damaged) {
      return ReturnAddress.of(null);
    }
  }
}
