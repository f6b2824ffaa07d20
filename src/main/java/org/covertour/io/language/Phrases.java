package org.covertour.io.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One language's phrases. Its dates and separators come from the same file, since a native image has only the locale of
 * its build.
 */
public final class Phrases {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

    private final Language language;
    private final Properties phrases = new Properties();

    public Phrases(Language language) {
        this.language = language;
        try (InputStream in = Phrases.class.getResourceAsStream(language.key() + ".properties")) {
            phrases.load(new InputStreamReader(Objects.requireNonNull(in, "the build has no phrases"), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Language language() {
        return language;
    }

    /** The parts fill {0}, {1} and so on, as they stand. */
    public String say(String key, Object... parts) {
        String phrase = Objects.requireNonNull(phrases.getProperty(key), () -> "there is no phrase " + key);
        return parts.length == 0
                ? phrase
                : SLOT.matcher(phrase)
                        .replaceAll(
                                slot -> Matcher.quoteReplacement(parts[Integer.parseInt(slot.group(1))].toString()));
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(phrases.getProperty(key));
    }

    /** A phrase that has a singular and a plural, with a bar between them. */
    public String noun(String key, double count) {
        boolean one = language == Language.FR ? count < 2 : count == 1;
        return say(key).split("\\|", -1)[one ? 0 : 1];
    }

    public DecimalFormatSymbols symbols() {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setGroupingSeparator(say("number.group").charAt(0));
        symbols.setDecimalSeparator(say("number.decimal").charAt(0));
        return symbols;
    }

    /** As in "Wed 6 Jan". */
    public String shortDate(LocalDate date) {
        return say(
                "date.short",
                nth("weekdays.short", date.getDayOfWeek().getValue()),
                dayOfMonth(date),
                nth("months.short", date.getMonthValue()));
    }

    /** As in "6 January 2027". */
    public String date(LocalDate date) {
        return say("date", dayOfMonth(date), nth("months", date.getMonthValue()), date.getYear());
    }

    /** As in "Wednesday 6 January 2027". */
    public String longDate(LocalDate date) {
        return say("date.long", nth("weekdays", date.getDayOfWeek().getValue()), date(date));
    }

    private String dayOfMonth(LocalDate date) {
        return date.getDayOfMonth() == 1 ? say("date.first") : String.valueOf(date.getDayOfMonth());
    }

    private String nth(String key, int number) {
        return say(key).split(" ", -1)[number - 1];
    }
}
