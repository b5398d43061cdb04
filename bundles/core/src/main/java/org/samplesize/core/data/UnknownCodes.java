package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** 7 to 9, 77, 88, 97 to 99, 999, 99.9 and their kin, and the same below 0 along with -1. */
    private static final Pattern NUMBERS = Pattern.compile("-?(7++|8++|9++[678]?|9++\\.9++)|-[1-6]");

    /** Among so few levels, nines are doubtful even where the others are far apart too. */
    private static final int FEW_LEVELS = 12;

    private UnknownCodes() {}

    /** Among these rows of a column of levels or measurements. */
    public static Optional<DoubtfulRows> among(DataTable table, DataColumn column, int[] rows) {
        Map<String, Long> counts = Arrays.stream(rows)
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::label)
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        Set<String> codes = new TreeSet<>(numericCodes(counts, rows.length));
        codes.addAll(strays(counts, rows.length));
        counts.keySet().stream()
                .filter(label -> isWordForUnknown(label) || (label.equals("-") && !counts.containsKey("+")))
                .forEach(codes::add);
        return of(table, column, rows, codes);
    }

    /** Among these rows of a column of counts, where small numbers are real and a code lies far above all others. */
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

    /** A code lies beyond all the other numbers, by at least twice the widest gap between them. An age of 77 after 75 is none. */
    private static List<String> numericCodes(Map<String, Long> counts, int rows) {
        NavigableMap<Double, String> values = new TreeMap<>();
        counts.keySet().stream()
                .filter(Categories::isNumber)
                .forEach(label -> values.put(Double.valueOf(label), label));
        List<String> codes = new ArrayList<>(beyondTheRest(values));
        NavigableMap<Double, String> negative = values.headMap(0.0, false);
        long negativeRows = negative.values().stream()
                .mapToLong(label -> counts.getOrDefault(label, 0L))
                .sum();
        if (negative.size() <= 3
                && 4 * negativeRows <= rows
                && negative.values().stream().allMatch(NUMBERS.asMatchPredicate())) {
            // Where nothing else is below 0, even -1 stands apart.
            codes.addAll(negative.values());
        } else {
            codes.addAll(beyondTheRest(values.descendingMap()));
        }
        return codes;
    }

    /** Codes that do not look like any: a 3 among zeros and ones, or ages of 0 far below a range from 40 to 85. */
    private static List<String> strays(Map<String, Long> counts, int rows) {
        List<String> labels = counts.keySet().stream()
                .filter(Categories::isNumber)
                .sorted(Comparator.comparingDouble(Double::parseDouble))
                .toList();
        double[] x = labels.stream().mapToDouble(Double::parseDouble).toArray();
        int last = x.length - 1;
        List<String> apart = new ArrayList<>();
        if (x.length == 3 && (x[0] == 0 || x[0] == 1) && x[1] == x[0] + 1 && x[2] > x[1] + 1) {
            apart.add(labels.get(last));
        } else if (x.length > FEW_LEVELS) {
            if (x[1] - x[0] > (x[last] - x[1]) / 2 && counts.getOrDefault(labels.get(0), 0L) > 2) {
                apart.add(labels.get(0));
            }
            if (x[last] - x[last - 1] > x[last - 1] - x[0] && counts.getOrDefault(labels.get(last), 0L) > 2) {
                apart.add(labels.get(last));
            }
        }
        return apart.stream()
                .filter(label -> 4 * counts.getOrDefault(label, 0L) <= rows)
                .toList();
    }

    /** The longest run of codes at the end of the values that stands apart from those before it. */
    private static List<String> beyondTheRest(NavigableMap<Double, String> values) {
        List<Double> numbers = List.copyOf(values.keySet());
        List<String> labels = List.copyOf(values.values());
        int firstCode = labels.size();
        while (firstCode > 1 && isCodeAtTheEnd(numbers.get(firstCode - 1), labels.get(firstCode - 1), values)) {
            firstCode--;
        }
        double widest = 0;
        for (int i = 1; i < numbers.size(); i++) {
            double gap = Math.abs(numbers.get(i) - numbers.get(i - 1));
            // Wide gaps among the negative codes say nothing of the real values.
            boolean besideACode =
                    numbers.get(i - 1) < 0 && NUMBERS.matcher(labels.get(i - 1)).matches() && i <= 3;
            boolean standsApart = gap >= 2 * widest
                    || (numbers.size() <= FEW_LEVELS && labels.get(i).matches("-?9+"));
            if (i >= firstCode && standsApart && gap > Math.max(1, Math.abs(numbers.get(i)) / 15)) {
                return labels.subList(i, labels.size());
            }
            widest = besideACode ? widest : Math.max(widest, gap);
        }
        return List.of();
    }

    /** At the top a code is positive, and at the bottom negative. */
    private static boolean isCodeAtTheEnd(double number, String label, NavigableMap<Double, String> values) {
        return NUMBERS.matcher(label).matches() && (number > 0) == (values.lastKey() >= values.firstKey());
    }
}
