package org.covertour.io.tsplib;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadBudget;
import org.covertour.model.fault.BadInputException;
import org.jspecify.annotations.Nullable;

/** The keywords and sections of a file, not yet interpreted. */
final class TsplibFile {
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z_]*)\\s*(:\\s*(.*))?");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private final String name;
    private final Map<String, String> keywords = new LinkedHashMap<>();
    private final Map<String, double[]> sections = new LinkedHashMap<>();

    TsplibFile(String name, BufferedReader text, ReadBudget budget) throws IOException {
        this.name = name;
        Map<String, DoubleStream.Builder> numbers = new LinkedHashMap<>();
        DoubleStream.Builder section = null;
        int lineNumber = 0;
        for (String line = text.readLine();
                line != null && !line.strip().equalsIgnoreCase("EOF");
                line = text.readLine()) {
            lineNumber++;
            line = plainBlanks(line);
            budget.addMemory(name, 4L * line.length());
            Matcher keyword = KEYWORD.matcher(line.strip());
            String key = keyword.matches() ? keyword.group(1).toUpperCase(Locale.ROOT) : "";
            if (key.endsWith("_SECTION")) {
                section = numbers.computeIfAbsent(key, unused -> DoubleStream.builder());
            } else if (!key.isEmpty() && keyword.group(3) != null) {
                keywords.put(key, keyword.group(3).replace("\"", "").strip());
                section = null;
            } else if (!line.isBlank()) {
                add(line, lineNumber, section);
            }
        }
        numbers.forEach((key, values) -> sections.put(key, values.build().toArray()));
    }

    /** Text copied from a web page has spaces that do not break. */
    static String plainBlanks(String text) {
        return text.replace('\u00a0', ' ');
    }

    private void add(String line, int lineNumber, DoubleStream.@Nullable Builder section) {
        for (String word : BLANKS.split(line.strip(), -1)) {
            double number = parse(word);
            if (section == null || Double.isNaN(number)) {
                throw Faults.refusal(
                        InputPlace.of(name).at("line " + lineNumber),
                        "it must be a keyword with its value, or numbers under a section's heading. Correct it.");
            }
            section.add(number);
        }
    }

    private static double parse(String word) {
        try {
            double number = Double.parseDouble(word);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException notOne) {
            return Double.NaN;
        }
    }

    /** Of the keywords and the sections. */
    Stream<String> keys() {
        return Stream.concat(keywords.keySet().stream(), sections.keySet().stream());
    }

    boolean has(String key) {
        return keywords.containsKey(key) || sections.containsKey(key);
    }

    String text(String key, String otherwise) {
        return keywords.getOrDefault(key, otherwise);
    }

    /** The keyword's first word, in capitals. Empty if there is none. */
    String word(String key) {
        return BLANKS.split(text(key, ""), -1)[0].toUpperCase(Locale.ROOT);
    }

    double number(String key) {
        double number = parse(word(key));
        if (!(number >= 0)) {
            throw fault(key, "it must be given, as a number of 0 or more.");
        }
        return number;
    }

    double[] section(String key) {
        double[] numbers = sections.get(key);
        if (numbers == null) {
            throw fault(key, "it is missing. Add it.");
        }
        return numbers;
    }

    /** A section with a line for each node: its number, and then so many values, which are returned by node. */
    double[][] byNode(String key, int nodes, int width) {
        double[] numbers = section(key);
        if (numbers.length != (long) nodes * (1 + width)) {
            throw fault(
                    key,
                    "it must have " + nodes + " lines of " + (1 + width) + " numbers, as DIMENSION says, but has "
                            + numbers.length + " numbers. Is the file cut off?");
        }
        double[][] rows = new double[nodes][];
        for (int at = 0; at < numbers.length; at += 1 + width) {
            int node = (int) numbers[at] - 1;
            if (node + 1 != numbers[at] || node < 0 || node >= nodes || rows[node] != null) {
                throw fault(key, "its lines must be numbered from 1 to " + nodes + ", each once. Correct them.");
            }
            rows[node] = Arrays.copyOfRange(numbers, at + 1, at + 1 + width);
        }
        return rows;
    }

    BadInputException fault(String key, String message) {
        return Faults.refusal(InputPlace.of(name).field(key, keywords.get(key)), message);
    }
}
