package org.covertour.io.report;

import static org.covertour.model.settings.ScenarioSettings.TEAM_COUNT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.io.export.Figures;
import org.covertour.io.export.Markup;
import org.covertour.io.export.PlanView;
import org.covertour.model.calendar.VisitNeeds;
import org.covertour.model.objective.Criterion;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.problem.DistanceKind;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Edits;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.SettingValues;
import org.covertour.model.settings.Unit;
import org.jspecify.annotations.Nullable;

/** The settings that a plan was made under, in words. */
final class ReportSettings {
    private record Line(String name, String value) {}

    private final PlanView view;
    private final Scenario scenario;
    private final Figures figures;
    private final List<Line> settings = new ArrayList<>();

    ReportSettings(PlanView view, Figures figures) {
        this.view = view;
        this.scenario = view.result().scenario();
        this.figures = figures;
    }

    void write(Markup html) throws IOException {
        addDistances();
        addCriterion();
        boolean listed = scenario.teams().size() > 1;
        if (scenario.teams().size() == 1 && !scenario.has(TEAM_COUNT)) {
            add(TEAM_COUNT.label(), "any number");
        }
        ScenarioSettings.ALL.stream()
                .filter(setting -> !(listed && setting.ofTeam()))
                .forEach(this::add);
        scenario.edits().sites().forEach((id, edit) -> add("Change to site " + id, describe(edit)));
        scenario.edits().demand().forEach((id, edit) -> add("Change to village " + id, describe(edit)));
        html.element("h2", "Settings");
        new HtmlTable<>(settings)
                .text("Setting", Line::name)
                .text("Value", Line::value)
                .write(html, "class", "even");
        if (listed) {
            writeKinds(html);
        }
    }

    private void writeKinds(Markup html) throws IOException {
        HtmlTable<SettingValues> table = new HtmlTable<>(scenario.teams());
        for (Setting<?> setting : ScenarioSettings.ALL) {
            if (setting.ofTeam()) {
                table.text(setting.label(), kind -> {
                    Object value = kind.given(setting);
                    if (value != null && setting.equals(ScenarioSettings.TEAM_ID)) {
                        return view.kindName(value.toString());
                    }
                    return value != null
                            ? words(setting.unit(), value)
                            : setting.equals(TEAM_COUNT) ? "any number" : "";
                });
            }
        }
        html.element("h3", "Kinds of team");
        table.write(html);
    }

    private void addDistances() {
        Result result = view.result();

        add("Driving distances", words(result.travelKind()));
        add("Walking distances", words(result.accessKind()));
    }

    private static String words(DistanceKind kind) {
        return switch (kind) {
            case STRAIGHT -> "in straight lines";
            case TERRAIN -> "over the terrain";
            case ROAD -> "along the roads";
            case GIVEN -> "from a table";
        };
    }

    private void addCriterion() {
        PerObjective weights = view.plan().weights();
        if (weights == null) {
            add("Chosen as", "one of a spread of trade-offs, with no weights");
        } else {
            Criterion criterion = scenario.criterionOrDefault();
            String p = Double.isInfinite(criterion.p()) ? "infinity" : Figures.exact(criterion.p());
            add("Score", criterion.needsIdeal() ? "weighted distance from the ideal, p = " + p : "weighted sum");
            add(
                    "Weights",
                    scenario.objectives().stream()
                            .map(objective -> Figures.title(objective) + " " + figures.given(weights.get(objective)))
                            .collect(Collectors.joining(", ")));
        }
        add("This plan's score (less is better)", view.plan().score(), figures::number);
        add("No plan can score less than", view.plan().bound(), figures::number);
        add("Solver", view.plan().solver() + ", " + figures.number(view.result().seconds()) + " s for the whole run");
    }

    /** A setting is listed if it was given, or if its default shaped what the report shows. */
    private <T> void add(Setting<T> setting) {
        boolean byRoad =
                view.result().travelKind() == DistanceKind.ROAD || view.result().accessKind() == DistanceKind.ROAD;
        boolean shaped = setting.group() == Setting.Group.TIMES
                ? view.district().onEarth()
                : setting.group() == Setting.Group.ROADS && byRoad;
        if (scenario.has(setting) || shaped) {
            boolean minutes = scenario.walksInMinutes()
                    && (setting.equals(ScenarioSettings.RADIUS) || setting.equals(ScenarioSettings.BACKUP_RADIUS));
            add(setting.label(), words(minutes ? Unit.MINUTES : setting.unit(), scenario.get(setting)));
        }
    }

    private String words(Unit unit, Object value) {
        if (value instanceof Double number) {
            return switch (unit) {
                case DISTANCE -> length(number);
                case SHARE -> figures.percent(number);
                default -> (figures.given(number) + " " + unit.symbol()).strip();
            };
        }
        return unit == Unit.SITE ? view.name(value.toString()) : value.toString();
    }

    private String describe(Edits.SiteEdit edit) {
        return list(
                edit.name() == null ? null : "named " + edit.name(),
                flag("required", edit.required()),
                flag("banned", edit.banned()),
                flag("a standing facility", edit.existing()),
                amount("fixed cost", edit.fixedCost()),
                amount("cost a person", edit.variableCost()),
                amount("capacity", edit.capacity()),
                edit.needs().equals(VisitNeeds.NONE) ? null : describe(edit.needs()),
                edit.x() == null
                        ? null
                        : "placed at (" + Figures.exact(edit.x()) + ", " + Figures.exact(edit.y()) + ")");
    }

    private String describe(VisitNeeds needs) {
        return list(
                needs.visits() == null ? null : "visits " + needs.visits(),
                needs.weekdays() == null ? null : "only on " + needs.weekdays(),
                needs.visitDays() == null ? null : "on the days " + needs.visitDays(),
                amount("minutes to set up", needs.setupMinutes()));
    }

    private String describe(Edits.DemandEdit edit) {
        return list(amount("population", edit.population()), amount("importance", edit.importance()));
    }

    private static String list(@Nullable String... parts) {
        return Stream.of(parts).filter(Objects::nonNull).collect(Collectors.joining(", "));
    }

    private static @Nullable String flag(String name, @Nullable Boolean value) {
        return value == null ? null : value ? name : "not " + name;
    }

    private @Nullable String amount(String name, @Nullable Double value) {
        return value == null ? null : name + " " + figures.given(value);
    }

    private String length(double value) {
        if (!view.district().onEarth()) {
            return figures.given(value);
        }
        return value < 1000 ? figures.given(value) + " m" : figures.given(value / 1000) + " km";
    }

    private void add(String name, @Nullable Number value, DoubleFunction<String> words) {
        if (value != null) {
            add(name, words.apply(value.doubleValue()));
        }
    }

    private void add(String name, String value) {
        settings.add(new Line(name, value));
    }
}
