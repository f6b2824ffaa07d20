package org.covertour.io.osm;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/** An extract, read one kind of element at a time, so that nothing need be kept that the district does not use. */
interface OsmFile {
    /** Tags are decoded only when asked for, and only during the visit. */
    interface Tags {
        Map<String, String> get() throws IOException;
    }

    interface NodeVisitor {
        void visit(long id, double longitude, double latitude, Tags tags) throws IOException;
    }

    interface ListVisitor {
        /** The members are a way's nodes, or a relation's ways. */
        void visit(long id, long[] members, Tags tags) throws IOException;
    }

    /** Where the wanted elements are, so that a file may skip what holds none. The visitor can still get others. */
    interface Hint {
        Hint ALL = (firstId, lastId, positions) -> true;

        /** Whether a run of elements may hold one. Only nodes have positions. */
        boolean mayBeIn(long firstId, long lastId, Envelope positions);

        static Hint inBox(Envelope box) {
            return (firstId, lastId, positions) -> box.intersects(positions);
        }

        static Hint withIds(long[] sorted) {
            return (firstId, lastId, positions) -> {
                int found = Arrays.binarySearch(sorted, firstId);
                return found >= 0 || (-found - 1 < sorted.length && sorted[-found - 1] <= lastId);
            };
        }
    }

    void nodes(Hint hint, NodeVisitor visitor) throws IOException;

    void ways(Hint hint, ListVisitor visitor) throws IOException;

    void relations(ListVisitor visitor) throws IOException;
}
