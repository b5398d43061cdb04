package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.data.Answers;
import org.samplesize.core.data.Categories;
import org.samplesize.core.data.Category;

/** Turns a file's exposure columns into numbers. A word is never guessed at. */
final class ExposureCoding {

    private static final Pattern DIGITS = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
    private static final double LARGEST = 1e15;
    private static final int MOST_CATEGORIES = 20;

    private final int[] rows;
    private final List<String> exposedLabels;
    private final List<Note> notes = new ArrayList<>();
    private boolean labelsUsed;

    /** Only these rows are read. The labels, if any, are the user's words for exposed. */
    ExposureCoding(int[] rows, List<String> exposedLabels) {
        this.rows = rows.clone();
        this.exposedLabels = List.copyOf(exposedLabels);
    }

    /** The column's terms by name: one, or for a covariate's categories an indicator of each but the first. */
    Map<String, double[]> code(DataColumn column, boolean isCovariate) {
        if (column.isNumeric()) {
            return Map.of(column.name(), numeric(column, isCovariate));
        }
        Categories levels = new Categories(column, rows, List.of());
        List<Category> kinds = inOrder(levels);
        notes.addAll(levels.remarks());
        if (kinds.size() <= MOST_CATEGORIES && !labelled(levels).isEmpty()) {
            return Map.of(column.name(), byUsersLabels(column, levels));
        } else if (kinds.stream().allMatch(kind -> Answers.isYes(kind.key()) || Answers.isNo(kind.key()))) {
            return Map.of(column.name(), indicator(levels, kind -> Answers.isYes(kind.key())));
        } else if (kinds.stream().map(Category::key).anyMatch(DIGITS.asMatchPredicate())) {
            // Numbers with a slip among them, which the column will point to.
            return Map.of(column.name(), numbers(column));
        } else if (kinds.size() > MOST_CATEGORIES) {
            throw new InvalidInputException(
                    StudyFile.EXPOSURE_COLUMN,
                    "--exposure-column: " + column.name() + " holds " + kinds.size()
                            + " different words. Give numbers, or at most " + MOST_CATEGORIES + " categories.");
        } else if (kinds.size() == 1 && (isCovariate || !exposedLabels.isEmpty())) {
            labelsUsed |= !isCovariate;
            return Map.of(column.name(), new double[rows.length]);
        } else if (!isCovariate) {
            throw new InvalidInputException(
                    StudyFile.EXPOSED_LABEL,
                    "The column " + column.name() + " holds '"
                            + kinds.stream().map(Category::name).collect(Collectors.joining("', '"))
                            + "'. Say which of these mean"
                            + " exposed with --exposed-label, or give the column a 0 in --weights to adjust for it."
                            + " Name a code for unknown with --missing.");
        }
        Map<String, double[]> indicators = new LinkedHashMap<>();
        for (Category kind : kinds.subList(1, kinds.size())) {
            indicators.put(
                    column.name() + ": " + kind.key() + " vs " + kinds.get(0).key(), indicator(levels, kind::equals));
        }
        return indicators;
    }

    /** The notes on all columns coded. */
    List<Note> finish() {
        if (!exposedLabels.isEmpty() && !labelsUsed) {
            throw new InvalidInputException(
                    StudyFile.EXPOSED_LABEL,
                    "--exposed-label would be ignored: it is in no exposure column of words, or of two codes. Check its"
                            + " spelling, name a code for unknown with --missing, or leave it out.");
        }
        return List.copyOf(notes);
    }

    /** Two numbers other than 0 and 1 may be codes, and questionnaires often have 1 for yes and 2 for no. */
    private double[] numeric(DataColumn column, boolean isCovariate) {
        double[] values = numbers(column);
        double[] codes = Arrays.stream(values).distinct().limit(3).sorted().toArray();
        Optional<Categories> labelled = Optional.of(column)
                .filter(any -> codes.length <= 2)
                .map(any -> new Categories(column, rows, List.of()))
                .filter(levels -> !labelled(levels).isEmpty());
        if (labelled.isPresent()) {
            return byUsersLabels(column, labelled.get());
        } else if (codes.length == 2 && !isCovariate && (codes[0] != 0 || codes[1] != 1)) {
            note("The column " + column.name() + " holds only " + Prose.exact(codes[0]) + " and "
                    + Prose.exact(codes[1])
                    + ", and its odds ratio is for one unit more. If these are codes, give the one for exposed as"
                    + " --exposed-label.");
        }
        return values;
    }

    private double[] byUsersLabels(DataColumn column, Categories levels) {
        labelsUsed = true;
        List<Category> exposed = labelled(levels);
        List<String> readings = inOrder(levels).stream()
                .map(kind -> "'" + kind.name() + "' counts as " + (exposed.contains(kind) ? "exposed" : "unexposed"))
                .toList();
        note("In the column " + column.name() + ", " + Prose.all(readings) + ".");
        return indicator(levels, exposed::contains);
    }

    /** The levels that the user called exposed. */
    private List<Category> labelled(Categories levels) {
        return exposedLabels.stream()
                .flatMap(label -> levels.find(label).stream())
                .toList();
    }

    private static List<Category> inOrder(Categories levels) {
        return levels.all().stream().sorted(Comparator.comparing(Category::key)).toList();
    }

    private void note(String text) {
        notes.add(new Note(text, false));
    }

    private double[] numbers(DataColumn column) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = column.number(rows[i]);
            if (Math.abs(values[i]) > LARGEST) {
                throw new InvalidInputException(
                        StudyFile.DATA,
                        "--data: " + column.place(rows[i]) + " is beyond 1e15. Correct it, or use larger units.");
            }
        }
        return values;
    }

    private double[] indicator(Categories levels, Predicate<Category> isOne) {
        double[] byLevel = levels.all().stream()
                .mapToDouble(level -> isOne.test(level) ? 1 : 0)
                .toArray();
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> byLevel[levels.of(i)])
                .toArray();
    }
}
