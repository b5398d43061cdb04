package org.samplesize.method.matched;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.method.matched.score.Score;

/** The levels of a column of exposures: their names, order, scores and reference. None depends on the order of rows. */
final class ExposureLevels {
    static final int MOST = 50;
    static final int UNKNOWN = -1;

    private static final Set<String> UNEXPOSED =
            Set.of("no", "n", "false", "none", "never", "unexposed", "not exposed", "absent", "negative", "0");
    private static final Set<String> LIKE_MISSING = Set.of(
            "9", "99", "999", "9999", "-9", "-99", "-999", "?", "unknown", "missing", "refused", "#value!", "#div/0!",
            "#ref!");

    private final DataColumn column;
    private final Inputs inputs;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Level> levels;
    private final int[] byRow;
    private final boolean numeric;
    private final int reference;

    /** The spellings of one level, which differ only in capitals. */
    private static final class Level {
        private final String key;
        private final int firstRow;
        private final TreeSet<String> spellings = new TreeSet<>();
        private long rows;
        private int place;

        Level(String key, int firstRow) {
            this.key = key;
            this.firstRow = firstRow;
        }

        String name() {
            return spellings.last();
        }
    }

    ExposureLevels(DataColumn column, int rows, Inputs inputs) {
        this.column = column;
        this.inputs = inputs;
        Map<String, Level> found = new LinkedHashMap<>();
        byRow = read(rows, found);
        List<Level> asMet = List.copyOf(found.values());
        if (asMet.size() < 2) {
            throw new InvalidInputException(
                    DataOptions.EXPOSURE_COLUMN,
                    "--exposure-column: " + column.name() + " has " + Prose.count(asMet.size(), "level")
                            + ", so there is nothing to compare. Name a column with two or more.");
        }
        numeric = asMet.stream().allMatch(level -> asNumber(level.key).isPresent());
        Comparator<Level> natural = numeric
                ? Comparator.comparing(level -> new BigDecimal(level.key))
                : Comparator.comparing((Level level) -> !UNEXPOSED.contains(level.key))
                        .thenComparing(level -> level.key);
        List<Level> sorted = asMet.stream().sorted(natural).toList();
        levels = inputs.find(DataOptions.ORDER)
                .map(order -> inOrder(order, sorted))
                .orElse(sorted);
        IntStream.range(0, levels.size()).forEach(place -> levels.get(place).place = place);
        Arrays.setAll(byRow, row -> byRow[row] == UNKNOWN ? UNKNOWN : asMet.get(byRow[row]).place);
        reference = chooseReference();
        levels.forEach(this::remarkOn);
    }

    int count() {
        return levels.size();
    }

    /** The row's level, or {@link #UNKNOWN}. */
    int of(int row) {
        return byRow[row];
    }

    String name(int level) {
        return levels.get(level).name();
    }

    int reference() {
        return reference;
    }

    /** All levels but the reference, in order. */
    List<Integer> others() {
        return IntStream.range(0, count())
                .filter(level -> level != reference)
                .boxed()
                .toList();
    }

    /** Empty if the levels are words in no known order. */
    Optional<List<Double>> scores() {
        Optional<List<Double>> given = inputs.find(DataOptions.SCORES);
        boolean ordered = numeric || inputs.isGiven(DataOptions.ORDER);
        if (given.isPresent()) {
            Optional<String> fault = ordered
                    ? Family.scoresFault(given.get(), count(), names(levels) + ", in that order")
                    : Optional.of("--scores needs the levels' order. " + unordered());
            if (fault.isPresent()) {
                throw new InvalidInputException(DataOptions.SCORES, fault.get());
            }
            return given;
        }
        if (numeric && !inputs.isGiven(DataOptions.ORDER)) {
            List<Double> values =
                    levels.stream().map(level -> column.number(level.firstRow)).toList();
            double range = Score.range(Family.array(values));
            return Optional.of(values).filter(unused -> range > 0 && Double.isFinite(range));
        }
        return ordered || count() == 2
                ? Optional.of(
                        IntStream.range(0, count()).asDoubleStream().boxed().toList())
                : Optional.empty();
    }

    /** Why there is no trend test, and how to get one. */
    String unordered() {
        Level word = levels.stream()
                .filter(level -> asNumber(level.key).isEmpty())
                .min(Comparator.comparingInt(level -> level.firstRow))
                .orElse(levels.get(0));
        return column.place(word.firstRow) + ": '" + word.name()
                + "' is not a plain number, so the order of the levels is not known."
                + " List them from lowest to highest with --order, or name a code for unknown with --missing. The"
                + " levels are " + names(levels) + ".";
    }

    void report(Result.Builder result) {
        warnings.forEach(result::warning);
        notes.forEach(result::note);
    }

    /** Numbers the levels as they are met. */
    private int[] read(int rows, Map<String, Level> found) {
        Set<String> missing = inputs.find(DataOptions.MISSING).orElse(List.of()).stream()
                .map(ExposureLevels::key)
                .collect(Collectors.toSet());
        Map<String, Level> bySpelling = new HashMap<>();
        int[] met = new int[rows];
        for (int row = 0; row < rows; row++) {
            met[row] = UNKNOWN;
            if (column.isMissing(row)) {
                continue;
            }
            String label = column.label(row);
            Level level = bySpelling.get(label);
            if (level == null) {
                if (missing.contains(key(label))) {
                    continue;
                }
                level = levelFor(label, row, found);
                bySpelling.put(label, level);
            }
            level.rows++;
            met[row] = level.place;
        }
        return met;
    }

    private Level levelFor(String label, int row, Map<String, Level> found) {
        Level level = found.get(key(label));
        if (level == null) {
            if (found.size() == MOST) {
                throw new InvalidInputException(
                        DataOptions.EXPOSURE_COLUMN,
                        column.place(row) + ": the exposure has more than the limit of " + MOST
                                + " levels. Group a measurement into categories, or name another column with"
                                + " --exposure-column.");
            }
            level = new Level(key(label), row);
            level.place = found.size();
            found.put(level.key, level);
        }
        level.spellings.add(label);
        return level;
    }

    private List<Level> inOrder(List<String> order, List<Level> sorted) {
        List<Level> named = order.stream()
                .map(name -> find(name, sorted, DataOptions.ORDER))
                .distinct()
                .toList();
        for (Level level : sorted) {
            if (!named.contains(level)) {
                throw new InvalidInputException(
                        DataOptions.ORDER,
                        column.place(level.firstRow) + ": '" + level.name() + "' is not in --order. List all of "
                                + names(sorted) + ", or name a code for unknown with --missing.");
            }
        }
        return named;
    }

    private Level find(String name, List<Level> among, Parameter<?> option) {
        return among.stream()
                .filter(level -> level.key.equals(key(name)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        option.option() + ": no row has '" + name + "' in column " + column.name() + ". Its levels are "
                                + names(among) + "."));
    }

    private int chooseReference() {
        Optional<String> named = inputs.find(DataOptions.REFERENCE);
        if (named.isPresent()) {
            return find(named.get(), levels, DataOptions.REFERENCE).place;
        }
        if (numeric || inputs.isGiven(DataOptions.ORDER) || UNEXPOSED.contains(levels.get(0).key)) {
            return 0;
        }
        Level commonest = Collections.max(levels, Comparator.comparingLong(level -> level.rows));
        notes.add("The commonest level, '" + commonest.name()
                + "', was taken as the reference. Choose another with --reference.");
        return commonest.place;
    }

    private void remarkOn(Level level) {
        if (level.spellings.size() > 1) {
            notes.add("In column " + column.name() + ", " + Prose.all(List.copyOf(level.spellings))
                    + " were taken as one level.");
        }
        boolean inSequence = level.key.equals("9")
                && levels.stream().anyMatch(other -> other.key.equals("8") || other.key.equals("10"));
        if (LIKE_MISSING.contains(level.key) && !inSequence && !inputs.isGiven(DataOptions.ORDER)) {
            warnings.add(column.place(level.firstRow) + ": '" + level.name()
                    + "' was taken as a level. If it means that the exposure is not known, add --missing "
                    + level.name() + ".");
        }
    }

    private static String names(List<Level> levels) {
        return Prose.all(levels.stream().map(Level::name).toList());
    }

    /** One key for a label in the file and the same as typed in an option. */
    private static String key(String label) {
        return asNumber(label)
                .map(number -> number.stripTrailingZeros().toPlainString())
                .orElseGet(() -> label.toLowerCase(Locale.ROOT));
    }

    private static Optional<BigDecimal> asNumber(String label) {
        return label.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)") ? Optional.of(new BigDecimal(label)) : Optional.empty();
    }
}
