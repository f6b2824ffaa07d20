package org.covertour.cli;

import org.covertour.model.Objective;

/**
 * The names and units under which people see a plan's figures.
 *
 * @param metres whether distances are metres; a planar problem file has a unit of its own, which is not known
 */
record Units(boolean metres) {
    String lengthUnit() {
        return metres ? "km" : "";
    }

    /** For a column whose heading has the unit. */
    String lengthFigure(double length) {
        return metres ? Text.fixed(length / 1000, 1) : Text.number(length);
    }

    String length(double length) {
        return !metres ? Text.number(length) : length < 1000 ? Text.number(length) + " m" : Text.number(length / 1000) + " km";
    }

    String figure(Objective objective, double value) {
        return switch (objective) {
            case TOUR_LENGTH -> lengthFigure(value);
            case ALLOCATION_DISTANCE -> Text.number(metres ? value / 1000 : value);
            default -> Text.number(value);
        };
    }

    String unit(Objective objective) {
        return switch (objective) {
            case TOUR_LENGTH -> metres ? "km" : "length";
            case BUILDING_COST -> "cost";
            case BACKUP_COVERAGE -> "importance";
            case ALLOCATION_DISTANCE -> metres ? "person-km" : "distance";
            case UNCOVERED_POPULATION -> "people";
        };
    }

    static String heading(Objective objective) {
        return switch (objective) {
            case TOUR_LENGTH -> "Tour";
            case BUILDING_COST -> "Building";
            case BACKUP_COVERAGE -> "Backup";
            case ALLOCATION_DISTANCE -> "Walking";
            case UNCOVERED_POPULATION -> "Left out";
        };
    }
}
