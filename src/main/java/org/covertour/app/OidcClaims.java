package org.covertour.app;

import com.nimbusds.jwt.JWTClaimsSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.covertour.api.ApiException;
import org.covertour.api.Role;
import org.jspecify.annotations.Nullable;

/** Reads a user from the claims of a token that has been verified. */
final class OidcClaims {
    private OidcClaims() {}

    static User user(JWTClaimsSet claims, OidcSettings settings) {
        if (!(find(claims.getClaims(), settings.nameClaim()) instanceof String name) || name.isBlank()) {
            throw new ApiException(
                    403, "The provider's token does not name you in the claim " + settings.nameClaim() + ".");
        }
        Object listed = find(claims.getClaims(), settings.rolesClaim());
        Collection<?> roles = listed instanceof Collection<?> many
                ? many
                : List.of(String.valueOf(listed).split(" "));
        Role role = roles.stream()
                .flatMap(key -> Role.ofKey(String.valueOf(key)).stream())
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new ApiException(
                        403,
                        "You are signed in, but have no role here. Ask for viewer, planner or admin in the claim "
                                + settings.rolesClaim() + "."));
        return new User(name, role);
    }

    /** The whole path is tried as one name first, since some providers name their claims by URLs. */
    private static @Nullable Object find(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (claims.containsKey(path) || dot < 0) {
            return claims.get(path);
        }
        return claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
                ? find(inner, path.substring(dot + 1))
                : null;
    }
}
