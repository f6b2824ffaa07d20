package org.covertour.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.covertour.io.json.DistrictJson;

/** A district's or a result's JSON as it is stored: gzipped, so that it can be sent on without being parsed. */
public final class Document {
    private static final int BUFFER = 1 << 14;

    private final byte[] gzipped;

    Document(byte[] gzipped) {
        this.gzipped = gzipped;
    }

    interface Writer {
        void writeTo(OutputStream out) throws IOException;
    }

    interface Reader<T> {
        T readFrom(InputStream in) throws IOException;
    }

    static Document of(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new FastGzip(bytes)) {
            writer.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Document(bytes.toByteArray());
    }

    /** Not a copy. */
    public byte[] gzipped() {
        return gzipped;
    }

    public String json() {
        return new String(read(InputStream::readAllBytes), StandardCharsets.UTF_8);
    }

    public void writeJsonTo(OutputStream out) {
        read(in -> in.transferTo(out));
    }

    <T> T read(Reader<T> reader) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped), BUFFER)) {
            return reader.readFrom(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Results are saved while the solver needs the cores. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    /** A district's, with no more of its terrain than the extent and the classes. */
    public Document withoutGrids() {
        return read(in -> of(out -> DistrictJson.copyWithoutGrids(in, out)));
    }
}
