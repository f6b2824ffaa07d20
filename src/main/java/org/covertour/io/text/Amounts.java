package org.covertour.io.text;

import org.covertour.model.fault.Message;

/** The range of costs, populations and distances. */
public final class Amounts {
    /** Sums of products of such numbers are still far from overflowing. */
    public static final double LARGEST = 1e15;

    private Amounts() {}

    public static boolean isSound(double amount) {
        return amount >= 0 && amount <= LARGEST;
    }

    /** For an amount that is not sound; NaN stands for a value that is no number. */
    public static Message complaint(double amount) {
        if (Double.isNaN(amount)) {
            return Message.of("bad-number.text", "this is not a number. Write one, such as 1200.");
        }
        return amount < 0
                ? Message.of("bad-number.negative", "it cannot be negative. Write 0 or more.")
                : Message.of("bad-number.huge", "it is above 1e15. Use a larger unit.");
    }
}
