package org.covertour.model;

import java.util.List;

/** Rules that a host adds to the model. They can only judge a finished plan, so no proof can take them into account. */
public interface AddedRules {
    List<String> names();

    /** The names of those that the plan breaks. The plan must keep the model's own rules. */
    List<String> brokenBy(Problem problem, Plan plan);
}
