package org.covertour.io.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.covertour.model.fault.Message;

/** Compares names as people do, and lists them in messages. */
public final class Names {
    private static final int MOST_LISTED = 30;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private Names() {}

    /** Lower-case words without accents, one space between them: FacilityName gives "facility name". */
    public static String words(String name) {
        return WORD_BREAK.matcher(withoutAccents(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    }

    /** The same for fixed_cost, Fixed Cost and FIXEDCOST. */
    public static String letters(String name) {
        return words(name).replace(" ", "");
    }

    /** The name itself if it is known, or else one that differs only in case and punctuation. */
    public static Optional<String> alike(String name, Collection<String> known) {
        String letters = letters(name);
        return known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(other -> letters(other).equals(letters)).findFirst();
    }

    public static String list(Collection<String> names, String conjunction) {
        return listed(names, conjunction).toString();
    }

    /** The same, as part of a message. The conjunction is "and" or "or". */
    public static Message listed(Collection<String> names, String conjunction) {
        return Message.list(names, MOST_LISTED, conjunction.equals("or"));
    }
}
