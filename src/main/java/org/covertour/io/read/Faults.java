package org.covertour.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;

/** Collects faults, so that they come back together. A message gives the cause and then the cure. */
public final class Faults {
    private static final int MOST_LISTED = 1000;

    private final List<Fault> listed = new ArrayList<>();
    private int count;

    public void add(InputPlace place, CharSequence message) {
        add(place.fault(message));
    }

    public void add(InputPlace place, String code, CharSequence message, Remedy... remedies) {
        add(place.fault(code, message, remedies));
    }

    public void add(Fault fault) {
        if (++count <= MOST_LISTED) {
            listed.add(fault);
        }
    }

    /** Runs a step that may give up. Its faults join the rest, and it gives null. A passed limit ends everything. */
    public <T> @Nullable T attempt(Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (LimitException e) {
            throw e;
        } catch (BadInputException e) {
            e.faults().forEach(this::add);
            return null;
        }
    }

    public int count() {
        return count;
    }

    public List<Fault> list() {
        List<Fault> all = new ArrayList<>(listed);
        if (count > MOST_LISTED) {
            all.add(InputPlace.NOWHERE.fault(
                    "more-faults", Message.of("more-faults", "There are {count} more faults.", count - MOST_LISTED)));
        }
        return all;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new BadInputException(list());
        }
    }

    /** For a fault after which the file cannot be read on. */
    public static BadInputException refusal(InputPlace place, CharSequence message) {
        return new BadInputException(place.fault(message));
    }

    public static BadInputException refusal(InputPlace place, String code, CharSequence message, Remedy... remedies) {
        return new BadInputException(place.fault(code, message, remedies));
    }

    public static BadInputException refusal(String file, CharSequence message) {
        return refusal(InputPlace.of(file), message);
    }

    public static BadInputException damaged(String file, String format, @Nullable String cause) {
        String detail =
                cause == null ? "" : " (" + cause.replaceAll("\\s+", " ").strip() + ")";
        return refusal(
                InputPlace.of(file),
                "damaged-file",
                Message.of(
                        "damaged-file",
                        "is not a sound {format} file{detail}. Export or copy it again.",
                        format,
                        detail));
    }

    static LimitException overLimit(String file, CharSequence message) {
        return new LimitException(InputPlace.of(file).fault("over-limit", message));
    }
}
