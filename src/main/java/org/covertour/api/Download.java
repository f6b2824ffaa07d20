package org.covertour.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A large answer, made in a temporary file before any of it is sent. So a failure is an error and never half a file,
 * and a slow client holds no memory.
 */
final class Download {
    private static final int LONGEST_NAME = 100;

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Download() {}

    static Response.ResponseBuilder of(Content content) {
        try {
            return spool(content, Files.createTempFile("covertour-", ".download"));
        } catch (IOException e) {
            throw new ApiException(507, "The file could not be made. The server's temporary folder may be full.");
        }
    }

    private static Response.ResponseBuilder spool(Content content, Path file) throws IOException {
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
                content.writeTo(out);
            }
            return Response.ok()
                    .header(HttpHeaders.CONTENT_LENGTH, Files.size(file))
                    .entity(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException | RuntimeException | Error e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** By RFC 6266. Of the name, only letters and digits are kept, so it is safe in a header and on any disk. */
    static String attachment(String name, String extension) {
        String words = name.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
        int surplus = Math.max(0, words.codePointCount(0, words.length()) - LONGEST_NAME);
        String file =
                (words.isEmpty() ? "plan" : words.substring(words.offsetByCodePoints(0, surplus))) + "." + extension;
        return "attachment; filename=\"" + file.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(file, UTF_8);
    }
}
