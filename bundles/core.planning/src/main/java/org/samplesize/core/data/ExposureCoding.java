package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;

/**
 * Turns a file's exposure columns into numbers, and never guesses which word means exposed. Call {@link #code} for each
 * column, and then {@link #finish}.
 */
public final class ExposureCoding {

    /** The option {@code --exposed-label}, which a method that uses this class should declare. */
    public static final Parameter<List<String>> EXPOSED_LABEL = Parameter.of(
                    "exposed-label",
                    "Code for exposed",
                    TextsType.NAMES,
                    "What marks an exposed subject, if not 1, yes, true or exposed. All others mean unexposed.")
            .advanced()
            .under(Heading.DATA);

    private final int[] rows;
    private final Parameter<?> namedBy;
    private final List<String> exposedLabels;
    private final String otherWayOut;
    private final List<Note> notes = new ArrayList<>();
    private boolean labelsUsed;

    /**
     * A coding of some rows of a file.
     *
     * @param rows counted from 0; none of their values may be missing
     * @param namedBy the option that names the columns
     * @param otherWayOut another remedy for a column of words, which continues the refusal "Say which of these mean exposed
     *     with --exposed-label". It starts with its own comma, or is empty
     */
    public ExposureCoding(int[] rows, Parameter<?> namedBy, String otherWayOut, Inputs inputs) {
        this.rows = rows.clone();
        this.namedBy = namedBy;
        this.otherWayOut = otherWayOut;
        exposedLabels = inputs.find(EXPOSED_LABEL).orElse(List.of());
    }

    /**
     * The column's terms by name: one, or for a covariate's categories an indicator of each but the first.
     *
     * @param isCovariate whether the column is only adjusted for, so that its words need not say who is exposed
     * @throws InvalidInputException if an exposure holds words and nothing says which of them mean exposed
     */
    public Map<String, double[]> code(DataColumn column, boolean isCovariate) {
        ColumnTerms terms = new ColumnTerms(column, rows, namedBy);
        if (column.isNumeric()) {
            return Map.of(column.name(), numeric(column, terms, isCovariate));
        }
        List<Category> kinds = terms.levels();
        notes.addAll(terms.remarks());
        // --exposed-label is not applied to a labelled covariate. Most such columns have the codes 1 and 2, so a code
        // that was meant for the exposure would merge the covariate's categories.
        boolean isLabelledCovariate = isCovariate && terms.areLabels();
        if (!isLabelledCovariate
                && kinds.size() <= ColumnTerms.MOST_CATEGORIES
                && !terms.named(exposedLabels).isEmpty()) {
            return Map.of(column.name(), byUsersLabels(column, terms));
        } else if (isCovariate || terms.asOneTerm().isPresent()) {
            return terms.asCovariate();
        } else if (kinds.size() == 1 && !exposedLabels.isEmpty()) {
            labelsUsed = true;
            return terms.asCovariate();
        }
        String linear = SubjectColumn.isCategorical(column)
                ? ". To enter its numbers linearly, leave it out of --categorical"
                : "";
        throw new InvalidInputException(
                EXPOSED_LABEL,
                "The column " + column.name() + " holds '"
                        + kinds.stream().map(Category::name).collect(Collectors.joining("', '"))
                        + "'. Say which of these mean exposed with --exposed-label" + otherWayOut + linear
                        + ". Name a code for unknown with --missing.");
    }

    /**
     * The notes on all the columns that were coded.
     *
     * @throws InvalidInputException if {@code --exposed-label} was given and matched none of them
     */
    public List<Note> finish() {
        if (!exposedLabels.isEmpty() && !labelsUsed) {
            throw new InvalidInputException(
                    EXPOSED_LABEL,
                    "--exposed-label would be ignored: it is in no exposure column of words, or of two codes. Check its"
                            + " spelling, name a code for unknown with --missing, or leave it out.");
        }
        return List.copyOf(notes);
    }

    /**
     * The values of a numeric column. Two numbers other than 0 and 1 earn a note, since they may be codes: questionnaires
     * often have 1 for yes and 2 for no.
     */
    private double[] numeric(DataColumn column, ColumnTerms terms, boolean isCovariate) {
        double[] values = terms.asOneTerm().orElseThrow();
        double[] codes = Arrays.stream(values).distinct().limit(3).sorted().toArray();
        if (codes.length <= 2 && !terms.named(exposedLabels).isEmpty()) {
            return byUsersLabels(column, terms);
        } else if (codes.length == 2 && !isCovariate && (codes[0] != 0 || codes[1] != 1)) {
            note("The column " + column.name() + " holds only " + Prose.exact(codes[0]) + " and "
                    + Prose.exact(codes[1])
                    + ", and its odds ratio is for one unit more. If these are codes, give the one for"
                    + " exposed as --exposed-label.");
        }
        notes.addAll(terms.remarks());
        return values;
    }

    private double[] byUsersLabels(DataColumn column, ColumnTerms terms) {
        labelsUsed = true;
        List<Category> exposed = terms.named(exposedLabels);
        List<String> readings = terms.levels().stream()
                .map(kind -> "'" + kind.name() + "' counts as " + (exposed.contains(kind) ? "exposed" : "unexposed"))
                .toList();
        note("In the column " + column.name() + ", " + Prose.all(readings) + ".");
        return terms.indicator(exposed::contains);
    }

    private void note(String text) {
        notes.add(new Note(text, /* warning= */ false));
    }
}
