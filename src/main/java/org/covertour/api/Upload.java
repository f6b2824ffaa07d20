package org.covertour.api;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.io.columns.FileRole;
import org.covertour.io.importing.DistrictFiles;
import org.covertour.io.importing.ImportOptions;
import org.covertour.io.read.InputFile;
import org.covertour.model.fault.Message;
import org.covertour.store.StoreException;
import org.jspecify.annotations.Nullable;

/** A request's files, copied to temporary files as they arrive so that their size never weighs on the heap. */
final class Upload implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Upload.class.getName());
    private static final int MOST_FILES = 64;
    private static final int BUFFER = 1 << 16;

    private record Part(FileRole role, InputFile file) {}

    private final long maxBytes;
    private final List<Part> parts = new ArrayList<>();
    private byte[] options = "{}".getBytes(StandardCharsets.UTF_8);
    private long receivedBytes;

    private Upload(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** @param fileName for a body that is one file */
    static Upload receive(HttpHeaders headers, InputStream body, @Nullable String fileName, long maxBytes) {
        Upload upload = new Upload(maxBytes);
        String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d+") && Double.parseDouble(length) > maxBytes) {
            throw upload.tooLarge();
        }
        String type = headers.getHeaderString(HttpHeaders.CONTENT_TYPE);
        boolean whole = false;
        try {
            if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
                Multipart.read(type, body, upload);
            } else {
                upload.addFile("district", fileName == null || fileName.isBlank() ? "upload" : fileName, body);
            }
            whole = true;
            return upload;
        } catch (IOException e) {
            StoreException disk = StoreException.of(e);
            throw disk.diskFull()
                    ? disk
                    : new ApiException(
                            400, "The upload broke off, or is not well-formed. Nothing was stored; send it again.");
        } finally {
            if (!whole) {
                upload.close();
            }
        }
    }

    DistrictFiles files() {
        DistrictFiles files = DistrictFiles.NONE;
        for (Part part : parts) {
            files = files.with(part.role(), part.file());
        }
        return files;
    }

    ImportOptions options() {
        return ImportOptions.fromJson(options);
    }

    void setOptions(InputStream json) {
        options = Json.body(json, Json.MEGABYTES);
    }

    void addFile(String partName, String name, InputStream content) throws IOException {
        FileRole role = FileRole.ofKey(partName)
                .orElseThrow(() -> new ApiException(
                        422,
                        "There is no part called \"%s\". The parts are %s and options."
                                .formatted(
                                        partName,
                                        Stream.of(FileRole.values())
                                                .map(FileRole::key)
                                                .collect(Collectors.joining(", ")))));
        if (parts.size() == MOST_FILES) {
            throw new ApiException(413, "The limit is " + MOST_FILES + " files in one upload.");
        }
        Path path = Files.createTempFile("covertour-upload", null);
        parts.add(new Part(role, new InputFile(name, path)));
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[BUFFER];
            for (int count = content.readNBytes(buffer, 0, BUFFER);
                    count > 0;
                    count = content.readNBytes(buffer, 0, BUFFER)) {
                receivedBytes += count;
                if (receivedBytes > maxBytes) {
                    throw tooLarge();
                }
                out.write(buffer, 0, count);
            }
        }
    }

    private ApiException tooLarge() {
        return new ApiException(
                413,
                Message.of(
                        "upload-too-large",
                        "The limit for an upload is {megabytes} MB. Zip the files, or cut them down to the district.",
                        maxBytes >> 20));
    }

    @Override
    public void close() {
        for (Part part : parts) {
            try {
                Files.deleteIfExists(part.file().path());
            } catch (IOException e) {
                LOG.log(Level.WARNING, "Cannot delete {0}", part.file().path());
            }
        }
    }
}
