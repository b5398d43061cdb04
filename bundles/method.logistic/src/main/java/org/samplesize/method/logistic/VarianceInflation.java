package org.samplesize.method.logistic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.pattern.Codings;
import org.samplesize.method.logistic.pattern.Confounders;
import org.samplesize.method.logistic.pattern.Misclassification;
import org.samplesize.method.logistic.pattern.PatternStudy;
import org.samplesize.method.logistic.pattern.Patterns;
import org.samplesize.method.logistic.pattern.RegressionTest;
import org.samplesize.method.logistic.pattern.Sampling;

/**
 * Hsieh's allowance for covariates that explain a share R^2 of the true exposure's variance among all the study's subjects: a
 * study counts as 1 - R^2 times its size. The check gives each simulated study one normal covariate that explains so much, and
 * has no effect of its own.
 *
 * <p>If the exposure x is recorded with errors, as w, the covariates still follow x. They then tell of the outcome y even given
 * w, and adjusting for them takes away part of the effect. By linear projection, among all subjects:
 *
 * <pre>
 * cov(y, w | covariates) = cov(y, w) - R^2 cov(y, x) cov(w, x) / var(x)
 * var(w | covariates) = var(w) (1 - R^2 cor(w, x)^2)
 * </pre>
 *
 * Without errors these give Hsieh's factor.
 */
record VarianceInflation(double rSquared, Misclassification errors) {

    static final Parameter<Double> R_SQUARED = ExposureLaw.R_SQUARED.withHelp(
            "The share of the true exposure's variance that the covariates explain, among all the study's subjects"
                    + " together. A quick allowance; adjusted does it fully.");

    /** The formula without the allowance. */
    @FunctionalInterface
    interface Formula {
        Signal at(double effect, double ratio);
    }

    /** The answer of the plain analysis; or, with {@code --r-squared}, that of the adjusted one beside it. */
    static PowerAnswer answer(
            PowerAnalysis plain, Function<VarianceInflation, PowerAnalysis> adjusted, Inputs inputs, Context context) {
        PowerAnalysis analysis = from(inputs).map(adjusted).orElse(plain);
        return (inputs.isGiven(R_SQUARED) ? analysis.unadjusted(plain) : analysis).answer(inputs, context);
    }

    static Optional<VarianceInflation> from(Inputs inputs) {
        return inputs.find(R_SQUARED)
                .filter(share -> share > 0)
                .map(share -> new VarianceInflation(share, ErrorOptions.exposure(inputs)));
    }

    /**
     * Gives the analysis its formula and its real test.
     *
     * @param shares those of the study without the covariate, with the true exposure as the only column
     */
    PowerAnalysis supply(
            PowerAnalysis analysis, Formula formula, PatternStudy.Shares shares, RegressionTest.Statistic statistic) {
        PatternStudy study = new PatternStudy(
                (effect, ratio) -> recorded(shares.at(effect, ratio)),
                new RegressionTest(statistic, 1, Codings.trend(x -> x)));
        return analysis.trials(study::trial)
                .exact((effect, size, test) -> ExactSum.NONE)
                .formula((effect, ratio) -> inflated(formula.at(effect, ratio), shares.at(effect, ratio)));
    }

    /** The adjusted difference between the cases' and the controls' recorded exposure. The rows are exposed and unexposed. */
    double adjustedDifference(Rows truth) {
        TwoProportions exposed = exposed(truth);
        return errors.recorded(exposed).difference() - rSquared * exposed.difference() * recordedPerTrue(truth);
    }

    /** The adjusted odds ratio of the recorded exposure, in a study of unlimited size. */
    double observedOddsRatio(Rows truth) {
        return Math.exp(
                new RegressionTest(RegressionTest.Statistic.WALD, 1, Codings.trend(x -> x)).estimate(recorded(truth)));
    }

    private Signal inflated(Signal plain, Rows truth) {
        if (errors.isNone()) {
            double kept = Math.sqrt(1 - rSquared);
            return new Signal(plain.effect() * kept, plain.nullSd(), plain.sd(), plain.correction() / kept);
        }
        double squaredCorrelation =
                Math.pow(recordedPerTrue(truth), 2) * variance(truth) / variance(errors.recorded(truth, 0));
        double kept = Math.sqrt(1 - rSquared * squaredCorrelation);
        return new Signal(
                Math.abs(adjustedDifference(truth)) / kept, plain.nullSd(), plain.sd(), plain.correction() / kept);
    }

    /** The slope of the recorded exposure on the true one among all subjects: cov(w, x) / var(x). */
    private double recordedPerTrue(Rows truth) {
        double[] cases = truth.cases();
        double[] controls = truth.controls();
        double sensitivity = (cases[0] * errors.cases().sensitivity()
                        + controls[0] * errors.controls().sensitivity())
                / (cases[0] + controls[0]);
        double specificity = (cases[1] * errors.cases().specificity()
                        + controls[1] * errors.controls().specificity())
                / (cases[1] + controls[1]);
        return sensitivity + specificity - 1;
    }

    private static TwoProportions exposed(Rows truth) {
        return TwoProportions.of(truth.cases()[0] / truth.caseTotal(), truth.controls()[0] / truth.controlTotal());
    }

    private static double variance(Rows binary) {
        return (binary.cases()[0] + binary.controls()[0]) * (binary.cases()[1] + binary.controls()[1]);
    }

    private Rows recorded(Rows truth) {
        return errors.recorded(withCovariate(truth), 0);
    }

    /** If there is an allowance, adds a note on what it misses, and gives the protocol's sentence with its leading space. */
    static String report(Result.Builder result, Inputs inputs) {
        return from(inputs).map(allowance -> allowance.report(result)).orElse("");
    }

    private String report(Result.Builder result) {
        result.note("--r-squared takes the covariates to have no effect of their own, and so does the real power."
                + " Adjusting for a risk factor"
                + " can cost more, even if it is unrelated to the exposure: plan for that with adjusted.");
        return " The analysis is by logistic regression with covariates that are taken to explain "
                + Prose.statedPercent(rSquared) + " of the " + (errors.isNone() ? "" : "true ")
                + "exposure's variance among all the study's subjects, and to have no effect of their own. "
                + (errors.isNone()
                        ? "The size is inflated by Hsieh's factor, 1 / (1 - R-squared)."
                        : "The size allows for their taking up part of the effect that the recorded exposure misses.");
    }

    private Rows withCovariate(Rows shares) {
        double[] everybody = MathArrays.ebeAdd(shares.cases(), shares.controls());
        double[] logOdds = new double[shares.size()];
        Arrays.setAll(
                logOdds,
                i -> Math.log(shares.cases()[i] + Double.MIN_NORMAL)
                        - Math.log(shares.controls()[i] + Double.MIN_NORMAL));
        Confounders covariate = new Confounders(List.of(), List.of(new Confounders.Normal(1, Math.sqrt(rSquared))));
        return Sampling.cohort(new Risk(0.5, false))
                .shares(covariate.addTo(new Patterns(shares.columns(), everybody, logOdds), x -> x), 0);
    }
}
