package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;

/** A file's column as the terms of a regression: numbers as they are, yes and no as 1 and 0, other levels as indicators. */
public final class ColumnTerms {

    static final int MOST_CATEGORIES = 20;

    private static final Pattern DIGITS = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    /** Matches a range of numbers, such as 3+, >=3, <1, 3-5, "3 to 5" or "3 or more". */
    private static final Pattern RANGE = Pattern.compile(
            "([<>\u2264\u2265]=?|over|under) ?\\d+" + "|\\d+ ?(\\+|plus|(or|and|&) \\p{L}+|([-\u2013]|to) ?\\d+)");

    private static final int MOST_CODES = 10;
    private static final double LARGEST = 1e15;

    private final DataColumn column;
    private final int[] rows;
    private final Parameter<?> namedBy;
    private final boolean isNumeric;
    private @Nullable Categories categories;

    /**
     * The terms of some rows of a column. Every array that is returned has an entry for each of those rows.
     *
     * @param rows counted from 0; none of their values may be missing
     * @param namedBy the option that a refusal names
     */
    public ColumnTerms(DataColumn column, int[] rows, Parameter<?> namedBy) {
        this.column = column;
        this.rows = rows.clone();
        this.namedBy = namedBy;
        isNumeric = column.isNumeric();
    }

    /**
     * The column's terms by name: one term, or an indicator of each category but the first. A column with only one word
     * gives one term of zeros.
     *
     * @throws InvalidInputException as {@link #asOneTerm} does
     */
    public Map<String, double[]> asCovariate() {
        Optional<double[]> single = asOneTerm();
        if (single.isPresent() || levels().size() == 1) {
            return Map.of(column.name(), single.orElseGet(() -> new double[rows.length]));
        }
        List<Category> kinds = levels();
        Map<String, double[]> indicators = new LinkedHashMap<>();
        for (Category kind : kinds.subList(1, kinds.size())) {
            indicators.put(
                    column.name() + ": " + kind.key() + " vs " + kinds.get(0).key(), indicator(kind::equals));
        }
        return indicators;
    }

    /**
     * The column's numbers, or 1 and 0 for yes and no, or the codes of labels that are coded 0 and 1. It is empty for other
     * categories, and for labels that say the opposite of their codes, such as Yes for 0.
     *
     * @throws InvalidInputException for a word or a range among measurements, a number beyond 1e15, or more than 20
     *     categories
     */
    public Optional<double[]> asOneTerm() {
        if (isNumeric) {
            return Optional.of(numbers());
        }
        List<Category> kinds = levels();
        Map<Category, Double> codes = categories().codes();
        if (!codes.isEmpty() && codes.values().stream().allMatch(code -> code == 0 || code == 1)) {
            boolean contradict = kinds.stream()
                    .anyMatch(kind ->
                            codes.getOrDefault(kind, 0.0) == 1 ? Answers.isNo(kind.key()) : Answers.isYes(kind.key()));
            return contradict ? Optional.empty() : Optional.of(indicator(kind -> codes.getOrDefault(kind, 0.0) == 1));
        } else if (kinds.stream().allMatch(kind -> Answers.isYes(kind.key()) || Answers.isNo(kind.key()))) {
            return Optional.of(indicator(kind -> Answers.isYes(kind.key())));
        } else if (kinds.stream().map(Category::key).anyMatch(DIGITS.asMatchPredicate())
                && !SubjectColumn.isCategorical(column)
                && !areLabels()
                && !isGrouped(kinds)) {
            // These are numbers with a slip among them. Reading them as numbers refuses the slip, and says where it is.
            return Optional.of(numbers());
        } else if (kinds.size() > MOST_CATEGORIES) {
            throw new InvalidInputException(
                    namedBy,
                    namedBy + ": " + column.name() + " holds " + kinds.size()
                            + " different values. Give numbers, or at most " + MOST_CATEGORIES + " categories.");
        }
        return Optional.empty();
    }

    /** The column's levels: labels in the order of their codes, or else numbers in rising order and then words alphabetically. */
    public List<Category> levels() {
        Map<Category, Double> codes = categories().codes();
        return categories().all().stream()
                .sorted(Comparator.comparingDouble((Category level) -> codes.getOrDefault(level, numberOrLast(level)))
                        .thenComparing(Category::key))
                .toList();
    }

    /** Whether the levels are a file's labels for its codes. */
    boolean areLabels() {
        return categories().areLabels();
    }

    /** The levels that these labels of the user's name. A label that names none is passed over. */
    public List<Category> named(List<String> labels) {
        return labels.stream()
                .flatMap(label -> categories().find(label).stream())
                .toList();
    }

    /** For each row, 1 if its level passes the test, and otherwise 0. */
    public double[] indicator(Predicate<Category> isOne) {
        Categories read = categories();
        double[] byLevel = read.all().stream()
                .mapToDouble(level -> isOne.test(level) ? 1 : 0)
                .toArray();
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> byLevel[read.of(i)])
                .toArray();
    }

    /**
     * Notes and warnings on what was assumed about the spelling of words, about ranges, or about numbers that may be codes.
     */
    public List<Note> remarks() {
        if (isNumeric) {
            return mayBeCodes() ? List.of(noteOfLinearTerm()) : List.of();
        }
        if (areLabels()) {
            return categories().remarks();
        }
        List<Note> notes = new ArrayList<>(categories().remarks());
        List<Category> kinds = levels();
        if (isGrouped(kinds) && !SubjectColumn.isCategorical(column)) {
            notes.add(new Note(
                    "The column " + column.name() + " holds a range, so its values were taken as categories: "
                            + Prose.all(kinds.stream().map(Category::name).toList()) + ".",
                    /* warning= */ false));
        }
        if (kinds.stream().map(Category::key).anyMatch(Categories::isNumber)) {
            kinds.stream()
                    .filter(ColumnTerms::mayBeASlip)
                    .findFirst()
                    .ifPresent(word -> notes.add(new Note(
                            column.place(word.firstRow()) + ": among numbered levels, '" + word.name()
                                    + "' was taken as a level of its own. If it is a slip, correct it.",
                            /* warning= */ true)));
        }
        return notes;
    }

    /** A word for unknown has a warning of its own, from {@link UnknownCodes}. */
    private static boolean mayBeASlip(Category level) {
        String key = level.key();
        return !Categories.isNumber(key)
                && !RANGE.matcher(key).matches()
                && !Answers.isYes(key)
                && !Answers.isNo(key)
                && !UnknownCodes.isWordForUnknown(key);
    }

    private boolean mayBeCodes() {
        double[] values = Arrays.stream(rows)
                .mapToDouble(column::number)
                .distinct()
                .limit(MOST_CODES + 1L)
                .toArray();
        return values.length > 2
                && values.length <= MOST_CODES
                && Arrays.stream(values).allMatch(x -> x == Math.rint(x));
    }

    private Note noteOfLinearTerm() {
        List<String> tally = levels().stream()
                .map(level -> level.name() + " for " + Prose.count(level.rows(), "subject"))
                .toList();
        // A plugin that reads its file without FileOptions.subjects has no --categorical.
        String remedy = column instanceof SubjectColumn ? "name the column in --categorical" : "write them as words";
        return new Note(
                "The column " + column.name() + " enters linearly. It is " + Prose.all(tally)
                        + ". If one of these means unknown, name it with --missing. If they are codes for categories, "
                        + remedy + ".",
                /* warning= */ false);
    }

    /** Whether the levels are a few whole numbers beside a range, as in 0, 1, 2 and 3+. */
    private static boolean isGrouped(List<Category> kinds) {
        List<String> keys = kinds.stream().map(Category::key).toList();
        List<String> numbers = keys.stream().filter(DIGITS.asMatchPredicate()).toList();
        return keys.size() <= MOST_CATEGORIES
                && keys.stream().anyMatch(RANGE.asMatchPredicate())
                && !numbers.isEmpty()
                && numbers.stream().allMatch(WHOLE.asMatchPredicate());
    }

    private static double numberOrLast(Category level) {
        return Categories.isNumber(level.key()) ? Double.parseDouble(level.key()) : Double.POSITIVE_INFINITY;
    }

    private Categories categories() {
        if (categories == null) {
            categories = new Categories(column, rows, List.of());
        }
        return categories;
    }

    private double[] numbers() {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (!isNumeric) {
                requireNoRange(rows[i]);
            }
            values[i] = column.number(rows[i]);
            if (Math.abs(values[i]) > LARGEST) {
                throw new InvalidInputException(
                        namedBy, column.place(rows[i]) + " is beyond 1e15. Correct it, or use larger units.");
            }
        }
        return values;
    }

    /**
     * Refuses a range among measurements. The column's own refusal would advise calling the cell missing, which would drop
     * the most extreme subjects.
     */
    private void requireNoRange(int row) {
        String label = column.label(row);
        if (RANGE.matcher(label.toLowerCase(Locale.ROOT)).matches()) {
            throw new InvalidInputException(
                    namedBy,
                    column.place(row) + ": '" + label + "' is a range among measurements. Write a typical number in"
                            + " its place, or group the whole column into at most " + MOST_CATEGORIES + " ranges.");
        }
    }
}
