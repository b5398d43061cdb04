package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.Context;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.data.ColumnTerms;
import org.samplesize.core.data.CompleteRows;
import org.samplesize.core.data.ExposureCoding;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Effect;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Nodes;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.Sampling;

/** Takes the joint distribution of exposure and confounders, and the confounders' effects, from a file of earlier subjects. */
final class Pilot {

    static final Parameter<DataTable> FILE = Parameter.of(
                    "pilot",
                    "Pilot data",
                    DataType.FILE,
                    "In place of describing the exposure and confounders: a file of earlier subjects, a row for each.")
            .alsoCalled("data")
            .under(Heading.DATA);
    static final Parameter<String> EXPOSURE_COLUMN = FileOptions.column(
            "exposure", "The column of the exposure: numbers, or yes and no. --odds-ratio is for one unit of it.");

    /** The options that say how to read the file. */
    static final List<Parameter<?>> READING_OPTIONS = List.of(
            FileOptions.CASE_COLUMN,
            EXPOSURE_COLUMN,
            FileOptions.ADJUST_FOR,
            FileOptions.CATEGORICAL,
            FileOptions.COUNT_COLUMN,
            FileOptions.CASE_LABEL,
            ExposureCoding.EXPOSED_LABEL);

    private static final int MOST_TERMS = 50;

    /** Below this many of the rarer outcome for each term, the pilot's own odds ratios are rough. */
    private static final int EVENTS_PER_TERM = 10;

    private final Inputs inputs;
    private final Context context;
    private final DataTable table;
    private final DataColumn exposure;
    private final List<DataColumn> confounders;
    private final int[] rows;
    private final List<Note> notes = new ArrayList<>();
    private final double[] cases;
    /** For each column, its name and the value at which its terms are 0: "smoking current". A baseline risk holds there. */
    private final List<String> baseline = new ArrayList<>();

    /** Reads and checks the columns. The function gives those to adjust for, from the file and the columns already in use. */
    private Pilot(
            Inputs inputs, BiFunction<DataTable, List<DataColumn>, List<DataColumn>> adjustedFor, Context context) {
        this.inputs = inputs;
        this.context = context;
        table = FileOptions.subjects(inputs.get(FILE), inputs);
        DataColumn status = table.column(inputs.get(FileOptions.CASE_COLUMN), FileOptions.CASE_COLUMN)
                .asStatus();
        exposure = table.column(inputs.get(EXPOSURE_COLUMN), EXPOSURE_COLUMN);
        if (exposure.name().equals(status.name())) {
            throw new InvalidInputException(
                    EXPOSURE_COLUMN, "--exposure-column and --case-column name one column. Name two.");
        }
        confounders = adjustedFor.apply(table, List.of(status, exposure));
        List<DataColumn> used =
                Stream.concat(Stream.of(status, exposure), confounders.stream()).toList();
        CompleteRows complete = new CompleteRows(table, used, FILE);
        rows = complete.rows();
        complete.leftOut().ifPresent(words -> notes.add(new Note(words, true)));
        notes.addAll(table.remarks(used));
        IntPredicate isCase = status.cases(inputs.find(FileOptions.CASE_LABEL), FileOptions.CASE_LABEL);
        cases = Arrays.stream(rows).mapToDouble(row -> isCase.test(row) ? 1 : 0).toArray();
        if (StatUtils.min(cases) == StatUtils.max(cases)) {
            throw new InvalidInputException(
                    FileOptions.CASE_COLUMN,
                    "--case-column: in the complete rows, " + status.name() + " has no "
                            + (cases[0] == 1 ? "controls" : "cases")
                            + ". A pilot needs both, to show how the confounders bear on the outcome.");
        }
    }

    static StatedPopulation adjusted(Inputs inputs, Context context) {
        return new Pilot(inputs, (file, used) -> FileOptions.confounders(file, used, inputs), context).population();
    }

    /** The population as if {@code --adjust-for} were left out. It includes the rows that lack only a confounder. */
    static StatedPopulation unadjusted(Inputs inputs, Context context) {
        return new Pilot(inputs, (file, used) -> List.of(), context).population();
    }

    /** The exposure comes first. */
    private List<PilotFit.Term> terms() {
        ExposureCoding coding = new ExposureCoding(rows, EXPOSURE_COLUMN, ", or give each level a number", inputs);
        List<PilotFit.Term> terms = new ArrayList<>();
        addBaseline(exposure, coding.code(exposure, false))
                .forEach((name, values) -> terms.add(new PilotFit.Term(name, EXPOSURE_COLUMN, values)));
        notes.addAll(coding.finish());
        for (DataColumn column : confounders) {
            ColumnTerms read = new ColumnTerms(column, rows, FileOptions.ADJUST_FOR);
            addBaseline(column, read.asCovariate())
                    .forEach((name, values) -> terms.add(new PilotFit.Term(name, FileOptions.ADJUST_FOR, values)));
            notes.addAll(read.remarks());
            if (terms.size() > MOST_TERMS) {
                throw new InvalidInputException(
                        FileOptions.ADJUST_FOR,
                        "--adjust-for makes more than " + MOST_TERMS
                                + " terms. Leave out columns, or merge categories.");
            }
        }
        return terms;
    }

    private Map<String, double[]> addBaseline(DataColumn column, Map<String, double[]> terms) {
        String value = IntStream.range(0, rows.length)
                .filter(i -> terms.values().stream().allMatch(term -> term[i] == 0))
                .mapToObj(i -> column.label(rows[i]))
                .findFirst()
                .orElse("0");
        baseline.add(column.name() + " " + value);
        return terms;
    }

    private StatedPopulation population() {
        PilotFit fit = PilotFit.of(terms(), cases, context);
        PilotFit.Term x = fit.exposure();
        boolean isBinary = x.isBinary();
        if (!isBinary && ErrorOptions.ANY_GIVEN.holds(inputs)) {
            Parameter<?> given = ErrorOptions.OF_EXPOSURE.stream()
                    .filter(inputs::isGiven)
                    .findFirst()
                    .orElseThrow();
            throw new InvalidInputException(
                    given, given + " is for a binary exposure, but " + exposure.name() + " has more than two values.");
        }
        if (Effectiveness.IS_USED.holds(inputs) && !(isBinary && x.unit() == 1)) {
            Parameter<?> given =
                    inputs.isGiven(Effectiveness.OPTION) ? Effectiveness.OPTION : NullHypothesis.EFFECTIVENESS;
            throw new InvalidInputException(
                    given,
                    given + " is for an exposure that is yes or no, or 1 or 0, which " + exposure.name()
                            + " is not. Give an odds ratio for one unit of it.");
        }
        if (inputs.isGiven(Risk.BASELINE)) {
            fit.requireZeros();
        }
        Sampling stated = DesignOptions.sampling(inputs);
        Sampling sampling =
                stated.isCohort() ? Sampling.cohort(stated.risk().orElse(new Risk(fit.caseShare(), true))) : stated;
        Patterns base = sampling.isCohort() ? fit.cohort(sampling.risk().orElseThrow()) : fit.controls();
        String unit = isBinary && x.unit() == 1 ? "" : "per unit of " + exposure.name();
        Effect effect = Effect.ratio("odds ratio")
                .spanning(x.unit(), isBinary ? 1e6 : Nodes.STEEPEST)
                .qualified(unit);
        Population population = new Population(
                TestedEffect.perUnit(
                        EffectPattern.perUnit(LevelOptions.assumedPerUnit(effect, inputs), x.unit()), unit, inputs),
                oddsRatio -> {
                    double slope = Math.log(oddsRatio);
                    return List.of(base.plus(i -> slope * (x.origin() + x.unit() * base.value(0, i))));
                },
                isBinary
                        ? Exposure.ofLevels(List.of(0.0, x.unit()))
                        : new Exposure(0, Exposure.Kind.OBSERVED, 0, value -> x.unit() * value),
                0);
        return new StatedPopulation(
                population, sampling, sentences(fit, sampling, base), result -> report(fit, result));
    }

    private List<Sentence> sentences(PilotFit fit, Sampling sampling, Patterns base) {
        PilotWords words = new PilotWords(fit);
        List<String> names = confounders.stream().map(DataColumn::name).toList();
        List<Sentence> sentences = new ArrayList<>(List.of(
                Sentence.design("the exposure, " + exposure.name() + ", is "
                                + (names.isEmpty()
                                        ? "not adjusted for any confounder."
                                        : "adjusted for " + Prose.all(names) + "."))
                        .stating(DesignOptions.DESIGN, EXPOSURE_COLUMN, FileOptions.ADJUST_FOR),
                Sentence.assumption((names.isEmpty()
                                        ? "Its distribution is"
                                        : "Their joint distribution and the confounders' odds ratios are")
                                + " taken from a pilot study of " + words.groups() + ", as if known exactly.")
                        .stating(FILE, FileOptions.COUNT_COLUMN, DataType.MISSING),
                Sentence.assumption(words.findings())
                        .stating(FILE, DataType.MISSING)
                        .stating(READING_OPTIONS)));
        if (Risk.IS_GIVEN.holds(inputs)) {
            sentences.add(Sentence.assumption(Prose.capitalised(
                                    sampling.risk().orElseThrow().words("for someone with " + Prose.all(baseline)))
                            + ".")
                    .stating(Risk.BASELINE, Risk.OVERALL));
            sentences.add(Sentence.assumption("With the pilot's cases and controls weighted to that risk, "
                    + words.averageName() + " in the cohort is " + words.average(base.mean(value -> value)) + "."));
        } else if (sampling.isCohort()) {
            sentences.add(Sentence.assumption("The overall risk of the outcome is taken to be the pilot's, "
                    + Prose.percent(fit.caseShare()) + "."));
        }
        return sentences;
    }

    private void report(PilotFit fit, Result.Builder result) {
        result.value("pilot-rows", "Rows of the pilot used", Value.of(rows.length))
                .table(new PilotWords(fit).table())
                .notes(notes);
        List<DataColumn> read =
                Stream.concat(Stream.of(exposure), confounders.stream()).toList();
        Replicates.map(context, read.size(), j -> UnknownCodes.among(table, read.get(j), rows)).stream()
                .flatMap(Optional::stream)
                .forEach(doubtful -> result.warning(doubtful.warning()));
        long rarer = Math.round(rows.length * Math.min(fit.caseShare(), 1 - fit.caseShare()));
        if (rarer < (long) EVENTS_PER_TERM * fit.terms().size()) {
            result.warning(
                    "The pilot has only " + Prose.count(rarer, fit.caseShare() <= 0.5 ? "case" : "control") + " for "
                            + Prose.count(fit.terms().size(), "term")
                            + ", so what it shows of the confounders is rough. Compare the size with one from"
                            + " confounders that you describe.");
        }
        if (inputs.isGiven(Risk.BASELINE) && confounders.stream().anyMatch(column -> !column.isNumeric())) {
            result.warning("--baseline-risk was taken as the risk of someone with " + Prose.all(baseline)
                    + ". If it is that of others, the size may be far out: give --overall-risk instead.");
        }
        if (!DesignOptions.COHORT.holds(inputs)) {
            result.note(
                    "Any matching in the pilot is ignored: its controls are taken to be like those of the planned study.");
        } else if (!Risk.IS_GIVEN.holds(inputs)) {
            result.warning("No risk was given, so the cohort is taken to have the pilot's share of cases, "
                    + Prose.percent(fit.caseShare()) + ". If the pilot was a case-control study, that share is not a"
                    + " risk, and the size may be many times too small. Give --overall-risk.");
        }
    }
}
