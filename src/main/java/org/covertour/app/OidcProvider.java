package org.covertour.app;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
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
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.Collections;
import java.util.Optional;
import org.covertour.api.ApiException;
import org.jspecify.annotations.Nullable;

/**
 * Talks to the OpenID Connect provider: the code flow with PKCE for browsers, and bearer JWTs for programs. The
 * provider is first asked when it is first needed, so the server starts and takes access tokens while it is down.
 */
@Singleton
class OidcProvider {
    private static final System.Logger LOG = System.getLogger(OidcProvider.class.getName());
    private static final int TIMEOUT_MILLIS = 5_000;
    private static final int MOST_KEY_BYTES = 1 << 20;

    private record Discovered(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

    private final @Nullable OidcSettings configured;
    private volatile @Nullable Discovered discovered;

    OidcProvider(ServerSettings settings) {
        this.configured = settings.oidc();
    }

    URI signInPage(OidcLogin login, URI callback) {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(settings().clientId()),
                        callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(login.state()))
                .nonce(new Nonce(login.nonce()))
                .codeChallenge(new CodeVerifier(login.secret()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Trades the code that the browser brought back for the user's identity. */
    User redeem(String code, OidcLogin login, URI callback) {
        OidcSettings settings = settings();
        Discovered provider = discover();
        try {
            HTTPRequest request = tokenRequest(
                    provider.metadata().getTokenEndpointURI(),
                    new AuthorizationCodeGrant(
                            new AuthorizationCode(code), callback, new CodeVerifier(login.secret())));
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            if (!(response instanceof OIDCTokenResponse tokens)
                    || tokens.getOIDCTokens().getIDToken() == null) {
                throw new ApiException(401, "The sign-in provider did not confirm this sign-in. Try again.");
            }
            IDTokenValidator validator = new IDTokenValidator(
                    provider.metadata().getIssuer(), new ClientID(settings.clientId()), provider.keys(), null);
            return OidcClaims.user(
                    validator
                            .validate(tokens.getOIDCTokens().getIDToken(), new Nonce(login.nonce()))
                            .toJWTClaimsSet(),
                    settings);
        } catch (IOException | KeySourceException e) {
            throw unreachable(e);
        } catch (GeneralException | BadJOSEException | JOSEException e) {
            throw new ApiException(401, "The sign-in provider's answer is not valid for this server.");
        }
    }

    /** Empty unless the provider signed this token for this client, and it has not expired. */
    Optional<User> bearerOf(String token) {
        if (configured == null) {
            return Optional.empty();
        }
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            Discovered provider = discover();
            DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
            processor.setJWSKeySelector(provider.keys());
            processor.setJWSTypeVerifier(
                    new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
            JWTClaimsSet issuer = new JWTClaimsSet.Builder()
                    .issuer(provider.metadata().getIssuer().getValue())
                    .build();
            processor.setJWTClaimsSetVerifier(
                    new DefaultJWTClaimsVerifier<>(configured.clientId(), issuer, Collections.singleton("exp")));
            return Optional.of(OidcClaims.user(processor.process(jwt, null), configured));
        } catch (KeySourceException e) {
            throw unreachable(e);
        } catch (ParseException | BadJOSEException | JOSEException notValid) {
            return Optional.empty();
        }
    }

    private HTTPRequest tokenRequest(URI endpoint, AuthorizationCodeGrant grant) {
        ClientID client = new ClientID(settings().clientId());
        String secret = settings().clientSecret();
        TokenRequest.Builder builder = secret == null
                ? new TokenRequest.Builder(endpoint, client, grant)
                : new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, new Secret(secret)), grant);
        HTTPRequest request = builder.build().toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request;
    }

    private Discovered discover() {
        Discovered known = discovered;
        if (known == null) {
            try {
                OIDCProviderMetadata metadata =
                        OIDCProviderMetadata.resolve(new Issuer(settings().issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
                var keys = JWKSourceBuilder.<SecurityContext>create(
                                metadata.getJWKSetURI().toURL(),
                                new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MOST_KEY_BYTES))
                        .build();
                // Public-key signatures only: never "none", nor a secret that others may share.
                known = new Discovered(metadata, new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys));
                discovered = known;
            } catch (GeneralException | IOException e) {
                throw unreachable(e);
            }
        }
        return known;
    }

    private OidcSettings settings() {
        if (configured == null) {
            throw new ApiException(404, "This server has no OpenID Connect provider.");
        }
        return configured;
    }

    private ApiException unreachable(Exception cause) {
        LOG.log(
                System.Logger.Level.WARNING,
                "The sign-in provider {0} failed: {1}",
                settings().issuer(),
                cause.getMessage());
        return new ApiException(503, "The sign-in provider cannot be reached. Try again in a moment.");
    }
}
