package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;
import javax.net.ssl.SSLException;

/** Trades a link's single-use code for the phone's token. */
public final class Enroller {
  private static final int GONE = 410;

  private Enroller() {}

  /**
   * Blocks on the network. Save the result at once, because the code is then used up.
   *
   * @param plainHttpConfirmed the user's answer to {@link EnrolmentLink#needsPlainHttpConsent}
   */
  public static Enrolment enrol(EnrolmentLink link, String model, boolean plainHttpConfirmed)
      throws EnrolmentException {
    if (link.needsPlainHttpConsent && !plainHttpConfirmed) {
      throw new EnrolmentException(link.server + " is not encrypted. Confirm that, or use HTTPS");
    }
    try {
      String authority =
          link.authoritySha256 == null ? null : Authority.fetch(link.server, link.authoritySha256);
      JsonObject request = new JsonObject();
      request.addProperty("code", link.code);
      request.addProperty("model", OpenBatch.modelName(model));
      Reply reply =
          new Http(link.server, Authority.trusting(authority), null).send("/enrolments", request);
      if (reply.status == GONE) {
        throw new EnrolmentException("This code is used or has expired. Ask for a new one");
      }
      if (!reply.isOk()) {
        throw new EnrolmentException("The server refused the enrolment: " + reply.detail());
      }
      return new Enrolment(link.server, reply.json(), authority);
    } catch (SSLException e) {
      throw new EnrolmentException(
          "The certificate of " + link.server + " is not trusted: " + e.getMessage(), e);
    } catch (IOException e) {
      throw new EnrolmentException("Could not enrol at " + link.server + ": " + e.getMessage(), e);
    }
  }
}
