package org.samplesize.core.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/**
 * The published figures to set beside a table's own.
 *
 * @param rows the figures as printed, in the table's layout. {@link #LOST} and {@link #ABSENT} stand for cells without one
 * @param tolerances how far ours may lie from a figure beyond its rounding: one for all values, one for each, or none
 * @param achieves the key of a result to compute at each published size, such as its real power
 */
public record Published(
        List<List<String>> rows, List<Tolerance> tolerances, List<Reason> reasons, Optional<String> achieves) {
    /** Stands for a figure that was printed but cannot be read. */
    public static final String LOST = "?";

    /** Stands for a cell in which nothing was printed. */
    public static final String ABSENT = "-";

    /** A distance between two figures, which is absolute or else a share of the published one. */
    public record Tolerance(double amount, boolean isRelative) {
        static final Tolerance NONE = new Tolerance(0, /* isRelative= */ false);

        String words() {
            return isRelative ? Prose.exactPercent(amount) : Prose.exact(amount);
        }
    }

    /**
     * Why some figures differ from ours. The first reason that fits a cell is its own.
     *
     * @param where the inputs' values that it is for, as in {@link Presentation.Selection}
     * @param values the keys that it is for, or none for all
     */
    public record Reason(String text, Map<String, List<String>> where, List<String> values) {}

    /** How many published figures agree with ours, differ for a stated reason, and differ without one. */
    public record Agreement(int agreeing, int explained, int unexplained) {
        public static final Agreement NONE = new Agreement(0, 0, 0);

        public Agreement plus(Agreement other) {
            return new Agreement(
                    agreeing + other.agreeing, explained + other.explained, unexplained + other.unexplained);
        }

        public String sentence() {
            return "Of " + Prose.count((long) agreeing + explained + unexplained, "published figure") + ", " + agreeing
                    + " agree with ours, " + explained + " differ for a stated reason, and " + unexplained
                    + " differ without one.";
        }
    }

    Tolerance tolerance(int value) {
        return tolerances.isEmpty() ? Tolerance.NONE : tolerances.get(Math.min(value, tolerances.size() - 1));
    }

    /**
     * Whether our value rounds to the printed figure, give or take the tolerance. The parts of a list are separated by
     * commas.
     */
    static boolean agrees(Value ours, String printed, Tolerance tolerance) {
        List<Double> numbers = DisplayText.numbers(ours);
        String[] parts = printed.split(",", -1);
        return numbers.size() == parts.length
                && IntStream.range(0, parts.length).allMatch(i -> {
                    BigDecimal figure = new BigDecimal(parts[i]);
                    double slack = figure.ulp().doubleValue() / 2
                            + tolerance.amount()
                                    * (tolerance.isRelative() ? figure.abs().doubleValue() : 1);
                    return Math.abs(numbers.get(i) - figure.doubleValue()) <= slack * (1 + 1e-9);
                });
    }
}
