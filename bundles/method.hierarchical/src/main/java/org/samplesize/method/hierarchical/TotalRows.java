package org.samplesize.method.hierarchical;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a pilot file that sum others, found by their names and by arithmetic. Taken as clusters, they would count
 * subjects twice and make the clusters look alike.
 */
final class TotalRows {
    private static final String TOTAL = "(sub.?)?tota+l[es]?|(zwischen)?summe|(ins)?gesamt|sum";

    /** A name that marks a total whatever the counts: "Total", "Subtotal North", "North total". */
    private static final Pattern SURE = Pattern.compile(
            "(?iU)\\W*((.*\\W)?(" + TOTAL + ")|overall|sub.?total\\b.*|average|mean|median"
                    + "|(all|both)(\\W+(site|hospital|cluster|cent(re|er)|region|clinic|ward|unit|school|group|patient)s)?)\\W*");

    /** A name that marks a total only if the counts add up, since "Total Care" and "All Saints" may be hospitals. */
    private static final Pattern POSSIBLE =
            Pattern.compile("(?iU).*\\b(" + TOTAL + "|all|both|overall|combined|pooled|whole|entire)\\b.*");

    private static final int MOST_IN_A_BREAKDOWN = 10;

    private final List<Row> rows;
    private final BitSet totals = new BitSet();
    private final BitSet suspects = new BitSet();

    /**
     * One row with both its counts.
     *
     * @param index its place in the table
     * @param name empty if it has none
     * @param cells all that it holds
     */
    record Row(int index, String name, List<String> cells, long events, long trials) {}

    private TotalRows(List<Row> rows) {
        this.rows = rows;
    }

    /** Finds the totals. Where other rows name their clusters, a row without a name is taken to be marked as a total. */
    static TotalRows find(List<Row> rows) {
        TotalRows found = new TotalRows(rows);
        found.classify();
        return found;
    }

    private void classify() {
        boolean hasNames = rows.stream().anyMatch(row -> !row.name().isEmpty());
        IntStream.range(0, rows.size()).filter(i -> isSurelyNamed(rows.get(i))).forEach(totals::set);
        if (totals.cardinality() == rows.size()) {
            totals.clear();
        }
        BitSet summed = new BitSet();
        // Rows are tried from the smallest up, so that subtotals are set aside before the total that covers them is
        // tried.
        for (int i : bySize()) {
            BitSet parts = parts(i);
            boolean marked = rows.get(i).cells().stream().anyMatch(POSSIBLE.asMatchPredicate())
                    || (hasNames && rows.get(i).name().isEmpty());
            if (parts.cardinality() > 1) {
                (marked ? totals : suspects).set(i);
                summed.or(marked ? new BitSet() : parts);
            }
        }
        settleSuspects(summed);
        findBreakdown();
    }

    /** The places in the table of the rows that are totals. */
    List<Integer> totals() {
        return totals.stream().mapToObj(i -> rows.get(i).index()).toList();
    }

    /** The places in the table of the rows that may be totals, and are kept. */
    List<Integer> suspects() {
        return suspects.stream().mapToObj(i -> rows.get(i).index()).toList();
    }

    /**
     * Decides on the suspects, which are the rows that equal a sum of others but are not named as totals. Among many rows,
     * one now and then does that by chance. If the sums between them cover all the other rows, three or more, the suspects
     * are totals. If they cover under half of many rows, they are taken for chance.
     *
     * @param summed the rows that some suspect is the sum of
     */
    private void settleSuspects(BitSet summed) {
        int others = rows.size() - totals.cardinality() - suspects.cardinality();
        if (summed.cardinality() == others
                && others >= 3
                && suspects.stream().anyMatch(i -> rows.get(i).events() > 0)) {
            totals.or(suspects);
            suspects.clear();
        } else if (2 * summed.cardinality() < others && others > 10) {
            suspects.clear();
        }
        IntStream.range(0, rows.size())
                .filter(i -> !totals.get(i) && rows.get(i).name().matches("(?iU)\\W*(" + TOTAL + ")\\b.*"))
                .forEach(suspects::set);
    }

    /** Marks as totals a few rows at either end that divide all the rest in another way, as Urban and Rural do. */
    private void findBreakdown() {
        List<Integer> rest = IntStream.range(0, rows.size())
                .filter(i -> !totals.get(i))
                .boxed()
                .toList();
        long events = rest.stream().mapToLong(i -> rows.get(i).events()).sum();
        long trials = rest.stream().mapToLong(i -> rows.get(i).trials()).sum();
        for (int count = 2; 2 * count <= rest.size() - 2 && count <= MOST_IN_A_BREAKDOWN; count++) {
            for (List<Integer> end : List.of(rest.subList(0, count), rest.subList(rest.size() - count, rest.size()))) {
                if (events > 0
                        && 2 * end.stream().mapToLong(i -> rows.get(i).events()).sum() == events
                        && 2 * end.stream().mapToLong(i -> rows.get(i).trials()).sum() == trials) {
                    end.forEach(totals::set);
                    suspects.andNot(totals);
                    return;
                }
            }
        }
        // A total that counts a row left out, or was added up wrongly, matches no sum.
        rest.stream()
                .filter(i -> rest.size() > 3
                        && POSSIBLE.matcher(rows.get(i).name()).matches()
                        && 5 * rows.get(i).trials() > 2 * trials)
                .forEach(suspects::set);
    }

    private static boolean isSurelyNamed(Row row) {
        return row.name().isEmpty()
                ? row.cells().stream().anyMatch(SURE.asMatchPredicate())
                : SURE.matcher(row.name()).matches();
    }

    private List<Integer> bySize() {
        return IntStream.range(0, rows.size())
                .filter(i -> !totals.get(i))
                .boxed()
                .sorted(Comparator.comparingLong(i -> rows.get(i).trials()))
                .toList();
    }

    /** The clusters that add up to a row: those just above it, those just below, or all. Empty if none do. */
    private BitSet parts(int total) {
        long trialsLeft = IntStream.range(0, rows.size())
                .filter(i -> !totals.get(i) && !suspects.get(i))
                .mapToLong(i -> rows.get(i).trials())
                .sum();
        return Stream.of(
                        IntStream.iterate(total - 1, i -> i >= 0, i -> i - 1),
                        IntStream.range(total + 1, rows.size()),
                        IntStream.range(0, rows.size())
                                .filter(i -> i != total && 2 * rows.get(total).trials() == trialsLeft))
                .map(run -> summingTo(rows.get(total), run))
                .max(Comparator.comparingInt(BitSet::cardinality))
                .orElseThrow();
    }

    private BitSet summingTo(Row total, IntStream run) {
        BitSet parts = new BitSet();
        long events = 0;
        long trials = 0;
        for (PrimitiveIterator.OfInt next = run.iterator(); next.hasNext() && trials < total.trials(); ) {
            int i = next.nextInt();
            if (!totals.get(i) && !suspects.get(i)) {
                parts.set(i);
                events += rows.get(i).events();
                trials += rows.get(i).trials();
            }
        }
        return events == total.events() && trials == total.trials() ? parts : new BitSet();
    }
}
