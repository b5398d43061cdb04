package org.samplesize.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.result.Prose;

/** Finds the values of a column that look like codes for unknown, such as a 9 among zeros and ones. */
public final class UnknownCodes {
    private static final Pattern WORDS =
            Pattern.compile("\\?++|-{2,}|unk(nown)?|missing|refused|declined|n/?k|dk|unsure"
                    + "|no (data|answer|response)|(do ?not|don.?t) know"
                    + "|not (known|sure|stated|recorded|reported|available|applicable|asked|done|specified)");

    /**
     * Matches the numbers often used as codes: 7 to 9, 77, 88, 97 to 99, 999, 99.9 and the like, their negatives, and -1 to
     * -6.
     */
    private static final Pattern NUMBERS = Pattern.compile("-?(7++|8++|9++[678]?|9++\\.9++)|-[1-6]");

    /**
     * In a column with at most this many different numbers, a run of nines is doubtful even if the other numbers are far
     * apart too.
     */
    private static final int FEW_LEVELS = 12;

    /** The most codes that are sought at one end of a column's numbers. */
    private static final int MOST_CODES = 3;

    private UnknownCodes() {}

    /**
     * The rows, among these of a column of levels or measurements, whose values look like codes for unknown. It is empty if
     * there are none. Rows are counted from 0, and missing values are passed over.
     */
    public static Optional<DoubtfulRows> among(DataTable table, DataColumn column, int[] rows) {
        ColumnValues values = new ColumnValues(column, rows);
        Set<String> codes = new TreeSet<>();
        double[] rest = values.distinct();
        // One code can hide another, so the search is repeated on the numbers that are left.
        for (int round = 0; round < MOST_CODES && rest.length > 0; round++) {
            double[] found = MathArrays.concatenate(
                    numericCodes(rest, values, rows.length),
                    straysAbove(rest, values, rows.length),
                    straysBelow(rest, values, rows.length));
            if (found.length == 0) {
                break;
            }
            Arrays.stream(found).mapToObj(values::label).forEach(codes::add);
            rest = Arrays.stream(rest)
                    .filter(x -> Arrays.stream(found).noneMatch(code -> code == x))
                    .toArray();
        }
        values.words().stream()
                .filter(label -> isWordForUnknown(label)
                        || (label.equals("-") && !values.words().contains("+")))
                .forEach(codes::add);
        return of(table, column, rows, codes);
    }

    /**
     * The rows, among these of a column of counts, whose values look like codes for unknown. Small numbers are real counts,
     * so a code must be at least 77 and over three times every other count. No value may be missing.
     */
    public static Optional<DoubtfulRows> amongCounts(DataTable table, DataColumn column, int[] rows) {
        Map<Boolean, List<Long>> counts = Arrays.stream(rows)
                .mapToObj(column::count)
                .collect(Collectors.partitioningBy(count ->
                        count >= 77 && NUMBERS.matcher(count.toString()).matches()));
        long largest = counts.getOrDefault(false, List.of()).stream()
                .max(Long::compare)
                .orElse(Long.MAX_VALUE / 3);
        Set<String> codes = counts.getOrDefault(true, List.of()).stream()
                .filter(count -> count > 3 * largest)
                .map(String::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
        return of(table, column, rows, codes);
    }

    static boolean isWordForUnknown(String label) {
        return WORDS.matcher(label.toLowerCase(Locale.ROOT)).matches();
    }

    private static Optional<DoubtfulRows> of(DataTable table, DataColumn column, int[] rows, Set<String> codes) {
        if (codes.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> found = Arrays.stream(rows)
                .filter(row -> !column.isMissing(row) && codes.contains(column.label(row)))
                .boxed()
                .toList();
        String typed = TextsType.NAMES.format(List.copyOf(codes));
        return Optional.of(new DoubtfulRows(
                found,
                DoubtfulRows.place(table, column, found) + ": "
                        + Prose.all(codes.stream().map(code -> "'" + code + "'").toList())
                        + (codes.size() == 1 ? " was taken as a value" : " were taken as values")
                        + ". If that means unknown, add --missing "
                        + (typed.matches("[\\w.,-]+") ? typed : '"' + typed + '"')
                        + "."));
    }

    /**
     * The numbers at either end that look like codes and lie beyond all the others, by at least twice the widest gap
     * between those. So an age of 77 after one of 75 is no code.
     */
    private static double[] numericCodes(double[] rising, ColumnValues values, int rows) {
        double[] falling = IntStream.range(0, rising.length)
                .mapToDouble(i -> rising[rising.length - 1 - i])
                .toArray();
        double[] negative = Arrays.stream(rising).takeWhile(x -> x < 0).limit(4).toArray();
        // Where nothing else is below 0, even -1 stands apart.
        boolean allAreCodes = negative.length <= 3
                && 4 * Arrays.stream(negative).mapToLong(values::count).sum() <= rows
                && Arrays.stream(negative).allMatch(x -> looksLikeACode(x, values));
        return MathArrays.concatenate(
                beyondTheRest(rising, values), allAreCodes ? negative : beyondTheRest(falling, values));
    }

    /**
     * The numbers at the top of these rising ones that stand apart, though they do not look like codes: a 3 among zeros and
     * ones, or 80 and 90 after 0 to 4.
     */
    private static double[] straysAbove(double[] x, ColumnValues values, int rows) {
        for (int kept = Math.max(2, x.length - MOST_CODES); kept < x.length; kept++) {
            double[] strays = Arrays.copyOfRange(x, kept, x.length);
            boolean standsApart = x[kept] - x[kept - 1] > widestRealGap(x, kept);
            boolean followsYesAndNo = x.length == 3 && isScale(x, kept);
            if (standsApart && areFew(strays, values, rows) && (followsYesAndNo || recur(strays, values))) {
                return strays;
            }
        }
        return new double[0];
    }

    /** How far above the first few of these rising numbers a real value may lie. Doses such as 0, 1, 2, 5 spread upwards. */
    private static double widestRealGap(double[] x, int kept) {
        double range = x[kept - 1] - x[0];
        if (isScale(x, kept)) {
            return kept == 2 ? range : 2 * range;
        }
        return kept >= FEW_LEVELS ? range : 10 * range;
    }

    /** Whether the first few of these rising numbers count up by ones from 0 or 1. */
    private static boolean isScale(double[] x, int kept) {
        return (x[0] == 0 || x[0] == 1) && IntStream.range(1, kept).allMatch(i -> x[i] == x[0] + i);
    }

    /**
     * The numbers at the bottom of these rising ones that stand apart: ages of 0 far below a range from 40 to 85, or -80
     * and -90 before 0 to 4.
     */
    private static double[] straysBelow(double[] x, ColumnValues values, int rows) {
        for (int first = Math.min(MOST_CODES, x.length - 2); first > 0; first--) {
            double[] strays = Arrays.copyOf(x, first);
            double range = x[x.length - 1] - x[first];
            double gap = x[first] - x[first - 1];
            boolean standsApart = x.length - first >= FEW_LEVELS ? gap > range / 2 : gap > 10 * range;
            if (standsApart && areFew(strays, values, rows) && recur(strays, values)) {
                return strays;
            }
        }
        return new double[0];
    }

    /** Whether each number is in at most a quarter of the rows, and all of them in at most a third. */
    private static boolean areFew(double[] numbers, ColumnValues values, int rows) {
        long[] counts = Arrays.stream(numbers).mapToLong(values::count).toArray();
        return Arrays.stream(counts).allMatch(count -> 4 * count <= rows)
                && 3 * Arrays.stream(counts).sum() <= rows;
    }

    /**
     * Whether any of these numbers occurs more than twice, as a code does and a value in the tail of a skewed measurement
     * does not.
     */
    private static boolean recur(double[] numbers, ColumnValues values) {
        return Arrays.stream(numbers).anyMatch(number -> values.count(number) > 2);
    }

    /** The longest run of codes at the end of these sorted numbers that stands apart from those before it. */
    private static double[] beyondTheRest(double[] x, ColumnValues values) {
        int firstCode = x.length;
        // At the top a code is positive, and at the bottom negative.
        while (firstCode > 1 && (x[firstCode - 1] > 0) == (x[1] > x[0]) && looksLikeACode(x[firstCode - 1], values)) {
            firstCode--;
        }
        double widest = 0;
        for (int i = 1; i < x.length; i++) {
            double gap = Math.abs(x[i] - x[i - 1]);
            // Wide gaps among the negative codes say nothing of the real values.
            boolean besideACode = i <= 3 && x[i - 1] < 0 && looksLikeACode(x[i - 1], values);
            boolean standsApart = gap >= 2 * widest
                    || (x.length <= FEW_LEVELS && values.label(x[i]).matches("-?9+"));
            if (i >= firstCode && standsApart && gap > Math.max(1, Math.abs(x[i]) / 15)) {
                return Arrays.copyOfRange(x, i, x.length);
            }
            widest = besideACode ? widest : Math.max(widest, gap);
        }
        return new double[0];
    }

    private static boolean looksLikeACode(double number, ColumnValues values) {
        return NUMBERS.matcher(values.label(number)).matches();
    }
}
