package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.data.CompleteRows;
import org.samplesize.core.data.ExposureCoding;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.core.regression.Predictor;
import org.samplesize.method.sequential.regression.WeightedPredictor;

/**
 * The complete rows of a study's data file, in the order of the file.
 *
 * @param table the file, with a row for each subject
 * @param columns each term's value in each row
 * @param sources the column of the file from which each term comes
 * @param rows the row of the table that each subject is in
 * @param notes what was left out or assumed in reading the columns
 * @param sentences what the paragraph says of how the file was read
 * @param hasCounts whether a row of the file may stand for several subjects
 */
record StudyFile(
        DataTable table,
        BitSet isCase,
        List<double[]> columns,
        List<WeightedPredictor> terms,
        List<DataColumn> sources,
        List<Integer> rows,
        List<Note> notes,
        List<Sentence> sentences,
        boolean hasCounts) {
    private static final int MOST_TERMS = 30;

    static final Parameter<DataTable> DATA = Parameter.of(
                    "data",
                    "Data file",
                    DataType.FILE,
                    "A row for each subject so far, best in the order recruited. It is only read.")
            .under(Heading.DATA);

    static final Parameter<String> CASE_COLUMN = FileOptions.CASE_COLUMN;

    static final Parameter<List<String>> EXPOSURE_COLUMN = Parameter.of(
                    "exposure-column",
                    "Exposure columns",
                    TextsType.NAMES,
                    "The exposures, with any covariates to adjust for. Each holds numbers or yes and no; a covariate may"
                            + " also hold categories.")
            .withDefault(List.of("exposure"))
            .namingColumns();

    static final Parameter<List<Double>> WEIGHTS = Parameter.of(
                    "weights",
                    "Weights",
                    NumbersType.listOf(NumberType.of(Bounds.from(0, 1e6))),
                    "One for each exposure column, by default 1. The target is for the sum of the variances of the"
                            + " log odds ratios,"
                            + " each times its weight squared. Give 0 for a covariate that is only adjusted for.")
            .under(Heading.DATA);

    static final Parameter<String> CASE_LABEL = FileOptions.CASE_LABEL;
    static final Parameter<List<String>> EXPOSED_LABEL = ExposureCoding.EXPOSED_LABEL;

    static StudyFile from(Inputs inputs, Inference inference) {
        DataTable table = FileOptions.subjects(inputs.get(DATA), inputs);
        DataColumn status = table.column(inputs.get(CASE_COLUMN), CASE_COLUMN).asStatus();
        List<DataColumn> exposures = exposureColumns(table, status, inputs);
        List<DataColumn> used =
                Stream.concat(Stream.of(status), exposures.stream()).toList();
        CompleteRows complete = new CompleteRows(table, used, DATA);
        int[] rows = complete.rows();
        IntPredicate marksCase = status.cases(inputs.find(CASE_LABEL), CASE_LABEL);
        BitSet isCase = new BitSet(rows.length);
        for (int i = 0; i < rows.length; i++) {
            isCase.set(i, marksCase.test(rows[i]));
        }
        List<Double> weights = weights(inputs, exposures.size());
        ExposureCoding coding = new ExposureCoding(
                rows, EXPOSURE_COLUMN, ", or give the column a 0 in --weights to adjust for it", inputs);
        List<double[]> columns = new ArrayList<>();
        List<WeightedPredictor> terms = new ArrayList<>();
        List<DataColumn> sources = new ArrayList<>();
        for (int j = 0; j < exposures.size(); j++) {
            boolean isCovariate = weights.get(j) == 0;
            Optional<Coefficient> prior = inference.effectPrior(j, exposures.size());
            for (Map.Entry<String, double[]> coded :
                    coding.code(exposures.get(j), isCovariate).entrySet()) {
                columns.add(coded.getValue());
                sources.add(exposures.get(j));
                terms.add(new WeightedPredictor(
                        Predictor.scaledTo(coded.getValue(), coded.getKey(), prior), weights.get(j)));
            }
            if (terms.size() > MOST_TERMS) {
                throw new InvalidInputException(
                        EXPOSURE_COLUMN,
                        "--exposure-column makes more than " + MOST_TERMS
                                + " log odds ratios. Leave out or merge some.");
            }
        }
        List<Note> notes = new ArrayList<>();
        complete.leftOut()
                .ifPresent(words -> notes.add(new Note(
                        words + " Such rows count towards neither the target nor the limits.", /* warning= */ true)));
        notes.addAll(table.remarks(used));
        notes.addAll(coding.finish());
        return new StudyFile(
                table,
                isCase,
                columns,
                terms,
                sources,
                Arrays.stream(rows).boxed().toList(),
                notes,
                FileOptions.sentences(inputs),
                inputs.isGiven(FileOptions.COUNT_COLUMN));
    }

    /** The same study, had these rows of the file not been there. */
    StudyFile without(Set<Integer> dropped) {
        int[] kept = IntStream.range(0, size())
                .filter(i -> !dropped.contains(rows.get(i)))
                .toArray();
        BitSet keptCases = new BitSet();
        IntStream.range(0, kept.length).forEach(i -> keptCases.set(i, isCase.get(kept[i])));
        return new StudyFile(
                table,
                keptCases,
                columns.stream()
                        .map(column ->
                                Arrays.stream(kept).mapToDouble(i -> column[i]).toArray())
                        .toList(),
                terms,
                sources,
                Arrays.stream(kept).mapToObj(rows::get).toList(),
                notes,
                sentences,
                hasCounts);
    }

    private static List<DataColumn> exposureColumns(DataTable table, DataColumn status, Inputs inputs) {
        Set<String> seen = new HashSet<>(Set.of(status.name()));
        List<DataColumn> columns = new ArrayList<>();
        for (String name : inputs.get(EXPOSURE_COLUMN)) {
            DataColumn column = table.column(name, EXPOSURE_COLUMN);
            if (!seen.add(column.name())) {
                throw new InvalidInputException(
                        EXPOSURE_COLUMN,
                        "--exposure-column: the column " + name + " is already in use. Name each exposure once, and not"
                                + " the case column.");
            }
            columns.add(column);
        }
        return columns;
    }

    private static List<Double> weights(Inputs inputs, int exposures) {
        List<Double> weights = inputs.find(WEIGHTS).orElse(Collections.nCopies(exposures, 1.0));
        if (weights.size() != exposures) {
            throw new InvalidInputException(
                    WEIGHTS,
                    "--weights has " + Prose.count(weights.size(), "number") + " and --exposure-column has "
                            + Prose.count(exposures, "column") + ". Give one weight for each column.");
        } else if (Collections.max(weights) < 1e-6) {
            throw new InvalidInputException(
                    WEIGHTS, "--weights leaves nothing to estimate. Give the exposure of interest a weight such as 1.");
        } else if (inputs.isGiven(SequentialFamily.HALF_WIDTH)
                && weights.stream().filter(weight -> weight > 0).count() > 1) {
            throw new InvalidInputException(
                    SequentialFamily.HALF_WIDTH,
                    "--half-width is for one log odds ratio. Give the other columns --weights of 0, or stop by"
                            + " --standard-error or --cost.");
        }
        return weights;
    }

    int size() {
        return columns.get(0).length;
    }

    /** Whether there is one exposure, of zeros and ones. */
    boolean isBinary() {
        return columns.size() == 1 && Arrays.stream(columns.get(0)).allMatch(x -> x == 0 || x == 1);
    }

    /**
     * Whether all the cases come before all the controls, or the reverse. Such a file is unlikely to be in the order
     * recruited.
     */
    boolean isSortedByArm() {
        return IntStream.range(1, size())
                        .filter(i -> isCase.get(i) != isCase.get(i - 1))
                        .count()
                <= 1;
    }

    double[] row(int index) {
        double[] values = new double[columns.size()];
        Arrays.setAll(values, j -> columns.get(j)[index]);
        return values;
    }
}
