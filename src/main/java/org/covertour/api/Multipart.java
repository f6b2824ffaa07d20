package org.covertour.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;

/** Streams multipart/form-data into an {@link Upload}. Servers' own parsers differ, and apply their own limits. */
final class Multipart {
    private static final MimeConfig CONFIG = MimeConfig.custom()
            // A body that stops before its last boundary is an error, not a shorter file.
            .setStrictParsing(true)
            .setMaxLineLen(8192)
            .setMaxHeaderCount(16)
            .setMaxContentLen(-1)
            .build();

    private static final int MOST_PARTS = 128;

    private Multipart() {}

    static void read(String contentType, InputStream body, Upload upload) throws IOException {
        MimeTokenStream tokens = new MimeTokenStream(CONFIG);
        tokens.parseHeadless(body, contentType);
        Map<String, String> disposition = Map.of();
        int parts = 0;
        try {
            for (EntityState state = tokens.getState(); state != EntityState.T_END_OF_STREAM; state = tokens.next()) {
                if (state == EntityState.T_START_MULTIPART) {
                    // A part is a file, whatever type it claims to have.
                    tokens.setRecursionMode(RecursionMode.M_FLAT);
                } else if (state == EntityState.T_START_BODYPART) {
                    disposition = Map.of();
                    if (++parts > MOST_PARTS) {
                        throw new ApiException(413, "The limit is " + MOST_PARTS + " parts in one upload.");
                    }
                } else if (state == EntityState.T_FIELD
                        && tokens.getField().getName().equalsIgnoreCase("Content-Disposition")) {
                    disposition = parameters(tokens.getField());
                } else if (state == EntityState.T_BODY) {
                    take(disposition, tokens.getInputStream(), upload);
                }
            }
        } catch (MimeException e) {
            throw new IOException(e);
        }
    }

    private static void take(Map<String, String> disposition, InputStream content, Upload upload) throws IOException {
        String name = disposition.get("name");
        if (name == null) {
            throw new ApiException(400, "The upload has a part with no name, or its Content-Type has no boundary.");
        } else if (name.equals("options")) {
            upload.setOptions(content);
        } else {
            upload.addFile(name, disposition.getOrDefault("filename", name), content);
        }
    }

    /** Browsers send file names as UTF-8, which the parser would take byte by byte. */
    private static Map<String, String> parameters(Field field) {
        String header = new String(field.getRaw().toByteArray(), StandardCharsets.ISO_8859_1);
        var parsed = RawFieldParser.DEFAULT.parseRawBody(
                new RawField(field.getName(), header.substring(header.indexOf(':') + 1)));
        Map<String, String> parameters = new HashMap<>();
        parsed.getParams().stream()
                .filter(pair -> pair.getValue() != null && !pair.getValue().isEmpty())
                .forEach(pair -> parameters.put(
                        pair.getName().toLowerCase(Locale.ROOT),
                        new String(pair.getValue().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)));
        return parameters;
    }
}
