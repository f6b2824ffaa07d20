package org.covertour.app;

import java.security.Principal;
import org.covertour.api.Role;

/** Somebody who has signed in. */
record User(String name, Role role) implements Principal {
    /** Whoever sits at the machine, when there is no sign-in. */
    static final User LOCAL = new User("local", Role.ADMIN);

    @Override
    public String getName() {
        return name;
    }
}
