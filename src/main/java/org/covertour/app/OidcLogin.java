package org.covertour.app;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sign-in that has gone to the provider. The browser keeps it in a cookie, so any node can finish it. State and nonce
 * are hashes of its secret, which is also the PKCE verifier: only the browser that began it can finish it.
 *
 * @param fragment where on the page to come back to
 */
record OidcLogin(String secret, String fragment) {
    static final String COOKIE = "covertour-login";

    private static final String FRAGMENT = "([\\w\\-.~!$&'()*+,;=:@/?]|%\\p{XDigit}{2}){0,500}";

    static OidcLogin begin(@Nullable String fragment) {
        return new OidcLogin(Secrets.random(), fragment != null && fragment.matches(FRAGMENT) ? fragment : "");
    }

    static Optional<OidcLogin> fromCookie(@Nullable String value) {
        if (value == null || !value.matches("[\\w-]{43}\\.([\\w.*-]|%\\p{XDigit}{2}){0,1500}+")) {
            return Optional.empty();
        }
        int dot = value.indexOf('.');
        String fragment = URLDecoder.decode(value.substring(dot + 1), StandardCharsets.UTF_8);
        return Optional.of(new OidcLogin(value.substring(0, dot), fragment.matches(FRAGMENT) ? fragment : ""));
    }

    String toCookie() {
        return secret + "." + URLEncoder.encode(fragment, StandardCharsets.UTF_8);
    }

    String state() {
        return Secrets.hash("state " + secret);
    }

    String nonce() {
        return Secrets.hash("nonce " + secret);
    }
}
