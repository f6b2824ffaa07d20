package org.covertour.io.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Warnings;
import org.covertour.io.text.Cells;
import org.covertour.io.text.Headings;
import org.covertour.io.text.Names;
import org.covertour.io.text.Vocabulary;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;

/** Finds the column that counts all of a place's people: not its households, its children or its size class. */
final class PopulationColumn {
    private static final int MOST_COMPARED = 30;
    private static final int HIGHEST_CLASS = 9;

    static final Vocabulary PEOPLE = new Vocabulary(
            "(tot|total|est|t)?(pop|popn|pops|popul|popula|populat|populatio|populations?|pob|población)(tot|total|est)?",
            "população|popolazione|bevölkerung|bevoelkerung|bevolking|einwohner(zahl)?|ewz|inwoners|abitanti",
            "inhabitants|inhab|habitants|habitantes|habs?$|people|persons?|personnes|personas|pessoas|personen",
            "residents|residentes|moradores|pobladores|individuals|individus|individuos|head ?count|tot p|p tot|ptot",
            "[a-z]{2,8}pop|popu|penduduk|jiwa|wakazi|watu|nüfus|dân số|населени[ея]|жителей|\\S*人口\\S*|السكان|जनसंख्या");
    private static final Vocabulary PART = new Vocabulary(
            "under\\w*|over|below|above|(pop)?u \\d+|\\d\\d? (to |a )?\\d\\d?|0\\d|plus|aged?|ages|yrs|years|months|ans|años|anos",
            "moins|menor(es)?|mayores|child\\w*|infants?|kids|youth|adults?|elderly|enfants?|niños|niñas|crianças|kinder",
            "m|f|h|(fe)?males?|fem|masc\\w*|f[eé]m[ei]nin\\w*|(wo)?men|boys|girls|hommes|femmes|hombres|mujeres|homens",
            "mulheres|männer|frauen|männlich|weiblich|pregnant|wra|wcba|sc|st|urban\\w*|urbaine|rural\\w*|idps?",
            "refugees?|displaced|disab\\w*|poor|target|cible|objetivo|alvo|eligible|vaccinated|covered|served|reached",
            "affected|literate|working|voters?");
    private static final Vocabulary HOUSEHOLDS = new Vocabulary(
            "hhs?|households?|houses|dwellings|families|ménages|foyers|familles|hogares|viviendas|familias|domicílios",
            "agregados|haushalte|kk|kaya");
    private static final Vocabulary NO_COUNT = new Vocabulary(
            "dens\\w*|dichte|pct|perc|percent\\w*|pourcent\\w*|porcent\\w*|share|prop|proportion|ratio|rate|taux|tasa",
            "taxa|growth|change|per|par|por|avg|average|mean|km|index|date|source|name|nom|nombre$|nome|id|contact");
    private static final Vocabulary CLASS = new Vocabulary(
            "(pop)?(cat|class|cls|code|rank)|categ\\w*|classe|clase|klasse|código|cod|band|range|rango?|tranche|faixa",
            "group|groupe|grupo|grp|level|niveau|nivel|tier|type|tipo|strat\\w*|estrato|bin|scale|quintile|score");
    private static final Vocabulary THOUSANDS =
            new Vocabulary("000|1000|thousands?|milliers|miles|milhares|tausend|millions?|lakhs?");
    private static final Vocabulary TOTAL = new Vocabulary(
            "(pop|pob|p)?tot(al|ale|aux|ales)?(pop\\w*)?|all|both|ensemble|gesamt|insgesamt|jumlah|всего");
    /** What mentions a group without being about it. */
    private static final Vocabulary ASIDE = new Vocabulary(
            "pop\\w* (and housing )?census|(incl|including|y compris|incluye|incluindo) .*|all ages|tous âges",
            "m f|h f|males? (and )?females?|men (and )?women|hommes (et )?femmes|hombres (y )?mujeres");

    private final ColumnFacts facts;
    private final FileRole role;
    private final Warnings warnings;
    private final List<Integer> free;

    PopulationColumn(ColumnFacts facts, FileRole role, Collection<Integer> taken, Warnings warnings) {
        this.facts = facts;
        this.role = role;
        this.warnings = warnings;
        this.free =
                facts.all().filter(column -> !taken.contains(column)).boxed().toList();
    }

    int guess() {
        List<Integer> counts = free.stream()
                .filter(this::countsPeople)
                .sorted(Comparator.comparing(this::isPartial)
                        .thenComparing(this::holdsClasses)
                        .thenComparing(this::usualRank)
                        .thenComparing(this::isOfSomethingElse)
                        .thenComparing(column -> !TOTAL.isIn(words(column)))
                        .thenComparing(column -> -year(column)))
                .toList();
        int best = counts.isEmpty() ? Columns.NONE : counts.get(0);
        if (best == Columns.NONE || isPartial(best)) {
            best = free.stream().filter(this::isSumOfSexes).findFirst().orElse(best);
        }
        if (best == Columns.NONE) {
            return best;
        }
        int chosen = best;
        List<Integer> rivals = counts.stream()
                .filter(column -> column != chosen && !isPartial(column) && !holdsClasses(column))
                .filter(column -> !facts.sample(column).equals(facts.sample(chosen)))
                .toList();
        if (isPartial(best)) {
            doubt(best, Message.of("population-doubtful.some", "it seems to count only some of the people"));
        } else if (!rivals.isEmpty()
                && (usualRank(best) == Integer.MAX_VALUE || rivals.stream().anyMatch(other -> year(other) > 0))) {
            warnings.add(
                    "column-guessed",
                    "Several columns look like a population, and the one named first was used. Another can be chosen.",
                    facts.table().file() + " ("
                            + names(Stream.concat(Stream.of(best), rivals.stream())
                                    .toList()) + ")",
                    role.choice(Property.POPULATION, facts.name(rivals.get(0))));
        }
        checkValues(best);
        return best;
    }

    /** The columns that might hold the people although they were not taken for that, the likeliest first. */
    List<Integer> unread() {
        return free.stream()
                .filter(column -> mentionsPeople(column)
                        ? !facts.mostly(column, text -> text.matches("\\D*")) || CLASS.isIn(words(column))
                        : !CLASS.isIn(words(column))
                                && !NO_COUNT.isIn(words(column))
                                && !Property.ID.resembles(Names.words(facts.name(column)))
                                && facts.mostly(column, text -> ColumnFacts.isWhole(text) && !Cells.isYear(text)))
                .sorted(Comparator.comparing(column -> !mentionsPeople(column)))
                .toList();
    }

    private boolean mentionsPeople(int column) {
        return PEOPLE.isIn(words(column)) || words(column).matches("pop(cat|class|code|rank|size).*");
    }

    /** Población and People may also head the names of towns or of persons. */
    private boolean countsPeople(int column) {
        String words = words(column);
        if (facts.name(column).contains("%")) {
            return false;
        }
        if (usualRank(column) < Integer.MAX_VALUE) {
            return !words.matches("poblacion|people|residents") || !facts.mostly(column, text -> text.matches("\\D*"));
        }
        return mentionsPeople(column)
                && !NO_COUNT.isIn(words.replaceFirst("^nombre (d|de) |\\b(per|par|por) (village|localidad|the )", ""))
                && !CLASS.isIn(words)
                && !(words.matches(".*\\b(year|yr|annee|ano)\\b.*")
                        && year(column) == 0
                        && facts.mostly(column, Cells::isYear))
                && facts.mostly(column, NumberColumn::isHeadCount);
    }

    private boolean isPartial(int column) {
        String words = words(column).replaceAll("\\b(19|20)\\d\\d( \\d\\d){0,2}\\b", "");
        return PART.isIn(words.replaceFirst("^pop (0\\d)$", ""))
                || HOUSEHOLDS.isIn(words.replaceFirst("household population|in households", ""))
                || facts.name(column).matches(".*([<>≤≥]|\\d\\+).*");
    }

    private boolean isOfSomethingElse(int column) {
        return Headings.AREA.isIn(words(column)) || Headings.FACILITY.isIn(words(column));
    }

    private int usualRank(int column) {
        int rank = Property.POPULATION.usualNames().indexOf(Names.letters(facts.name(column)));
        return facts.name(column).equals(Property.POPULATION.key()) ? -1 : rank < 0 ? Integer.MAX_VALUE : rank;
    }

    private int year(int column) {
        return Stream.of(words(column).split(" "))
                .filter(Cells::isYear)
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    /** A bare Total counts people if it is the sum of two columns such as Male and Female. */
    private boolean isSumOfSexes(int total) {
        if (!TOTAL.isIn(words(total)) || isPartial(total)) {
            return false;
        }
        List<Integer> parts = free.stream()
                .filter(column -> PART.isIn(words(column)))
                .limit(MOST_COMPARED)
                .toList();
        return parts.stream()
                .anyMatch(one -> parts.stream()
                        .anyMatch(other -> one < other
                                && facts.table().rows().stream()
                                        .limit(MOST_COMPARED)
                                        .allMatch(row -> Cells.count(row.text(one)) + Cells.count(row.text(other))
                                                == Cells.count(row.text(total)))));
    }

    /** A few small numbers, from 0 or 1, that recur. Those of a table of households may well be people. */
    private boolean holdsClasses(int column) {
        List<Double> values = facts.sample(column).stream().map(Cells::count).toList();
        long distinct = values.stream().distinct().count();
        return !isAsSpecified(column)
                && distinct > 1
                && distinct < values.size()
                && values.stream().anyMatch(value -> value <= 1)
                && facts.table()
                        .texts(column)
                        .map(Cells::count)
                        .allMatch(value -> value % 1 == 0 && value <= HIGHEST_CLASS)
                && facts.all().noneMatch(other -> HOUSEHOLDS.isIn(facts.words(other)));
    }

    private boolean isAsSpecified(int column) {
        return role == FileRole.DISTRICT && !facts.table().format().isSheet() && usualRank(column) < 0;
    }

    private void checkValues(int column) {
        FeatureTable table = facts.table();
        if (THOUSANDS.isIn(words(column))) {
            doubt(
                    column,
                    Message.of(
                            "population-doubtful.thousands",
                            "it seems to count in thousands or more, and was read as it stands"));
        } else if (holdsClasses(column)) {
            doubt(
                    column,
                    Message.of(
                            "population-doubtful.classes",
                            "its values are all below {limit}, as size classes are",
                            HIGHEST_CLASS + 1));
        } else if (!isAsSpecified(column)
                && 2 * table.texts(column).filter("0"::equals).count()
                        > table.texts(column).count()) {
            doubt(column, Message.of("population-doubtful.zeros", "most of its values are 0, which may mean unknown"));
        }
    }

    private void doubt(int column, Message why) {
        List<Integer> others = new ArrayList<>(unread());
        others.remove(Integer.valueOf(column));
        Message message = Message.of(
                "population-doubtful",
                "The people were read from the column {column}, but {why}.",
                facts.name(column),
                why);
        warnings.add(
                "population-doubtful",
                others.isEmpty()
                        ? message
                        : message.then(Message.of(
                                "population-doubtful.others", "Other counts are in {columns}.", names(others))),
                facts.table().file(),
                others.isEmpty()
                        ? Remedy.example("field", "population=COLUMN")
                        : role.choice(Property.POPULATION, facts.name(others.get(0))));
    }

    private Message names(List<Integer> columns) {
        return Names.listed(columns.stream().map(facts::name).toList(), "and");
    }

    private String words(int column) {
        return ASIDE.removeFrom(facts.words(column));
    }
}
