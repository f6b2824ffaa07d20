package org.covertour.app;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Map;
import java.util.regex.Pattern;
import org.covertour.api.ProblemDetails;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out, ahead of every route. A site that the user visits can make their browser send requests
 * here, which carry its Origin; or it can point a name of its own at 127.0.0.1, which shows in the Host.
 */
@Singleton
class Doorkeeper {
    private static final int FIRST = 10_000;
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d+)?");
    /** For responses that do not set their own. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "strict-origin-when-cross-origin",
            "Cache-Control", "no-store");

    @Inject
    ServerSettings settings;

    static boolean namesLoopback(String authority) {
        return LOOPBACK.matcher(authority).matches();
    }

    void register(@Observes Filters filters) {
        filters.register(this::admit, FIRST);
    }

    private void admit(RoutingContext context) {
        context.addHeadersEndHandler(
                unused -> addMissingHeaders(context.response().headers()));
        String refusal = refusal(context.request());
        if (refusal == null) {
            context.next();
        } else {
            context.response()
                    .setStatusCode(403)
                    .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                    .end(ProblemDetails.of(403, refusal).toJson().toString());
        }
    }

    private @Nullable String refusal(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        String host = authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        URI publicUrl = settings.publicUrl();
        boolean publicHost =
                publicUrl != null && authority != null && authority.host().equalsIgnoreCase(publicUrl.getHost());
        if (settings.address().isLoopbackAddress() && !namesLoopback(host) && !publicHost) {
            return "This server answers only to localhost. Behind a proxy, give it its address with --public-url.";
        }
        String origin = request.getHeader("Origin");
        if (origin == null
                || origin.equalsIgnoreCase("http://" + host)
                || origin.equalsIgnoreCase("https://" + host)
                || (publicUrl != null
                        && origin.equalsIgnoreCase(publicUrl.getScheme() + "://" + publicUrl.getRawAuthority()))) {
            return null;
        }
        return "Requests from other web sites are refused.";
    }

    private static void addMissingHeaders(MultiMap headers) {
        HEADERS.forEach((name, value) -> {
            if (!headers.contains(name)) {
                headers.set(name, value);
            }
        });
    }
}
