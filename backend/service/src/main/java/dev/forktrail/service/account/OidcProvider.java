package dev.forktrail.service.account;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.forktrail.service.account.ProviderRefusal.Reason;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Speaks OpenID Connect's code flow with a provider that has been discovered. */
final class OidcProvider {
  private static final int TIMEOUT_MS = 10_000;
  private static final int MAX_KEYS_BYTES = 1 << 20;

  private final OidcSettings settings;
  private final ClientID client;
  private final OIDCProviderMetadata metadata;
  private final IDTokenValidator validator;

  private OidcProvider(OidcSettings settings) throws GeneralException, IOException {
    this.settings = settings;
    client = new ClientID(settings.clientId());
    metadata = OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), TIMEOUT_MS, TIMEOUT_MS);
    if (!Stream.of(
            metadata.getAuthorizationEndpointURI(),
            metadata.getTokenEndpointURI(),
            metadata.getJWKSetURI())
        .allMatch(uri -> OidcSettings.isProtected(String.valueOf(uri)))) {
      throw new IOException("an endpoint is missing or does not use https");
    }
    var retriever = new DefaultResourceRetriever(TIMEOUT_MS, TIMEOUT_MS, MAX_KEYS_BYTES);
    JWKSource<SecurityContext> keys =
        JWKSourceBuilder.create(metadata.getJWKSetURI().toURL(), retriever)
            .refreshAheadCache(false)
            .build();
    var signatures = new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys);
    validator = new IDTokenValidator(metadata.getIssuer(), client, signatures, null);
  }

  static OidcProvider discover(OidcSettings settings) {
    try {
      return new OidcProvider(settings);
    } catch (GeneralException | IOException failure) {
      throw new ProviderRefusal(Reason.UNREACHABLE, "discovery failed: " + failure.getMessage());
    }
  }

  URI authorization(OidcAttempt attempt) {
    return new AuthenticationRequest.Builder(
            ResponseType.CODE, Scope.parse(settings.scopes()), client, attempt.callback())
        .endpointURI(metadata.getAuthorizationEndpointURI())
        .state(new State(attempt.state()))
        .nonce(new Nonce(attempt.nonce()))
        .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
        .build()
        .toURI();
  }

  /** Trades the code for an ID token, and returns its claims if it is sound. */
  Map<String, Object> redeem(String code, OidcAttempt attempt) {
    try {
      JWT token = idToken(tokenRequest(code, attempt));
      return validator.validate(token, new Nonce(attempt.nonce())).toJSONObject();
    } catch (IOException | KeySourceException failure) {
      throw new ProviderRefusal(Reason.UNREACHABLE, String.valueOf(failure.getMessage()));
    } catch (BadJOSEException | JOSEException | ParseException failure) {
      throw new ProviderRefusal(Reason.INVALID, String.valueOf(failure.getMessage()));
    }
  }

  private static JWT idToken(TokenRequest request) throws IOException, ParseException {
    HTTPRequest http = request.toHTTPRequest();
    http.setConnectTimeout(TIMEOUT_MS);
    http.setReadTimeout(TIMEOUT_MS);
    http.setFollowRedirects(false);
    HTTPResponse answer = http.send();
    if (answer.getStatusCode() >= 500) {
      throw new IOException("the token endpoint answered " + answer.getStatusCode());
    }
    TokenResponse response = OIDCTokenResponseParser.parse(answer);
    if (!(response instanceof OIDCTokenResponse success)) {
      throw new ParseException(
          "the token endpoint answered " + response.toErrorResponse().getErrorObject().getCode());
    }
    JWT token = success.getOIDCTokens().getIDToken();
    if (token == null) {
      throw new ParseException("the token endpoint gave no ID token");
    }
    return token;
  }

  private TokenRequest tokenRequest(String code, OidcAttempt attempt) {
    var grant =
        new AuthorizationCodeGrant(
            new AuthorizationCode(code), attempt.callback(), new CodeVerifier(attempt.verifier()));
    URI endpoint = metadata.getTokenEndpointURI();
    if (settings.clientSecret().isEmpty()) {
      return new TokenRequest.Builder(endpoint, client, grant).build();
    }
    var secret = new Secret(settings.clientSecret());
    List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
    boolean basic =
        methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
    return new TokenRequest.Builder(
            endpoint,
            basic ? new ClientSecretBasic(client, secret) : new ClientSecretPost(client, secret),
            grant)
        .build();
  }
}
