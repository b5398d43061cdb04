package org.samplesize.method.logistic.model;

import java.util.function.DoubleFunction;
import org.samplesize.api.input.Choice;

/** The test of a term, and with it the formula for its power. */
public enum TermTest implements Choice {
    WALD("the estimate over its standard error, as regression output shows it"),
    LIKELIHOOD_RATIO("the change in deviance when the term is dropped"),
    NULL_VARIANCE("an older formula for the Wald test that can be far out, for comparison only");

    private static final double STEP = 1e-3;

    private final String help;

    TermTest(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The shares are those of the study when the term has a given odds ratio and all else is unchanged. */
    public Signal signal(DoubleFunction<Cells> shares, Term term, double oddsRatio) {
        Cells expected = shares.apply(oddsRatio);
        return switch (this) {
            case WALD -> Signal.of(Math.log(oddsRatio), expected.variance(term));
            case LIKELIHOOD_RATIO -> Signal.of(oddsRatio == 1 ? 0 : LikelihoodRatio.signedRoot(expected, term), 1);
            case NULL_VARIANCE ->
                new Signal(
                        Math.abs(Math.log(oddsRatio)),
                        Math.sqrt(shares.apply(1).variance(term)),
                        Math.sqrt(expected.variance(term)),
                        0);
        };
    }

    /**
     * The standard deviation of the statistic in a large study, which the power formulas take to be 1. It is the delta
     * method's, with the gradient by central differences; those hold for any share that a real study could fill.
     *
     * @param fixedGroups whether the numbers of cases and controls are fixed, or only their total
     */
    public double spread(Cells shares, Term term, boolean fixedGroups) {
        double squares = 0;
        double[] sums = new double[2];
        double[] totals = new double[2];
        for (int group = 0; group < 2; group++) {
            for (int i = 0; i < Cells.COUNT; i++) {
                double share = group == 0 ? shares.cases(i) : shares.controls(i);
                double rise = (statistic(shares.withScaled(group == 0, i, 1 + STEP), term)
                                - statistic(shares.withScaled(group == 0, i, 1 - STEP), term))
                        / (2 * STEP);
                squares += rise * rise / share;
                sums[fixedGroups ? group : 0] += rise;
                totals[fixedGroups ? group : 0] += share;
            }
        }
        double fixed = sums[0] * sums[0] / totals[0] + (fixedGroups ? sums[1] * sums[1] / totals[1] : 0);
        return Math.sqrt(Math.max(0, squares - fixed));
    }

    /** Standard normal under the null hypothesis. */
    double statistic(Cells counts, Term term) {
        return this == LIKELIHOOD_RATIO ? LikelihoodRatio.signedRoot(counts, term) : counts.wald(term);
    }
}
