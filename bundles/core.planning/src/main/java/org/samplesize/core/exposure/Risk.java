package org.samplesize.core.exposure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.regression.LogisticFitter;

/**
 * The chance of the outcome.
 *
 * @param value above 0 and below 1
 * @param isOverall whether it is that of the whole population. If not, it is the baseline risk, which holds where every variable
 *     is 0
 */
public record Risk(double value, boolean isOverall) {

    /** The risk where every variable is 0, such as among the unexposed. */
    public static final Parameter<Double> BASELINE = Parameter.of(
                    "baseline-risk",
                    "Baseline risk",
                    EffectOptions.SHARE,
                    "The chance of the outcome among the unexposed.")
            .assumed(Variation.ODDS);
    /** The risk in the whole population, in place of the baseline risk. */
    public static final Parameter<Double> OVERALL = Parameter.of(
                    "overall-risk",
                    "Overall risk",
                    EffectOptions.SHARE,
                    "In place of --baseline-risk: the chance of the outcome in the whole population.")
            .assumed(Variation.ODDS);
    /** Holds when either risk is given. */
    public static final Condition IS_GIVEN =
            BASELINE.isGiven().or(OVERALL.isGiven()).describedAs("a risk is given");

    /** The rules for a method that always needs one of the two risks. */
    public static List<Rule> rules() {
        return List.of(
                onlyOne(), Rule.alternatives(BASELINE, OVERALL), Rule.requiredWhen(BASELINE, OVERALL.isLeftOut()));
    }

    /** Either risk may be given where one applies, and one must be where it is needed. */
    public static List<Rule> rules(Condition applies, Condition isNeeded) {
        return List.of(
                Rule.onlyWhen(BASELINE, applies),
                Rule.onlyWhen(OVERALL, applies),
                onlyOne(),
                Rule.alternatives(BASELINE, OVERALL),
                Rule.requiredWhen(BASELINE, isNeeded.and(OVERALL.isLeftOut())));
    }

    /** Whichever of the two risks was given, if either was. */
    public static Optional<Risk> from(Inputs inputs) {
        return inputs.find(BASELINE)
                .map(risk -> new Risk(risk, false))
                .or(() -> inputs.find(OVERALL).map(risk -> new Risk(risk, true)));
    }

    /** The log odds where every variable is 0, for a population with these shares and log odds ratios. */
    public double intercept(double[] shares, double[] logOddsRatios) {
        return isOverall ? interceptFor(logOdds(), shares, logOddsRatios) : logOdds();
    }

    /** The same, where the shares are those of the people who stay well. The overall odds are then their mean odds. */
    public double interceptBesideControls(double[] shares, double[] logOddsRatios) {
        double largest = StatUtils.max(logOddsRatios);
        double mean = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * Math.exp(logOddsRatios[i] - largest))
                .sum();
        return isOverall ? logOdds() - largest - Math.log(mean) : logOdds();
    }

    /** The intercept at which the whole population has these log odds of the outcome. */
    public static double interceptFor(double overallLogOdds, double[] shares, double[] logOddsRatios) {
        // Centred, the odds ratios stay finite even for a variable such as the year of birth.
        double centre = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * logOddsRatios[i])
                .sum();
        double[] ratios = Arrays.stream(logOddsRatios)
                .map(log -> LogisticFitter.odds(log - centre))
                .toArray();
        UnivariateFunction excess = intercept -> {
            double baseline = Math.exp(intercept);
            double ill = 0;
            double well = 0;
            for (int i = 0; i < shares.length; i++) {
                double staying = shares[i] / (1 + baseline * ratios[i]);
                well += staying;
                ill += staying * baseline * ratios[i];
            }
            return Math.log(ill / well) - overallLogOdds;
        };
        double least = overallLogOdds - Math.log(StatUtils.max(ratios)) - 1;
        double most = overallLogOdds - Math.log(StatUtils.min(ratios)) + 1;
        return new BrentSolver(1e-15, 1e-15, 0).solve(10_000, excess, least, most) - centre;
    }

    /** A clause for a protocol. The words say whose the baseline risk is: "among the unexposed". */
    public String words(String baseline) {
        return (isOverall ? "the overall risk of the outcome" : "the risk of the outcome " + baseline)
                + " is taken to be " + Prose.statedPercent(value);
    }

    private double logOdds() {
        return Math.log(value / (1 - value));
    }

    private static Rule onlyOne() {
        return Rule.refuse(
                OVERALL, BASELINE.isGiven(), "--baseline-risk and --overall-risk cannot be given together. Keep one.");
    }
}
