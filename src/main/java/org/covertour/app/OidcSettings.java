package org.covertour.app;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An OpenID Connect provider, and how to read its tokens.
 *
 * @param clientSecret null for a public client
 * @param nameClaim names the user, and so decides whose districts are whose
 * @param rolesClaim lists the roles; dots lead into nested objects
 */
public record OidcSettings(
        URI issuer, String clientId, @Nullable String clientSecret, String nameClaim, String rolesClaim) {
    /** Without the secret. */
    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }
}
