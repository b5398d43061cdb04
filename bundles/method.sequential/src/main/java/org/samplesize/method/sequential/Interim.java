package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.Context;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Predictor;
import org.samplesize.method.sequential.binary.TableEvidence;
import org.samplesize.method.sequential.regression.RegressionEvidence;
import org.samplesize.method.sequential.regression.WeightedPredictor;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.Evidence;

/**
 * The data of a running study, analysed as they stand.
 *
 * @param terms what each log odds ratio is for
 * @param file empty if the data came as a 2x2 table
 * @param path the standard error that stopping watches, against the subjects so far; empty unless curves are wanted and the
 *     order of recruitment is known
 */
record Interim(Evidence evidence, List<WeightedPredictor> terms, Optional<StudyFile> file, List<Curve.Point> path) {
    /** The most sizes, evenly spaced, at which a file is fitted to trace its path. */
    private static final int PATH_POINTS = 200;

    static Interim ofTable(TwoByTwo table, Inference inference) {
        TableEvidence evidence = new TableEvidence(inference.basis(), inference.jointPrior());
        evidence.add(/* isCase= */ true, (long) table.a(), (long) table.b());
        evidence.add(/* isCase= */ false, (long) table.c(), (long) table.d());
        return new Interim(
                evidence,
                List.of(new WeightedPredictor(new Predictor("exposure", 0, 1, Optional.empty()), 1)),
                Optional.empty(),
                List.of());
    }

    static Interim ofFile(StudyFile file, Inference inference, Batching batching, Context context) {
        if (inference.tablePrior().isPresent() && !isTable(file, inference)) {
            throw new InvalidInputException(
                    SequentialFamily.PRIOR,
                    "--prior is for one exposure of 0 and 1, without --weights. For these data give --effect-prior, the"
                            + " mean and standard deviation of the log odds ratio; or name a code for unknown with --missing.");
        }

        context.checkCancelled();
        // A file of counts does not tell the order of recruitment, so it has no path.
        boolean hasPath = context.wantsCurves() && !file.hasCounts();
        // The path has a replay of its own, since a warm start would move the last digits of the answer.
        return new Interim(
                evidenceOf(file, inference, batching),
                file.terms(),
                Optional.of(file),
                hasPath ? path(replay(file, inference, batching), file.size(), context) : List.of());
    }

    static Evidence evidenceOf(StudyFile file, Inference inference, Batching batching) {
        return replay(file, inference, batching).advance(0, file.size());
    }

    private static boolean isTable(StudyFile file, Inference inference) {
        return file.isBinary()
                && file.terms().get(0).weight() == 1
                && inference.effectPriors().isEmpty();
    }

    private static Replay replay(StudyFile file, Inference inference, Batching batching) {
        return isTable(file, inference) ? tableReplay(file, inference) : regressionReplay(file, inference, batching);
    }

    /**
     * Feeds a file to the analysis in the order of recruitment. Each call adds the rows from {@code from} to before {@code
     * to}.
     */
    private interface Replay {
        Evidence advance(int from, int to);
    }

    private static Replay tableReplay(StudyFile file, Inference inference) {
        TableEvidence evidence = new TableEvidence(inference.basis(), inference.jointPrior());
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                long exposed = (long) file.columns().get(0)[i];
                evidence.add(file.isCase().get(i), exposed, 1 - exposed);
            }
            return evidence;
        };
    }

    private static Replay regressionReplay(StudyFile file, Inference inference, Batching batching) {
        RegressionEvidence evidence =
                new RegressionEvidence(file.terms(), inference.basis(), SequentialFamily.exposureWeights(batching));
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                evidence.add(file.isCase().get(i), file.row(i));
            }
            evidence.refit();
            return evidence;
        };
    }

    private static List<Curve.Point> path(Replay replay, int rows, Context context) {
        List<Curve.Point> points = new ArrayList<>();
        int looks = Math.min(rows, rows > 100 * PATH_POINTS ? PATH_POINTS / 5 : PATH_POINTS);
        int done = 0;
        for (int look = 1; look <= looks; look++) {
            context.progress("Tracing the path", (double) done / rows);
            int size = (int) ((long) rows * look / looks);
            Evidence evidence = replay.advance(done, size);
            done = size;
            double variance = evidence.cases() > 0 && evidence.controls() > 0 ? evidence.variance() : Double.NaN;
            if (Double.isFinite(variance)) {
                points.add(new Curve.Point(size, Math.sqrt(variance)));
            }
        }
        return points;
    }

    StudySize sizes() {
        return new StudySize(evidence.cases(), evidence.controls());
    }

    /** Names what the target is for, in words that can follow "the variance of". */
    String watched() {
        List<WeightedPredictor> counted =
                terms.stream().filter(term -> term.weight() > 0).toList();
        List<String> adjusted = terms.stream()
                .filter(term -> term.weight() == 0)
                .map(WeightedPredictor::name)
                .toList();
        String adjustment = adjusted.isEmpty() ? "" : " (adjusted for " + Prose.all(adjusted) + ")";
        if (counted.size() > 1) {
            return "the log odds ratios for "
                    + Prose.all(counted.stream().map(WeightedPredictor::name).toList()) + adjustment
                    + ", pooled as a sum of variances with weights "
                    + Prose.all(counted.stream()
                            .map(term -> Prose.number(term.weight() * term.weight()))
                            .toList()) + ",";
        }
        double weight = counted.get(0).weight();
        boolean needsName = terms.size() > 1 || !counted.get(0).name().equals("exposure");
        return "the log odds ratio" + (weight == 1 ? "" : " per " + Prose.exact(weight) + " units")
                + (needsName ? " for " + counted.get(0).name() : "") + adjustment;
    }

    /** If there is no maximum-likelihood estimate, a warning that says why, and what the rules do about it. */
    Optional<String> obstacle() {
        if (Double.isFinite(evidence.likelihoodVariance())) {
            return Optional.empty();
        }
        String consequence = ", so there is no maximum-likelihood estimate. "
                + (Double.isFinite(evidence.variance())
                        ? "The posterior leans on the prior"
                        : "The target cannot be met until that changes");
        if (evidence instanceof TableEvidence counts) {
            List<String> names = List.of("exposed case", "unexposed case", "exposed control", "unexposed control");
            List<String> empty = IntStream.range(0, names.size())
                    .filter(cell -> counts.table().cells().get(cell) == 0)
                    .mapToObj(names::get)
                    .toList();
            return Optional.of((counts.isConstant() ? "The exposure is constant so far, and the" : "The")
                    + " table has an empty cell (no " + Prose.either(empty) + ")" + consequence
                    + ". Recruitment favours an arm with an empty cell; for the best share of cases alone, a half is added"
                    + " to each cell.");
        }
        return Optional.of(cause((RegressionEvidence) evidence) + consequence + ". Recruitment fills the smaller arm.");
    }

    private static String cause(RegressionEvidence regression) {
        if (!regression.constantTerms().isEmpty()) {
            return "So far '" + String.join("' and '", regression.constantTerms()) + "' is constant";
        } else if (!regression.separatingTerms().isEmpty()) {
            return "Cases and controls do not overlap in '" + String.join("' or '", regression.separatingTerms())
                    + "' (separation)";
        }
        return "The columns together part cases from controls (separation), or one is a combination of the others";
    }
}
