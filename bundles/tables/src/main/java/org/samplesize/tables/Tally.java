package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rows that share a peculiarity: how many, and the first few. */
final class Tally {
    private static final int SHOWN = 5;

    private final List<String> first = new ArrayList<>();
    private int count;

    void add(int row) {
        if (count++ < SHOWN) {
            first.add(Integer.toString(row));
        }
    }

    /** The rows in words, as "row 4" or "rows 4, 9, 11, 12, 20 and 3 more", or nothing if there are none. */
    Optional<String> describe() {
        if (count == 0) {
            return Optional.empty();
        }
        return Optional.of((count == 1 ? "row " : "rows ")
                + String.join(", ", first)
                + (count > SHOWN ? " and " + (count - SHOWN) + " more" : ""));
    }
}
