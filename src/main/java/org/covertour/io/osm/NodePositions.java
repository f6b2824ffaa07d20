package org.covertour.io.osm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Positions by the id of their node, to 1e-7 degrees as OpenStreetMap keeps them. A map of objects would take five times the memory. */
final class NodePositions {
    /** With room to grow. */
    static final int BYTES_EACH = 64;

    private static final long FREE = Long.MIN_VALUE;
    private long[] ids = new long[0];
    private long[] positions = new long[0];
    private int size;

    NodePositions() {
        resize(1024);
    }

    int size() {
        return size;
    }

    boolean has(long id) {
        return ids[slot(id)] != FREE;
    }

    boolean hasAny(long[] some) {
        for (long id : some) {
            if (has(id)) {
                return true;
            }
        }
        return false;
    }

    /** Null if it is not known. */
    @Nullable
    Coordinate get(long id) {
        int slot = slot(id);
        return ids[slot] == FREE
                ? null
                : new Coordinate((int) (positions[slot] >> 32) / 1e7, (int) positions[slot] / 1e7);
    }

    void put(long id, double longitude, double latitude) {
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            throw new IllegalArgumentException("node " + id + " is not on the earth");
        }
        int slot = slot(id);
        size += ids[slot] == FREE ? 1 : 0;
        ids[slot] = id;
        positions[slot] = (Math.round(longitude * 1e7) << 32) | (Math.round(latitude * 1e7) & 0xffffffffL);
        if (size > ids.length / 4 * 3) {
            resize(2 * ids.length);
        }
    }

    private void resize(int capacity) {
        long[] oldIds = ids;
        long[] oldPositions = positions;
        ids = new long[capacity];
        positions = new long[capacity];
        Arrays.fill(ids, FREE);
        for (int old = 0; old < oldIds.length; old++) {
            if (oldIds[old] != FREE) {
                int slot = slot(oldIds[old]);
                ids[slot] = oldIds[old];
                positions[slot] = oldPositions[old];
            }
        }
    }

    private int slot(long id) {
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & (ids.length - 1);
        while (ids[slot] != FREE && ids[slot] != id) {
            slot = (slot + 1) & (ids.length - 1);
        }
        return slot;
    }
}
