package org.covertour.store;

/** More runs would wait than the server allows. */
public final class QueueFullException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public static void unlessRoom(int waiting, int asked, int limit) {
        if (waiting + asked > limit) {
            throw new QueueFullException(waiting, asked, limit);
        }
    }

    private QueueFullException(int waiting, int asked, int limit) {
        super(
                "The queue holds at most %d runs: %d are waiting, and this request would add %d. Try again when some have finished."
                        .formatted(limit, waiting, asked));
    }
}
