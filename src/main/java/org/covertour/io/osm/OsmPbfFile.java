package org.covertour.io.osm;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.zip.InflaterInputStream;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputFile;

/** OpenStreetMap's PBF format, a series of packed blocks. The numbers of fields are those of its fileformat.proto. */
final class OsmPbfFile implements OsmFile {
    private static final int LONGEST_HEADER = 64 << 10;
    private static final int LONGEST_BLOCK = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");
    /** Blocks are unpacked on other cores while one is visited. Each may be large, so only a few. */
    private static final int READ_AHEAD = 3;

    private interface BlockVisitor {
        void visit(PbfBlock block) throws IOException;
    }

    private record Blob(long offset, int length) {}

    private final InputFile file;
    private final Runnable checkStop;
    private final List<Blob> blobs = new ArrayList<>();
    /** The format has no index. What a pass learns of each block lets later passes skip it. */
    private final Map<Blob, Map<PbfBlock.Kind, PbfBlock.Span>> seen = new HashMap<>();
    /** Whether the header promises the nodes first, then the ways, and then the relations. */
    private boolean sorted;
    /** In a sorted file, the offset of a block after which a kind does not come. */
    private final Map<PbfBlock.Kind, Long> ends = new EnumMap<>(PbfBlock.Kind.class);

    /** It walks the headers of all blocks, so a file that is cut off is refused at once. */
    OsmPbfFile(InputFile file, Runnable checkStop) throws IOException {
        this.file = file;
        this.checkStop = checkStop;
        try (RandomAccessFile in = new RandomAccessFile(file.path().toFile(), "r")) {
            for (long at = 0; at < in.length(); ) {
                int headerLength = ByteBuffer.wrap(read(in, at, 4, 4)).getInt();
                ProtoMessage header = new ProtoMessage(read(in, at + 4, headerLength, LONGEST_HEADER));
                Blob blob = new Blob(
                        at + 4 + headerLength, checked(in, at + 4 + headerLength, header.number(3, -1), LONGEST_BLOCK));
                if (header.texts(1).contains("OSMHeader")) {
                    ProtoMessage features = unpack(read(in, blob.offset, blob.length, LONGEST_BLOCK));
                    checkFeatures(features);
                    // Extracts that were joined end to end have a header each.
                    sorted = blobs.isEmpty() && features.texts(5).contains("Sort.Type_then_ID");
                } else if (header.texts(1).contains("OSMData")) {
                    blobs.add(blob);
                }
                at = blob.offset + blob.length;
            }
        }
    }

    private void checkFeatures(ProtoMessage header) {
        for (String feature : header.texts(4)) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw Faults.refusal(
                        file.name(),
                        "needs " + feature.replaceAll("\\W", " ")
                                + ", which cannot be read. Download a plain extract, with no history.");
            }
        }
    }

    private static int checked(RandomAccessFile in, long offset, long length, int longest) throws IOException {
        if (length < 0 || length > longest) {
            throw new IOException("a block claims an absurd size");
        }
        if (offset + length > in.length()) {
            throw new EOFException("it is cut off");
        }
        return (int) length;
    }

    private static byte[] read(RandomAccessFile in, long offset, int length, int longest) throws IOException {
        byte[] bytes = new byte[checked(in, offset, length, longest)];
        in.seek(offset);
        in.readFully(bytes);
        return bytes;
    }

    private static ProtoMessage unpack(byte[] blob) throws IOException {
        ProtoMessage packed = new ProtoMessage(blob);
        for (int field : new int[] {1, 3, 7}) {
            for (byte[] data : packed.bytes(field)) {
                InputStream plain = new ByteArrayInputStream(data);
                try (InputStream bytes =
                        field == 1 ? plain : field == 3 ? new InflaterInputStream(plain) : new ZstdInputStream(plain)) {
                    return new ProtoMessage(bytes.readNBytes(LONGEST_BLOCK));
                }
            }
        }
        throw new IOException("a block is packed with neither zlib nor ZSTD");
    }

    private void scan(PbfBlock.Kind kind, Hint hint, BlockVisitor visitor) throws IOException {
        List<Blob> wanted =
                blobs.stream().filter(blob -> mayHold(blob, kind, hint)).toList();
        Deque<FutureTask<PbfBlock>> ahead = new ArrayDeque<>();
        try (RandomAccessFile in = new RandomAccessFile(file.path().toFile(), "r")) {
            for (int at = 0; at < wanted.size(); at++) {
                checkStop.run();
                while (ahead.size() <= READ_AHEAD && at + ahead.size() < wanted.size()) {
                    ahead.add(unpacking(in, wanted.get(at + ahead.size())));
                }
                PbfBlock block = finished(ahead);
                seen.put(wanted.get(at), block.spans());
                visitor.visit(block);
                if (sorted && block.spans().keySet().stream().anyMatch(held -> held.compareTo(kind) > 0)) {
                    ends.put(kind, wanted.get(at).offset);
                    return;
                }
            }
        }
    }

    private boolean mayHold(Blob blob, PbfBlock.Kind kind, Hint hint) {
        Map<PbfBlock.Kind, PbfBlock.Span> spans = seen.get(blob);
        if (spans == null) {
            return blob.offset <= ends.getOrDefault(kind, Long.MAX_VALUE);
        }
        PbfBlock.Span span = spans.get(kind);
        return span != null && hint.mayBeIn(span.firstId(), span.lastId(), span.positions());
    }

    private static FutureTask<PbfBlock> unpacking(RandomAccessFile in, Blob blob) throws IOException {
        byte[] bytes = read(in, blob.offset, blob.length, LONGEST_BLOCK);
        FutureTask<PbfBlock> task = new FutureTask<>(() -> new PbfBlock(unpack(bytes)));
        ForkJoinPool.commonPool().execute(task);
        return task;
    }

    /** Takes the first. This thread unpacks too rather than wait; running a task that has begun does nothing. */
    private PbfBlock finished(Deque<FutureTask<PbfBlock>> ahead) throws IOException {
        for (Iterator<FutureTask<PbfBlock>> tasks = ahead.iterator();
                tasks.hasNext() && !ahead.getFirst().isDone(); ) {
            tasks.next().run();
        }
        try {
            return ahead.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            checkStop.run();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IOException(e.getCause());
        }
    }

    @Override
    public void nodes(Hint hint, NodeVisitor visitor) throws IOException {
        scan(PbfBlock.Kind.NODE, hint, block -> block.nodes(visitor));
    }

    @Override
    public void ways(Hint hint, ListVisitor visitor) throws IOException {
        scan(PbfBlock.Kind.WAY, hint, block -> block.ways(visitor));
    }

    @Override
    public void relations(ListVisitor visitor) throws IOException {
        scan(PbfBlock.Kind.RELATION, Hint.ALL, block -> block.relations(visitor));
    }
}
