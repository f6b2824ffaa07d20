package org.covertour.district;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioChecks;
import org.covertour.model.settings.SettingValues;

/** Finds the base of each kind of team among a district's sites. */
public final class Bases {
    private static final String EVERY_FACILITY = "existing";

    private Bases() {}

    /**
     * The scenario with each base as the id of its site. A kind based at {@code existing} becomes one kind for each
     * standing facility, with the id {@code ID@BASE}.
     */
    public static Scenario resolve(District district, Scenario scenario, List<Fault> faults) {
        if (scenario.teams().stream().allMatch(kind -> kind.given(TEAM_BASE) == null)) {
            return scenario;
        }
        Set<String> ids = district.sites().stream().map(Place::id).collect(Collectors.toSet());
        List<SettingValues> kinds = new ArrayList<>();
        for (SettingValues kind : scenario.teams()) {
            String wanted = kind.given(TEAM_BASE);
            List<Fault> own = new ArrayList<>();
            if (wanted == null || ids.contains(wanted)) {
                kinds.add(kind);
            } else if (wanted.strip().equalsIgnoreCase(EVERY_FACILITY)) {
                kinds.addAll(atEveryFacility(district, kind, own));
            } else if (EditedDistrict.banned(scenario.edits().sites().get(wanted))) {
                own.add(Fault.inSetting(
                        TEAM_BASE.key(),
                        wanted,
                        Message.of("base-banned", "this site is banned. Lift the ban, or choose another base.")));
            } else {
                CandidateSite base = Depots.find(district, TEAM_BASE.key(), wanted, own);
                kinds.add(base == null ? kind : kind.with(TEAM_BASE, base.id()));
            }
            own.forEach(fault -> faults.add(ScenarioChecks.ofKind(fault, scenario, kind)));
        }
        return scenario.withTeams(kinds);
    }

    /** The ids of the depot and the bases of a scenario that has been resolved. */
    public static List<String> ids(Scenario scenario) {
        return Stream.concat(
                        Stream.ofNullable(scenario.given(DEPOT)),
                        scenario.teams().stream().flatMap(kind -> Stream.ofNullable(kind.given(TEAM_BASE))))
                .distinct()
                .toList();
    }

    private static List<SettingValues> atEveryFacility(District district, SettingValues kind, List<Fault> faults) {
        String id = Objects.requireNonNullElse(kind.given(TEAM_ID), "team");
        List<SettingValues> kinds = district.sites().stream()
                .filter(CandidateSite::existing)
                .map(site -> kind.with(TEAM_ID, id + "@" + site.id()).with(TEAM_BASE, site.id()))
                .toList();
        if (kinds.isEmpty()) {
            faults.add(Fault.inSetting(
                            TEAM_BASE.key(),
                            EVERY_FACILITY,
                            Message.of(
                                    "no-standing-facility",
                                    "no site is a standing facility. Mark some as existing, or name a site."))
                    .withCode("no-standing-facility"));
        }
        return kinds;
    }
}
