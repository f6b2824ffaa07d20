package org.covertour.solve.search;

import java.util.Arrays;

/** A set of small integers in which adding, removing and picking a member take constant time. */
final class IndexSet {
    private final int[] members;
    private final int[] places;
    private int size;

    IndexSet(int capacity) {
        members = new int[capacity];
        places = new int[capacity];
        Arrays.fill(places, -1);
    }

    int size() {
        return size;
    }

    int get(int place) {
        return members[place];
    }

    boolean contains(int index) {
        return places[index] >= 0;
    }

    void add(int index) {
        if (places[index] < 0) {
            places[index] = size;
            members[size++] = index;
        }
    }

    void remove(int index) {
        int place = places[index];
        if (place >= 0) {
            members[place] = members[--size];
            places[members[place]] = place;
            places[index] = -1;
        }
    }

    void toggle(int index) {
        if (contains(index)) {
            remove(index);
        } else {
            add(index);
        }
    }

    void clear() {
        while (size > 0) {
            places[members[--size]] = -1;
        }
    }
}
