package org.covertour.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold, and the names by which it is recognised. A usual name is compared by its letters alone. The
 * pattern is a weaker sign, and is looked for in the name's {@linkplain Names#words words}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its collections are unmodifiable.
enum Property {
    ROLE("role", "", "", Role.DISTRICT, Role.SITES, Role.DEMAND, Role.ROADS, Role.BOUNDARY),
    ID(
            "id",
            "",
            "\\b(id|i|uid|uuid|code|cod|codigo|pcode|geoid|fid|objectid)\\b|[a-z](id|code|key)$|\\dcd$",
            Role.DISTRICT,
            Role.SITES,
            Role.DEMAND),
    NAME(
            "name",
            "nombre nom nome nama",
            "name\\b|\\b(nombre|nom|nome|desc|label|title|village|town|settlement|facility|locality)\\b(?! (i|id|code|type)$)|\\dnm$",
            Role.DISTRICT,
            Role.SITES,
            Role.DEMAND,
            Role.ROADS,
            Role.BOUNDARY),
    POPULATION(
            "population",
            "pop totalpopulation totpop poblacion populacao inhabitants habitants habitantes einwohner people residents",
            "\\b(tot|total)?(pop|popn|popul|popula|populat|populatio|population|pob|poblacion)(tot|total)?\\d*\\b",
            Role.DISTRICT,
            Role.DEMAND),
    IMPORTANCE("importance", "", "", Role.DISTRICT, Role.DEMAND),
    REQUIRED("required", "mandatory mustvisit", "", Role.DISTRICT, Role.SITES),
    EXISTING("existing", "", "", Role.DISTRICT, Role.SITES),
    FIXED_COST("fixedCost", "fixcost setupcost buildingcost cost", "^fixed cost\\b", Role.DISTRICT, Role.SITES),
    VARIABLE_COST(
            "variableCost",
            "varcost variableco variablec costperperson",
            "^variable cost\\b",
            Role.DISTRICT,
            Role.SITES),
    CAPACITY("capacity", "", "", Role.DISTRICT, Role.SITES),
    ONEWAY("oneway", "", "", Role.DISTRICT, Role.ROADS),
    BRIDGE("bridge", "", "", Role.DISTRICT, Role.ROADS),
    TUNNEL("tunnel", "", "", Role.DISTRICT, Role.ROADS),
    LAYER("layer", "", "", Role.DISTRICT, Role.ROADS),
    SPEED("speedKmh", "speedkph speed avgspeed kmh kph maxspeed", "", Role.DISTRICT, Role.ROADS),
    X(
            "x",
            "longitude lon lng long longitud easting",
            "\\b(longitude|longitud|lon|lng|long|easting|x|xcoord|coordx)\\b",
            Role.DISTRICT,
            Role.SITES,
            Role.DEMAND),
    Y(
            "y",
            "latitude lat latitud northing",
            "\\b(latitude|latitud|lat|northing|y|ycoord|coordy)\\b",
            Role.DISTRICT,
            Role.SITES,
            Role.DEMAND),
    WKT("wkt", "", "", Role.DISTRICT, Role.SITES, Role.DEMAND, Role.ROADS, Role.BOUNDARY),
    ORIGIN(
            "origin",
            "from source inputid infid demand demandid village villageid",
            "^(origin|from|source)\\b",
            Role.TRAVEL,
            Role.ACCESS),
    DESTINATION(
            "destination",
            "to target nearfid site siteid facility facilityid",
            "^(destination|dest|to|target)\\b",
            Role.TRAVEL,
            Role.ACCESS),
    DISTANCE(
            "distance",
            "dist totalcost length cost",
            "\\b(distance|dist|length|metres|meters|kilometres|kilometers|km|miles)\\b",
            Role.TRAVEL,
            Role.ACCESS);

    private final String key;
    private final List<String> usualNames;
    private final @Nullable Pattern pattern;
    private final Set<Role> roles;

    Property(String key, String otherNames, String pattern, Role... roles) {
        this.key = key;
        // Longitude and latitude are surer than x and y, which may be in any system.
        String names = key.length() == 1 ? otherNames : key.toLowerCase(Locale.ROOT) + " " + otherNames;
        this.usualNames = List.of(names.split(" "));
        this.pattern = pattern.isEmpty() ? null : Pattern.compile(pattern);
        this.roles = Set.of(roles);
    }

    static Optional<Property> named(String name) {
        String letters = Names.letters(name);
        return Stream.of(values())
                .filter(property -> property.key.equalsIgnoreCase(letters) || property.usualNames.contains(letters))
                .findFirst();
    }

    String key() {
        return key;
    }

    /** The surest first. */
    List<String> usualNames() {
        return usualNames;
    }

    boolean resembles(String words) {
        return pattern != null && pattern.matcher(words).find();
    }

    boolean appliesTo(Role role) {
        return roles.contains(role);
    }

    boolean isGeometry() {
        return this == X || this == Y || this == WKT;
    }
}
