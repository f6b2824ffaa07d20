package org.covertour.app;

import java.net.InetAddress;
import java.net.URI;
import org.covertour.api.ApiSettings;
import org.covertour.runs.RunSettings;
import org.covertour.store.StoreLocation;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the stand-alone server is told.
 *
 * @param port 0 for any that is free
 * @param publicUrl where users reach it, if that is through a proxy
 * @param example whether a new store starts with the example district
 */
public record ServerSettings(
        String version,
        InetAddress address,
        int port,
        @Nullable URI publicUrl,
        StoreLocation store,
        boolean example,
        AccessTokens tokens,
        @Nullable OidcSettings oidc,
        ApiSettings.@Nullable BaseMap baseMap,
        long maxUploadBytes,
        RunSettings runs) {

    boolean signsIn() {
        return oidc != null || !tokens.isEmpty();
    }

    ApiSettings forApi() {
        String signIn = oidc != null ? "oidc" : tokens.isEmpty() ? "none" : "token";
        return new ApiSettings(version, signIn, baseMap, maxUploadBytes, runs);
    }
}
