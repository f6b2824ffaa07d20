package org.covertour.io.read;

import java.util.Locale;
import org.covertour.model.fault.Message;

/** Counts what one import has used of its {@link ReadLimits}, and stops it at the first that is passed. */
public final class ReadBudget {
    private static final int BYTES_PER_FEATURE = 400;
    private static final int BYTES_PER_VALUE = 56;
    private static final int BYTES_PER_VERTEX = 56;

    private final ReadLimits limits;
    private long fileBytes;
    private long unpackedBytes;
    private long features;
    private long memoryBytes;

    public ReadBudget(ReadLimits limits) {
        this.limits = limits;
    }

    /** For what is dropped as soon as it is read: it may take all that is left, and takes none of it for good. */
    public ReadBudget forScratch() {
        ReadBudget scratch = new ReadBudget(limits);
        scratch.memoryBytes = memoryBytes;
        return scratch;
    }

    void addFileBytes(String file, long bytes) {
        fileBytes += bytes;
        if (fileBytes > limits.fileBytes()) {
            throw Faults.overLimit(
                    file,
                    Message.of(
                            "over-limit.size",
                            "is over the limit on file size, {limit}. Cut it to the district.",
                            size(limits.fileBytes())));
        }
    }

    void addUnpackedBytes(String file, long bytes) {
        unpackedBytes += bytes;
        if (unpackedBytes > limits.unpackedBytes()) {
            throw Faults.overLimit(
                    file,
                    Message.of(
                            "over-limit.unpacked",
                            "is over the limit on unpacked size, {limit}. Pack only the layer that you need.",
                            size(limits.unpackedBytes())));
        }
    }

    public void addFeature(String file) {
        if (++features > limits.features()) {
            throw Faults.overLimit(
                    file,
                    Message.of(
                            "over-limit.features",
                            "is over the limit on features, {limit:whole}. Cut it to the district.",
                            limits.features()));
        }
        addMemory(file, BYTES_PER_FEATURE);
    }

    public void addText(String file, int length) {
        addMemory(file, BYTES_PER_VALUE + (long) length);
    }

    public void addVertices(String file, long count) {
        addMemory(file, BYTES_PER_VERTEX * count);
    }

    public void addMemory(String file, long bytes) {
        memoryBytes += bytes;
        if (memoryBytes > limits.memoryBytes()) {
            throw Faults.overLimit(
                    file,
                    Message.of(
                            "over-limit.memory",
                            "is over the limit on memory for reading, {limit}. Cut it to the district, or give Java a larger heap (-Xmx).",
                            size(limits.memoryBytes())));
        }
    }

    /** A parser holds several copies of the value that it is reading, so a small heap lowers this limit. */
    public int textLength() {
        return (int) Math.min(ReadLimits.TEXT_LENGTH, Math.max(65_536, limits.memoryBytes() / 16));
    }

    public static void checkNesting(String file, int depth) {
        if (depth > ReadLimits.NESTING) {
            throw tooDeep(file);
        }
    }

    public static RuntimeException tooDeep(String file) {
        return Faults.overLimit(file, "is over the limit on nesting, " + ReadLimits.NESTING + " levels.");
    }

    public static RuntimeException tooWide(String file) {
        return Faults.overLimit(file, "is over the limit on columns, " + ReadLimits.COLUMNS + ".");
    }

    /** The last resort, for what a library allocates before it can be counted. */
    static RuntimeException outOfMemory(String file) {
        return Faults.overLimit(
                file,
                "is over the limit on memory for reading. Cut it to the district, or give Java a larger heap (-Xmx).");
    }

    public RuntimeException textTooLong(String file) {
        return Faults.overLimit(
                file,
                String.format(
                        Locale.ROOT,
                        "is over the limit on the length of one value or line, %,d characters."
                                + " Look for a quotation mark that is never closed.",
                        textLength()));
    }

    private static String size(long bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}
