package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.regex.Pattern;

/** The built page's files, from the class path. They hold no data, so they need no sign-in. */
@Dependent
class Page {
    private static final String FOLDER = "/org/covertour/page/";
    private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)+");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=UTF-8",
            "js", "text/javascript;charset=UTF-8",
            "mjs", "text/javascript;charset=UTF-8",
            "css", "text/css;charset=UTF-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png",
            "woff2", "font/woff2");

    @Inject
    ApiSettings settings;

    /** The page's links are relative, so its address must end in a slash. */
    Response index(UriInfo uri) {
        URI address = uri.getAbsolutePath();
        return address.getRawPath().endsWith("/")
                ? file("index.html")
                : Response.seeOther(URI.create(address + "/")).build();
    }

    Response file(String name) {
        return serve("", name, "no-cache");
    }

    /** An asset's name holds a hash of its content. */
    Response asset(String name) {
        return serve("assets/", name, "public, max-age=31536000, immutable");
    }

    private Response serve(String folder, String name, String caching) {
        try (InputStream content =
                FILE_NAME.matcher(name).matches() ? Page.class.getResourceAsStream(FOLDER + folder + name) : null) {
            if (content == null) {
                throw new ApiException(
                        404,
                        name.equals("index.html")
                                ? "This build of Covertour has no page, only the API."
                                : "The page has no such file. Reload it.");
            }
            String extension = name.substring(name.lastIndexOf('.') + 1);
            return Response.ok(content.readAllBytes(), TYPES.getOrDefault(extension, "application/octet-stream"))
                    .header("Cache-Control", caching)
                    .header("Content-Security-Policy", securityPolicy())
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** MapLibre draws icons from data: and blob: images. Nothing else but the base map comes from elsewhere. */
    private String securityPolicy() {
        ApiSettings.BaseMap baseMap = settings.baseMap();
        String tiles = baseMap == null ? "" : " " + String.join(" ", baseMap.origins());
        return "default-src 'self'; img-src 'self' data: blob:" + tiles + "; connect-src 'self'" + tiles
                + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }
}
