package org.covertour.io.importing;

import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_COUNT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LENGTH;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LOAD;
import static org.covertour.model.settings.ScenarioSettings.TEAM_SPEED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covertour.io.columns.Columns;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Layers;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.io.read.gis.GeoJsonReader;
import org.covertour.io.rows.NonPlaces;
import org.covertour.io.text.Cells;
import org.covertour.io.text.LengthUnit;
import org.covertour.io.text.Names;
import org.covertour.io.text.NumberText;
import org.covertour.model.fault.Warning;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each kind of team, in any format that has sheets or columns. */
public final class TeamsTable {
    /** Besides a setting's key, with or without its "max", and its label. */
    private static final Map<Setting<?>, String> OTHER_NAMES = Map.of(
            TEAM_ID, "name team teamid teamname kind type vehicle nom nombre equipe equipo",
            TEAM_BASE, "depot facility centre center healthcentre healthcenter healthfacility basedat",
            TEAM_COUNT, "teams number numberofteams quantity",
            TEAM_LENGTH, "distance maxdistance",
            TEAM_LOAD, "capacity people maxpeople",
            TEAM_SPEED, "speed kmh");

    private static final Pattern UNIT = Pattern.compile("(.+?) (?:in )?(km|mi|m|h|hours|km h|kmh|kph)");

    private final FeatureTable table;
    private final Reading reading;
    private final List<Row> rows = new ArrayList<>();

    private TeamsTable(FeatureTable table, Reading reading) {
        this.table = table;
        this.reading = reading;
        Set<Integer> others = NonPlaces.amongRecords(table, Math.max(0, columnOf(TEAM_ID)), columnOf(TEAM_COUNT))
                .keySet();
        for (int index = 0; index < table.rows().size(); index++) {
            Row row = table.rows().get(index);
            if (others.contains(index)) {
                reading.warnings()
                        .add(
                                "row-not-a-team",
                                "Totals and notes in the teams' table were left out.",
                                table.place(row).toString());
            } else {
                rows.add(row);
            }
        }
    }

    private int columnOf(Setting<?> setting) {
        return IntStream.range(0, table.columns().size())
                .filter(column -> named(heading(column)).equals(Optional.of(setting)))
                .findFirst()
                .orElse(Columns.NONE);
    }

    /** Under a header of two rows, the lower one names the column. */
    private String heading(int column) {
        String whole = Names.words(table.columns().get(column));
        return named(whole).isPresent()
                ? whole
                : Names.words(table.header().aliases().getOrDefault(column, whole));
    }

    /**
     * The kinds, with JSON's keys.
     *
     * @param warnings gets what was ignored or guessed
     * @throws org.covertour.model.fault.BadInputException with all the faults of the file
     */
    public static List<Map<String, Object>> read(InputFile file, Consumer<List<Warning>> warnings) {
        Reading reading = Reading.within(ReadLimits.standard());
        try (Layers layers = new Layers(reading)) {
            List<Layer> sheets = layers.in(List.of(file), null);
            Layer sheet = sheets.stream()
                    .filter(each -> Names.words(each.name()).matches(".*\\b(team|equip).*"))
                    .findFirst()
                    .orElse(sheets.get(0));
            List<Map<String, Object>> kinds =
                    new TeamsTable(sheet.read(GeoJsonReader.ForeignMembers.NONE), reading).kinds();
            reading.faults().throwIfAny();
            warnings.accept(reading.warnings().list());
            return kinds;
        }
    }

    private List<Map<String, Object>> kinds() {
        List<Map<String, Object>> kinds = rows.stream()
                .<Map<String, Object>>map(row -> new LinkedHashMap<>())
                .toList();
        Set<Setting<?>> found = new HashSet<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String heading = heading(column);
            Matcher withUnit = UNIT.matcher(heading);
            boolean hasUnit = named(heading).isEmpty() && withUnit.matches();
            Optional<Setting<?>> setting =
                    named(hasUnit ? withUnit.group(1) : heading).filter(found::add);
            if (setting.isPresent()) {
                readColumn(column, setting.get(), hasUnit ? withUnit.group(2) : "", kinds);
            } else if (table.texts(column).findAny().isPresent()) {
                reading.warnings()
                        .add(
                                "column-ignored",
                                "Columns of the teams' table that are no key of a team were ignored.",
                                table.columns().get(column));
            }
        }
        if (found.isEmpty() || kinds.isEmpty()) {
            throw Faults.refusal(
                    table.file(),
                    "has no kind of team. Give a row for each, under headings such as id, base, count and maxDays.");
        }
        return kinds;
    }

    private static Optional<Setting<?>> named(String heading) {
        String letters = Names.letters(heading);
        return ScenarioSettings.ALL.stream()
                .filter(Setting::ofTeam)
                .filter(setting -> {
                    String key = Names.letters(setting.member());
                    return List.of(
                                            key,
                                            key.replaceFirst("^max", ""),
                                            key.replaceFirst("^max", "maximum"),
                                            Names.letters(setting.label()))
                                    .contains(letters)
                            || List.of(OTHER_NAMES.getOrDefault(setting, key).split(" "))
                                    .contains(letters);
                })
                .findFirst();
    }

    private void readColumn(int column, Setting<?> setting, String unit, List<Map<String, Object>> kinds) {
        for (int index = 0; index < kinds.size(); index++) {
            Row row = rows.get(index);
            String text = row.text(column);
            Object value = text == null || setting.range() == null ? text : number(row, column, setting, unit);
            if (value != null) {
                kinds.get(index).put(setting.member(), value);
            }
        }
    }

    /** Null where the cell says that there is no limit, or is at fault. */
    private @Nullable Double number(Row row, int column, Setting<?> setting, String headingUnit) {
        String text = String.valueOf(row.text(column));
        if (Cells.isMissing(text) || text.matches("(?i)any|no limit|unlimited")) {
            return null;
        }
        String digits = text.replaceFirst("\\s*\\p{L}[\\p{L}/ ]*$", "");
        String unit = digits.length() < text.length()
                ? text.substring(digits.length()).strip().toLowerCase(Locale.ROOT)
                : headingUnit;
        NumberText number = NumberText.of(digits);
        boolean typed = !(row.value(column) instanceof Numeral);
        double read =
                typed && table.semicolons() && !Double.isNaN(number.withComma()) ? number.withComma() : number.inJson();
        // Nobody counts people to three decimals.
        boolean thousands = number.isAmbiguous() && setting.equals(TEAM_LOAD);
        double value = thousands && typed ? Cells.count(digits) : read;
        Optional<LengthUnit> length = LengthUnit.ofSymbol(unit).filter(any -> setting.unit() == Unit.DISTANCE);
        Optional<String> complaint = Optional.empty();
        if (Double.isNaN(value) || !(unit.isEmpty() || length.isPresent() || unit.matches(ownUnits(setting)))) {
            complaint = Optional.of(
                    setting.unit() == Unit.DISTANCE
                            ? "it must be a distance, such as 300km."
                            : "it must be a number, such as 2.");
        } else if (typed && number.isAmbiguous() && !thousands) {
            complaint = Optional.of(
                    "its mark could set off thousands or decimals. Write it without one, or with other than three decimals.");
        } else if (setting.unit() == Unit.COUNT && value != Math.rint(value)) {
            complaint = Optional.of("it must be a whole number.");
        }
        complaint.ifPresent(message -> reading.faults().add(table.place(row, column), "bad-number", message));
        return complaint.isPresent()
                ? null
                : length.map(each -> each.toMetres(value)).orElse(value);
    }

    private static String ownUnits(Setting<?> setting) {
        return switch (setting.unit()) {
            case HOURS -> "h|hrs?|hours?";
            case SPEED -> "km ?/? ?h|kph";
            default -> "days?|teams?|stops?|people";
        };
    }
}
