package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * A limit that each kind of team has for itself. With one kind, its level is the setting. With several, its level is
 * an amount added to every kind's setting, and a remedy names only the kinds that need it.
 */
abstract class TeamRule extends RelaxableRule {
    private static final int MOST_TRIES = 8;

    TeamRule(Setting<Double> setting) {
        super(setting, Remedy.Change.RAISE);
    }

    /** For each kind, the least value of the setting under which the plan keeps the rule. */
    abstract double[] needed(Problem problem, Plan plan, Evaluation figures);

    @Override
    public boolean inForce(Problem problem) {
        return problem.scenario().kinds().stream().anyMatch(kind -> kind.given(setting) != null);
    }

    double most(Problem problem, int team) {
        return problem.scenario().kinds().get(team).get(setting);
    }

    /** The least of the kinds' settings. */
    double tightest(Problem problem) {
        return problem.scenario().kinds().stream()
                .mapToDouble(kind -> kind.get(setting))
                .min()
                .orElse(NO_LIMIT);
    }

    /** The value that stands for no limit. */
    @Nullable
    Double unlimited() {
        return null;
    }

    @Override
    public boolean binds(Problem problem) {
        return tightest(problem) < NO_LIMIT;
    }

    @Override
    public double level(Problem problem) {
        return several(problem) ? 0 : most(problem, 0);
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        double[] needed = needed(problem, plan, figures);
        return IntStream.range(0, needed.length)
                .mapToDouble(team -> needed[team] - (several(problem) ? most(problem, team) : 0))
                .reduce(0, Math::max);
    }

    @Override
    public Problem at(Problem problem, double level) {
        List<SettingValues> kinds = problem.scenario().kinds().stream()
                .map(kind -> {
                    double value = several(problem) ? kind.get(setting) + level : level;
                    return kind.with(setting, value == NO_LIMIT ? unlimited() : Double.valueOf(value));
                })
                .toList();
        return problem.withScenario(problem.scenario().withTeams(kinds));
    }

    @Override
    public Refusal.RuleValue value(Problem problem) {
        return several(problem)
                ? new Refusal.RuleValue(setting.key(), null, "each kind of team's " + setting.member())
                : super.value(problem);
    }

    @Override
    public Remedy remedy(Problem problem, double level, boolean least, Plan plan) {
        if (!problem.scenario().listsTeams()) {
            return super.remedy(problem, level, least, plan);
        }
        double[] needed = needed(problem, plan, Evaluator.evaluate(problem, plan));
        Map<String, String> byTeam = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        for (int team = 0; team < needed.length; team++) {
            if (Tolerance.exceeds(needed[team], most(problem, team))) {
                byTeam.put(problem.teams().get(team).id(), Words.atLeast(needed[team]));
                labels.put(problem.teams().get(team).id(), problem.teamLabel(team));
            }
        }
        return new Remedy(setting.key(), Remedy.Change.RAISE, null, least && byTeam.size() == 1, byTeam, labels);
    }

    /** Each kind alone, the hardest pressed first; and then all that the plan needs but one. */
    @Override
    public List<Problem> easedForFewer(Problem problem, Plan plan) {
        Evaluation figures = Evaluator.evaluate(problem, plan);
        double[] needed = needed(problem, plan, figures);
        List<Integer> exceeded = IntStream.range(0, needed.length)
                .filter(team -> Tolerance.exceeds(needed[team], most(problem, team)))
                .boxed()
                .toList();
        if (exceeded.size() < 2) {
            return List.of();
        }
        double level = levelNeeded(problem, plan, figures);
        Stream<List<Integer>> alone = IntStream.range(0, needed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(team -> -needed[team] / Math.max(1, most(problem, team))))
                .limit(MOST_TRIES)
                .map(List::of);
        Stream<List<Integer>> butOne = exceeded.stream()
                .limit(MOST_TRIES)
                .map(spared ->
                        exceeded.stream().filter(team -> !team.equals(spared)).toList());
        return Stream.concat(alone, butOne)
                .distinct()
                .map(teams -> raised(problem, teams, level))
                .toList();
    }

    private Problem raised(Problem problem, List<Integer> teams, double level) {
        List<SettingValues> kinds = new ArrayList<>(problem.scenario().kinds());
        teams.stream()
                .filter(team -> most(problem, team) < NO_LIMIT)
                .forEach(team -> kinds.set(team, kinds.get(team).with(setting, most(problem, team) + level)));
        return problem.withScenario(problem.scenario().withTeams(kinds));
    }

    private static boolean several(Problem problem) {
        return problem.teams().size() > 1;
    }
}
