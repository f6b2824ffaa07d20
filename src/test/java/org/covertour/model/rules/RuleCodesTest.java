package org.covertour.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RuleCodesTest {

    /** Programs read these in the answer to a moved session, so renaming a class must not change one. */
    @Test
    void theCodesStayAsTheyWerePublished() {
        assertThat(Rules.ALL)
                .map(Rule::code)
                .containsExactly(
                        "capacity",
                        "budget",
                        "max-stops",
                        "min-stops",
                        "team-count",
                        "trip-stops",
                        "trip-length",
                        "trip-hours",
                        "trip-load",
                        "trip-days",
                        "day-hours",
                        "visits",
                        "market-day",
                        "fleet",
                        "road-link",
                        "announcement",
                        "service-level",
                        "min-coverage",
                        "standing-facility",
                        "host");
    }
}
