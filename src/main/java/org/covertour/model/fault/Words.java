package org.covertour.model.fault;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and lists for messages. A number is written as it can be typed back into a setting. */
public final class Words {
    private static final int MOST_LISTED = 5;

    private Words() {}

    public static String exactly(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    /** Without the rounding that a long sum gathers. */
    public static String sum(double number) {
        return exactly(Double.isFinite(number) ? new BigDecimal(number, new MathContext(10)).doubleValue() : number);
    }

    /** To seven digits, and never below the number by more than rounding. */
    public static String atLeast(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(13))
                .round(new MathContext(7, RoundingMode.CEILING))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** "a, b and c", cut short if it is long. */
    public static String list(List<String> items) {
        return items.isEmpty() ? "" : listed(items).toString();
    }

    /** The same, as part of a message. */
    public static Message listed(List<String> items) {
        return Message.list(items, items.size() > MOST_LISTED + 1 ? MOST_LISTED : items.size(), false);
    }
}
