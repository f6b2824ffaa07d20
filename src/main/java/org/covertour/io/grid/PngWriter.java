package org.covertour.io.grid;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a picture of a few colours as a PNG file. The JDK's own writer needs AWT, which a native binary lacks. */
@SuppressWarnings("ByteBufferBackingArray") // All its buffers are allocated here.
final class PngWriter {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BITS = 8;
    private static final byte WITH_PALETTE = 3;
    private static final byte NO_FILTER = 0;

    private PngWriter() {}

    /**
     * Leaves the stream open.
     *
     * @param colours each as 0xRRGGBB
     * @param pixels by column and row: the index of a colour, or -1 for a clear pixel
     */
    static void write(int width, int height, int[] colours, IntBinaryOperator pixels, OutputStream out)
            throws IOException {
        ByteBuffer palette = ByteBuffer.allocate(3 * (colours.length + 1)).position(3);
        for (int colour : colours) {
            palette.put((byte) (colour >> 16)).putShort((short) colour);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            byte[] bytes = new byte[1 + width];
            bytes[0] = NO_FILTER;
            for (int row = 0; row < height; row++) {
                for (int column = 0; column < width; column++) {
                    bytes[1 + column] = (byte) (pixels.applyAsInt(column, row) + 1);
                }
                rows.write(bytes);
            }
        }
        out.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(BITS)
                        .put(WITH_PALETTE)
                        .array(),
                out);
        chunk("PLTE", palette.array(), out);
        chunk("tRNS", new byte[1], out);
        chunk("IDAT", packed.toByteArray(), out);
        chunk("IEND", new byte[0], out);
    }

    private static void chunk(String type, byte[] data, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 4 + data.length);
        out.write(chunk.putInt((int) sum.getValue()).array());
    }
}
