package org.samplesize.core.search;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.LongToDoubleFunction;

/** The sizes that one search has tried, each with its attainment. */
final class TriedSizes {
    private final LongToDoubleFunction attainment;
    private final NavigableMap<Long, Double> known = new TreeMap<>();

    TriedSizes(LongToDoubleFunction attainment) {
        this.attainment = attainment;
    }

    double at(long size) {
        double value = known.computeIfAbsent(size, attainment::applyAsDouble);
        if (Double.isNaN(value)) {
            throw new IllegalStateException("The criterion is NaN at size " + size);
        }
        return value;
    }

    boolean meets(long size) {
        return at(size) >= 1;
    }

    /** The sizes tried so far, in rising order. */
    NavigableSet<Long> sizes() {
        return known.navigableKeySet();
    }

    OptionalLong lastFailing() {
        return first(known.descendingMap(), attained -> attained < 1);
    }

    OptionalLong firstMeeting() {
        return first(known, attained -> attained >= 1);
    }

    /**
     * The size at which the line through the attainments at two sizes reaches 1, or NaN if that line does not rise. A
     * negative first size stands for the origin.
     */
    double secant(long first, long second) {
        double slope = first < 0 ? at(second) / second : (at(second) - at(first)) / (second - first);
        return slope > 0 ? second + (1 - at(second)) / slope : Double.NaN;
    }

    private static OptionalLong first(Map<Long, Double> trials, DoublePredicate isSought) {
        for (Map.Entry<Long, Double> trial : trials.entrySet()) {
            if (isSought.test(trial.getValue())) {
                return OptionalLong.of(trial.getKey());
            }
        }
        return OptionalLong.empty();
    }
}
