package org.covertour.store;

import java.security.SecureRandom;

/** Ids that are short enough for a link, and random so that stores can be merged. */
final class Ids {
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
    private static final int LENGTH = 14;

    private Ids() {}

    static String next() {
        StringBuilder id = new StringBuilder();
        new SecureRandom().ints(LENGTH, 0, ALPHABET.length()).forEach(index -> id.append(ALPHABET.charAt(index)));
        return id.toString();
    }

    /** PostgreSQL fails on a NUL in text. No id has one, so such an id should simply find nothing. */
    static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }
}
