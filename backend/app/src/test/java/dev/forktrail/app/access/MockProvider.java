package dev.forktrail.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.forktrail.app.support.SharedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An OpenID Connect provider on loopback, which checks the client as a real one does. */
final class MockProvider implements AutoCloseable {
  static final RSAKey KEY = newKey();

  private record Grant(Map<String, String> request, String idToken) {}

  private final String issuer = SharedServer.OIDC_ISSUER;
  private final Map<String, Grant> grants = new ConcurrentHashMap<>();
  private final HttpServer server;

  MockProvider() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), URI.create(issuer).getPort()),
            0);
    String metadata =
        """
        {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token",
         "jwks_uri": "%1$s/keys", "response_types_supported": ["code"],
         "subject_types_supported": ["public"], "id_token_signing_alg_values_supported": ["RS256"]}"""
            .formatted(issuer);
    server.createContext("/.well-known/openid-configuration", call -> answer(call, 200, metadata));
    server.createContext("/keys", call -> answer(call, 200, new JWKSet(KEY).toString()));
    server.createContext("/token", this::redeem);
    server.start();
  }

  /** Plays the person's visit, and returns the address that the browser is sent back to. */
  String authorize(String address, Function<JWTClaimsSet.Builder, String> token) {
    assertThat(address).startsWith(issuer + "/authorize?");
    Map<String, String> request = form(URI.create(address).getRawQuery());
    assertThat(request)
        .containsEntry("response_type", "code")
        .containsEntry("code_challenge_method", "S256")
        .containsEntry("scope", "openid profile email");
    Instant now = Instant.now();
    var claims =
        new JWTClaimsSet.Builder()
            .issuer(issuer)
            .audience(request.get("client_id"))
            .issueTime(Date.from(now))
            .expirationTime(Date.from(now.plusSeconds(3600)))
            .claim("nonce", request.get("nonce"));
    String code = UUID.randomUUID().toString();
    grants.put(code, new Grant(request, token.apply(claims)));
    return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
  }

  private void redeem(HttpExchange call) throws IOException {
    Map<String, String> request = form(new String(call.getRequestBody().readAllBytes(), UTF_8));
    Grant grant = grants.remove(request.get("code"));
    String client =
        "Basic " + Base64.getEncoder().encodeToString("forktrail:client-secret".getBytes(UTF_8));
    if (grant != null
        && client.equals(call.getRequestHeaders().getFirst("Authorization"))
        && grant.request.get("redirect_uri").equals(request.get("redirect_uri"))
        && grant.request.get("code_challenge").equals(challenge(request.get("code_verifier")))) {
      answer(
          call,
          200,
          "{\"access_token\": \"a\", \"token_type\": \"Bearer\", \"id_token\": \""
              + grant.idToken
              + "\"}");
    } else {
      answer(call, 400, "{\"error\": \"invalid_grant\"}");
    }
  }

  static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("only").generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  static String signed(JWTClaimsSet.Builder claims, RSAKey key) {
    var token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("only").build(), claims.build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
    return token.serialize();
  }

  private static String challenge(String verifier) {
    try {
      return Base64URL.encode(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)))
          .toString();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static Map<String, String> form(String encoded) {
    return Arrays.stream(encoded.split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  private static void answer(HttpExchange call, int status, String json) throws IOException {
    try (call) {
      call.getResponseHeaders().add("Content-Type", "application/json");
      call.getResponseHeaders().add("Connection", "close");
      call.sendResponseHeaders(status, 0);
      call.getResponseBody().write(json.getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
