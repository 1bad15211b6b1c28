package dev.forktrail.service.forklift;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.account.KnownPhones;
import dev.forktrail.service.account.Token;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.limit.Limits;
import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Takes a known phone's ordinary upload to its own address past the REST framework, which costs
 * more than the work itself. Any other request, and any body with a fault, goes on to {@link
 * PhoneResource} and its full checks.
 */
@Singleton
class PhoneLane {
  /** After the limits on addresses and bodies, and before signing in. */
  private static final int ORDER = -900;

  private static final String JSON = "application/json";

  /** Larger bodies must wait for room in memory. */
  private static final int MOST_LENGTH_DIGITS = 4;

  private static final List<String> NEED_FULL_CHECKS =
      List.of("Transfer-Encoding", "Expect", "Idempotency-Key", "Origin", "Sec-Fetch-Site");

  private final KnownPhones phones;
  private final Limits limits;
  private final Provider<PhoneBatches> batches;
  private final ObjectReader reader;

  PhoneLane(KnownPhones phones, Limits limits, Provider<PhoneBatches> batches, ObjectMapper json) {
    this.phones = phones;
    this.limits = limits;
    this.batches = batches;
    reader = json.readerFor(PhoneUpload.class);
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::admit);
  }

  private void admit(RoutingContext http) {
    String address = http.request().uri();
    Token token =
        address.endsWith("/batches") && isOrdinary(http)
            ? phones.behind(http.request().getHeader("Authorization")).orElse(null)
            : null;
    if (token == null || !address.equals(uploadsOf(token))) {
      http.next();
    } else if (limits.admits(token, http)) {
      http.request().body().onSuccess(body -> store(http, token, body));
      http.request().resume();
    }
  }

  private static boolean isOrdinary(RoutingContext http) {
    MultiMap headers = http.request().headers();
    String length = headers.get("Content-Length");
    String accept = headers.get("Accept");
    return http.request().method().equals(HttpMethod.POST)
        && JSON.equals(headers.get("Content-Type"))
        && (accept == null || accept.equals("*/*") || accept.equals(JSON))
        && length != null
        && length.length() <= MOST_LENGTH_DIGITS
        && !length.equals("0")
        && NEED_FULL_CHECKS.stream().noneMatch(headers::contains);
  }

  private static String uploadsOf(Token token) {
    return "/api/v1/sites/" + token.site() + "/forklifts/" + token.forklift() + "/batches";
  }

  private void store(RoutingContext http, Token token, Buffer body) {
    PhoneUpload upload;
    CompletableFuture<Long> stored;
    try {
      upload = reader.readValue(body.getBytes());
      stored = batches.get().append(token.site(), Objects.requireNonNull(token.forklift()), upload);
    } catch (IOException | RuntimeException fault) {
      ((RoutingContextInternal) http).setBody(body);
      http.next();
      return;
    }
    Context loop = http.vertx().getOrCreateContext();
    long timer =
        http.vertx()
            .setTimer(Uploads.WAIT_FOR_JOURNAL.toMillis(), late -> refuse(http, Uploads.notYet()));
    var unused =
        stored.whenComplete(
            (position, failure) ->
                loop.runOnContext(
                    turn -> {
                      if (http.vertx().cancelTimer(timer)) {
                        answer(http, token, upload, failure);
                      }
                    }));
  }

  private void answer(
      RoutingContext http, Token token, PhoneUpload upload, @Nullable Throwable failure) {
    if (failure != null) {
      refuse(http, failure instanceof Refusal refusal ? refusal : Uploads.notYet());
      return;
    }
    try {
      String forklift = Objects.requireNonNull(token.forklift());
      var receipt = batches.get().acknowledge(token.site(), forklift, token.id(), upload);
      http.response().putHeader("Content-Type", JSON + ";charset=UTF-8").end(Json.write(receipt));
    } catch (RuntimeException fault) {
      http.fail(fault);
    }
  }

  private static void refuse(RoutingContext http, Refusal refusal) {
    if (refusal.problem().status() == 503) {
      http.response().putHeader("Retry-After", Integer.toString(Problem.RETRY_AFTER_S));
    }
    refusal.problem().send(http.response());
  }
}
