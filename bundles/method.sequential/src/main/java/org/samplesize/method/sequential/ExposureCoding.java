package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;

/** Turns a file's exposure columns into numbers. A word is never guessed at. */
final class ExposureCoding {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "exposed", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "unexposed", "not exposed", "0");
    private static final Pattern DIGITS = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
    private static final double LARGEST = 1e15;
    private static final int MOST_CATEGORIES = 20;

    private final int[] rows;
    private final Set<String> exposedLabels;
    private final List<String> notes = new ArrayList<>();
    private boolean labelsUsed;

    /** Only these rows are read. The labels, if any, are the user's words for exposed. */
    ExposureCoding(int[] rows, List<String> exposedLabels) {
        this.rows = rows.clone();
        this.exposedLabels = exposedLabels.stream().map(ExposureCoding::fold).collect(Collectors.toSet());
    }

    /** The column's terms by name: one, or for a covariate's categories an indicator of each but the first. */
    Map<String, double[]> code(DataColumn column, boolean isCovariate) {
        if (column.isNumeric()) {
            return Map.of(column.name(), numeric(column, isCovariate));
        }
        List<String> labels = labels(column);
        List<String> kinds = labels.stream().distinct().sorted().toList();
        if (kinds.size() <= MOST_CATEGORIES && !Collections.disjoint(kinds, exposedLabels)) {
            return Map.of(column.name(), byUsersLabels(column));
        } else if (kinds.stream().allMatch(kind -> YES.contains(kind) || NO.contains(kind))) {
            return Map.of(column.name(), indicator(labels, YES));
        } else if (kinds.stream().anyMatch(DIGITS.asMatchPredicate())) {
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
                    "The column " + column.name() + " holds '" + String.join("', '", kinds)
                            + "'. Say which of these mean"
                            + " exposed with --exposed-label, or give the column a 0 in --weights to adjust for it.");
        }
        Map<String, double[]> indicators = new LinkedHashMap<>();
        for (String kind : kinds.subList(1, kinds.size())) {
            indicators.put(column.name() + ": " + kind + " vs " + kinds.get(0), indicator(labels, Set.of(kind)));
        }
        return indicators;
    }

    /** The notes on all columns coded. */
    List<String> finish() {
        if (!exposedLabels.isEmpty() && !labelsUsed) {
            throw new InvalidInputException(
                    StudyFile.EXPOSED_LABEL,
                    "--exposed-label would be ignored: it is in no exposure column of words, or of two codes. Check its"
                            + " spelling, or leave it out.");
        }
        return List.copyOf(notes);
    }

    /** Two numbers other than 0 and 1 may be codes, and questionnaires often have 1 for yes and 2 for no. */
    private double[] numeric(DataColumn column, boolean isCovariate) {
        double[] values = numbers(column);
        double[] codes = Arrays.stream(values).distinct().limit(3).sorted().toArray();
        if (codes.length <= 2 && !exposedLabels.isEmpty() && !Collections.disjoint(labels(column), exposedLabels)) {
            return byUsersLabels(column);
        } else if (codes.length == 2 && !isCovariate && (codes[0] != 0 || codes[1] != 1)) {
            notes.add("The column " + column.name() + " holds only " + Prose.exact(codes[0]) + " and "
                    + Prose.exact(codes[1])
                    + ", and its odds ratio is for one unit more. If these are codes, give the one for exposed as"
                    + " --exposed-label.");
        }
        return values;
    }

    private double[] byUsersLabels(DataColumn column) {
        labelsUsed = true;
        List<String> labels = labels(column);
        List<String> readings = labels.stream()
                .distinct()
                .sorted()
                .map(kind -> "'" + kind + "' counts as " + (exposedLabels.contains(kind) ? "exposed" : "unexposed"))
                .toList();
        notes.add("In the column " + column.name() + ", " + Prose.all(readings) + ".");
        return indicator(labels, exposedLabels);
    }

    private List<String> labels(DataColumn column) {
        return Arrays.stream(rows).mapToObj(row -> fold(column.label(row))).toList();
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

    private static double[] indicator(List<String> labels, Set<String> ones) {
        return labels.stream()
                .mapToDouble(label -> ones.contains(label) ? 1 : 0)
                .toArray();
    }

    private static String fold(String label) {
        return label.strip().toLowerCase(Locale.ROOT);
    }
}
