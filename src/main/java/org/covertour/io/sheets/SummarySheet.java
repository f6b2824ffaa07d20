package org.covertour.io.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.io.export.BudgetLine;
import org.covertour.io.export.ExportedPlans;
import org.covertour.io.export.FieldTeam;
import org.covertour.io.export.Figures;
import org.covertour.io.export.PlanView;
import org.covertour.io.export.Stop;
import org.covertour.io.export.TripFilter;
import org.covertour.io.export.Village;
import org.covertour.io.export.Village.Status;
import org.covertour.io.sheets.SheetPages.Total;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;

/** The whole district: whom the plan serves, what it takes, what has changed, and who is left out and why. */
final class SummarySheet {
    private final SheetParts parts;
    private final SheetPages pages;
    private final PlanView view;
    private final Figures figures;
    private final ExportedPlans whole;

    SummarySheet(SheetParts parts) {
        this.parts = parts;
        this.pages = parts.pages();
        this.view = parts.view();
        this.figures = parts.figures();
        this.whole = new ExportedPlans(List.of(view), TripFilter.ALL);
    }

    void write() throws IOException {
        pages.begin(figures.say("title"), SheetPages.TITLE, null, false);
        Result.HandPlan hand = view.result().handPlan();
        if (hand != null && view.number() > view.result().plans().size()) {
            for (String rule : hand.brokenRules()) {
                pages.paragraph(figures.say("plan.breaks", rule), SheetPages.BODY.inBold());
            }
        }
        pages.totals(
                total("summary.served", Status.SERVED),
                total("summary.leftOut", Status.LEFT_OUT),
                total("summary.outOfReach", Status.OUT_OF_REACH));
        parts.writeTotals(whole.days());
        writeAssumptions();
        writeMap();
        if (view.workloads().isEmpty()) {
            pages.paragraph(figures.say("summary.noTrips"), SheetPages.BODY);
        } else {
            pages.heading(figures.say("summary.budget"));
            parts.writeBudget(BudgetLine.of(view, whole).stream()
                    .filter(line -> view.fleet() || line.team() != null || line.base() == null)
                    .toList());
        }
        writeTeamsNeeded();
        parts.writeChanges(whole.changes(view));
        writeFacilities();
        writeUnserved("summary.leftOut", view.villages(Status.LEFT_OUT));
        writeUnserved("summary.outOfReach", view.villages(Status.OUT_OF_REACH));
    }

    private Total total(String title, Status status) {
        List<Village> villages = view.villages(status);
        return new Total(
                figures.say(title), villages.isEmpty() && status != Status.SERVED ? "" : figures.people(villages));
    }

    /** Why far fewer are expected than are served, and what in reach means. */
    private void writeAssumptions() throws IOException {
        Scenario scenario = view.result().scenario();
        List<String> sentences = new ArrayList<>();
        if (scenario.has(ScenarioSettings.RADIUS) && Double.isFinite(scenario.get(ScenarioSettings.RADIUS))) {
            sentences.add(figures.say("summary.radius", figures.walk(scenario.get(ScenarioSettings.RADIUS))));
        }
        if (view.fleet() && scenario.get(ScenarioSettings.TARGET_SHARE) < 1) {
            sentences.add(figures.say(
                    "summary.share",
                    figures.say("percent", figures.given(100 * scenario.get(ScenarioSettings.TARGET_SHARE)))));
        }
        pages.paragraph(String.join(" ", sentences), SheetPages.SMALL);
        pages.gap(4);
    }

    private void writeMap() throws IOException {
        SheetMap map = parts.mapOf(whole.days());
        Set<String> sending =
                view.workloads().keySet().stream().map(FieldTeam::base).collect(Collectors.toSet());
        for (Stop stop : view.stops()) {
            if (stop.role() == Stop.Role.BASE && !sending.contains(stop.site().id())) {
                map.mark(MapSymbol.BASE, stop.point(), parts.site(stop.site().id()));
            } else if (stop.role() == Stop.Role.STOP || stop.role() == Stop.Role.STANDING) {
                map.mark(stop.visit() == null ? MapSymbol.STANDING : MapSymbol.STOP, stop.point(), "");
            }
        }
        view.villages()
                .forEach(village ->
                        map.mark(village.site() == null ? MapSymbol.UNSERVED : MapSymbol.VILLAGE, village.point(), ""));
        map.write(350);
    }

    private void writeTeamsNeeded() throws IOException {
        Map<String, Integer> needed = view.plan().field().fleet().teamsNeeded();
        if (!needed.isEmpty()) {
            pages.heading(figures.say("needed"));
            pages.paragraph(figures.say("needed.note"), SheetPages.BODY);
            new SheetTable<>(pages, List.copyOf(needed.entrySet()))
                    .text(figures.say("base"), kind -> parts.site(Objects.toString(view.baseOf(kind.getKey()), "")))
                    .text(figures.say("column.team"), kind -> view.kindName(kind.getKey()))
                    .number(figures.say("column.teams"), kind -> figures.whole(kind.getValue()))
                    .write();
        }
    }

    private void writeFacilities() throws IOException {
        List<Stop> facilities = view.stops().stream()
                .filter(stop -> stop.visit() == null && !stop.villages().isEmpty())
                .toList();
        if (!facilities.isEmpty()) {
            pages.heading(figures.say("summary.ownStaff"));
            new SheetTable<>(pages, facilities)
                    .text(
                            figures.say("standing"),
                            stop -> parts.site(stop.site().id()))
                    .number(
                            figures.say("column.villages"),
                            stop -> figures.whole(stop.villages().size()))
                    .number(
                            figures.say("column.people"),
                            stop -> figures.populated() ? figures.whole(stop.people()) : "")
                    .write();
        }
    }

    private void writeUnserved(String title, List<Village> villages) throws IOException {
        if (villages.isEmpty()) {
            return;
        }
        pages.heading(figures.say(title));
        Map<String, List<Village>> byReason = villages.stream()
                .sorted(Comparator.comparingDouble(village -> -village.place().population()))
                .collect(Collectors.groupingBy(figures::whyUnserved, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Village>> reason : byReason.entrySet()) {
            pages.need(70);
            pages.paragraph(figures.people(reason.getValue()) + ". " + reason.getKey(), SheetPages.BODY);
            pages.gap(3);
            new SheetTable<>(pages, reason.getValue())
                    .text(figures.say("column.village"), parts::name)
                    .number(
                            figures.say("column.people"),
                            village -> figures.populated()
                                    ? figures.whole(village.place().population())
                                    : "")
                    .text(
                            figures.say("column.nearest"),
                            village -> village.nearest() == null
                                    ? ""
                                    : parts.site(village.nearest().id()))
                    .number(
                            figures.walkTitle(),
                            village -> village.nearest() == null
                                    ? ""
                                    : figures.walk(village.nearest().distance()))
                    .write();
            pages.gap(6);
        }
    }
}
