package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.data.Answers;
import org.samplesize.core.data.Categories;
import org.samplesize.core.data.Category;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.method.matched.score.Score;

/** The levels of a column of exposures: their names, order, scores and reference. None depends on the order of rows. */
final class ExposureLevels {
    static final int MOST = 50;

    /** With more numeric levels than this, the exposure is probably a measurement. */
    private static final int MANY = 8;

    private final DataTable table;
    private final DataColumn column;
    private final boolean hasStatedOrder;
    private final Optional<List<Double>> statedScores;
    private final Categories categories;
    private final List<Note> remarks = new ArrayList<>();
    private final List<Category> levels;

    /** Each level's index in {@link #levels}, listed in the order in which the levels first appear in the file. */
    private final int[] places;

    private final boolean numeric;

    /**
     * The number that orders each level: the level itself if all are numbers, or else the code behind its label. The map is
     * empty if the levels are plain words.
     */
    private final Map<Category, Double> numbers;

    private final int reference;
    private final int commonest;

    ExposureLevels(DataTable table, DataColumn column, Inputs inputs) {
        this.table = table;
        this.column = column;
        hasStatedOrder = inputs.isGiven(DataOptions.ORDER);
        statedScores = inputs.find(DataOptions.SCORES);
        categories =
                new Categories(column, allRows(), inputs.find(DataOptions.ORDER).orElse(List.of()));
        List<Category> asMet = categories.all();
        checkCount(asMet);
        numeric = asMet.stream().allMatch(level -> Categories.isNumber(level.key()));
        numbers = numeric
                ? asMet.stream().collect(Collectors.toMap(level -> level, level -> Double.valueOf(level.key())))
                : categories.codes();
        Comparator<Category> natural = !numbers.isEmpty()
                ? Comparator.comparing((Category level) -> numbers.getOrDefault(level, 0.0))
                        .thenComparing(Category::key)
                : Comparator.comparing((Category level) -> !isUnexposed(level))
                        .thenComparing(level -> !Answers.isNo(level.key()))
                        .thenComparing(Category::key);
        List<Category> sorted = asMet.stream().sorted(natural).toList();
        levels = inputs.find(DataOptions.ORDER)
                .map(order -> inOrder(order, sorted))
                .orElse(sorted);
        places = asMet.stream().mapToInt(levels::indexOf).toArray();
        commonest = levels.indexOf(Collections.max(levels, Comparator.comparingLong(Category::rows)));
        reference = chooseReference(inputs.find(DataOptions.REFERENCE));
        if (numeric && count() > MANY && !inputs.isGiven(DataOptions.EXPOSURE_TYPE) && !hasStatedOrder) {
            remarks.add(new Note(
                    "Each of the " + count() + " numbers in " + column.name()
                            + " was taken as a level of its own. If it is a measurement, add --exposure-type continuous.",
                    /* warning= */ true));
        }
    }

    int count() {
        return levels.size();
    }

    /** The level of a row of the file. The row's exposure must not be missing. */
    int of(int row) {
        return places[categories.of(row)];
    }

    String name(int level) {
        return levels.get(level).name();
    }

    int reference() {
        return reference;
    }

    int commonest() {
        return commonest;
    }

    /** All levels but the reference, in order. */
    List<Integer> others() {
        return IntStream.range(0, count())
                .filter(level -> level != reference)
                .boxed()
                .toList();
    }

    /** Whether the user set the scores, directly or by giving the levels' order. */
    boolean hasStatedScores() {
        return hasStatedOrder || statedScores.isPresent();
    }

    /** Each level's score for the trend test. There are none if the levels are words in no known order. */
    Optional<List<Double>> scores() {

        boolean ordered = !numbers.isEmpty() || hasStatedOrder;
        if (statedScores.isPresent()) {
            Optional<String> fault = ordered
                    ? LevelOptions.scoresFault(statedScores.get(), count(), names(levels) + ", in that order")
                    : Optional.of("--scores needs the levels' order. " + unordered());
            if (fault.isPresent()) {
                throw new InvalidInputException(DataOptions.SCORES, fault.get());
            }
            return statedScores;
        }
        if (!numbers.isEmpty() && !hasStatedOrder) {
            List<Double> values = levels.stream()
                    .map(level -> numbers.getOrDefault(level, 0.0))
                    .toList();
            double range = Score.range(MatchedFamily.array(values));
            return range > 0 && Double.isFinite(range) ? Optional.of(values) : Optional.empty();
        }
        return ordered || count() == 2
                ? Optional.of(
                        IntStream.range(0, count()).asDoubleStream().boxed().toList())
                : Optional.empty();
    }

    /** Why there is no trend test, and how to get one. */
    String unordered() {
        Category word = levels.stream()
                .filter(level -> !Categories.isNumber(level.key()))
                .min(Comparator.comparingInt(Category::firstRow))
                .orElse(levels.get(0));
        // A level with a digit in it, such as 3+, is no code for unknown.
        boolean mayBeUnknown = word.name().chars().noneMatch(Character::isDigit);
        return column.place(word.firstRow()) + ": '" + word.name()
                + "' is not a plain number, so the order of the levels is not known."
                + " List them from lowest to highest with --order"
                + (mayBeUnknown ? ", or name a code for unknown with --missing" : "") + ". The levels are "
                + names(levels) + ".";
    }

    /**
     * Notes on what was assumed about the levels. Unless the user listed them, these warn of any that may be a code for
     * unknown.
     */
    List<Note> remarks() {
        Stream<Note> codes = hasStatedOrder
                ? Stream.empty()
                : UnknownCodes.among(table, column, allRows())
                        .map(rows -> new Note(rows.warning(), /* warning= */ true))
                        .stream();
        return Stream.of(codes, categories.remarks().stream(), remarks.stream())
                .flatMap(notes -> notes)
                .toList();
    }

    private int[] allRows() {
        return IntStream.range(0, table.rows()).toArray();
    }

    private void checkCount(List<Category> found) {
        if (found.size() < 2) {
            throw new InvalidInputException(
                    DataOptions.EXPOSURE_COLUMN,
                    "--exposure-column: " + column.name() + " has " + Prose.count(found.size(), "level")
                            + ", so there is nothing to compare. Name a column with two or more.");
        } else if (found.size() > MOST) {
            throw new InvalidInputException(
                    DataOptions.EXPOSURE_COLUMN,
                    column.place(found.get(MOST).firstRow()) + ": the exposure has more than the limit of " + MOST
                            + " levels. For a measurement, add --exposure-type continuous. Otherwise merge levels,"
                            + " or name another column with --exposure-column.");
        }
    }

    private boolean isUnexposed(Category level) {
        return Answers.isUnexposed(
                level.name(), categories.all().stream().map(Category::name).toList());
    }

    private List<Category> inOrder(List<String> order, List<Category> sorted) {
        List<Category> named = order.stream()
                .map(name -> find(name, sorted, DataOptions.ORDER))
                .distinct()
                .toList();
        for (Category level : sorted) {
            if (!named.contains(level)) {
                throw new InvalidInputException(
                        DataOptions.ORDER,
                        column.place(level.firstRow()) + ": '" + level.name() + "' is not in --order. List all of "
                                + names(sorted) + ", or name a code for unknown with --missing.");
            }
        }
        return named;
    }

    private Category find(String name, List<Category> among, Parameter<?> option) {
        boolean needsQuotes = option.type() instanceof TextsType
                && among.stream().anyMatch(level -> level.name().contains(","));
        String typed = TextsType.NAMES.format(among.stream().map(Category::name).toList());
        return categories
                .find(name)
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        option.option() + ": no row has '" + name + "' in column " + column.name() + ". Its levels are "
                                + names(among) + "."
                                + (needsQuotes ? " Quote those with a comma: '" + typed + "'" : "")));
    }

    private int chooseReference(Optional<String> named) {
        if (named.isPresent()) {
            return levels.indexOf(find(named.get(), levels, DataOptions.REFERENCE));
        }
        if (numeric || hasStatedOrder || isUnexposed(levels.get(0))) {
            return 0;
        } else if (!numbers.isEmpty()) {
            // The reference is the first level that has the code 0 or a label that means unexposed. Taking the lowest
            // code would turn the odds ratio round in the many files that code yes as 1 and no as 2.
            return IntStream.range(0, count())
                    .filter(level ->
                            numbers.getOrDefault(levels.get(level), 1.0) == 0 || isUnexposed(levels.get(level)))
                    .findFirst()
                    .orElse(0);
        }

        remarks.add(new Note(
                "The commonest level, '" + name(commonest)
                        + "', was taken as the reference. Choose another with --reference.",
                /* warning= */ false));
        return commonest;
    }

    private static String names(List<Category> levels) {
        return Prose.all(levels.stream()
                .map(level -> TextsType.NAMES.format(List.of(level.name())))
                .toList());
    }
}
