package org.samplesize.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fits a logistic regression to {@link Subjects} again and again as they grow, each fit starting from the last. It is a
 * facade over {@link GroupedFit}, which takes the steps. An instance belongs to one thread.
 *
 * <p>The intercept has a flat prior: under case-control sampling it moves with the share of cases, so no belief about the
 * population can be put on it.
 */
public final class LogisticFitter {
    /** Log odds are cut at this distance from 0, so that the square of the odds is finite. */
    public static final double EXTREME = 300;

    private static final int MOST_STEPS = 100;
    /**
     * A fit ends when a step would change no subject's log odds by this much. Under separation the change stays near 1 for
     * ever.
     */
    private static final double TOLERANCE = 1e-6;
    /** Less information than this about a term is rounding error. */
    private static final double FAINT = 1e-12;

    private static final int WORK_PER_PASS = 600;
    private static final int WORK_PER_ROW = 30;

    /** The maximum of a likelihood or a posterior. */
    public static final class Fit {
        private final List<Coefficient> estimates;
        private final double[] odds;
        private final int cases;

        private Fit(List<Coefficient> estimates, double[] odds, int cases) {
            this.estimates = estimates;
            this.odds = odds;
            this.cases = cases;
        }

        /** Each predictor's log odds ratio and its variance, in the user's units. The intercept is left out. */
        public List<Coefficient> estimates() {
            return estimates;
        }

        /** Each subject's fitted odds of being a case. The array is not a copy. */
        public double[] odds() {
            return odds;
        }

        /** How many of the subjects were cases when they were fitted. */
        public int cases() {
            return cases;
        }
    }

    private final Subjects subjects;
    private final int width;
    private final NormalPriors priors;

    /** The coefficients of the last fit, with the intercept first. They are all 0 if it failed. */
    private double[] last;

    private long work;

    /**
     * A fitter of these subjects, which also sees any that are added later.
     *
     * @param withPrior true to find the posterior mode under the predictors' priors; false to ignore them and maximise the
     *     likelihood
     */
    public LogisticFitter(Subjects subjects, boolean withPrior) {
        this.subjects = subjects;
        width = subjects.predictors().size();
        priors = withPrior ? new NormalPriors(subjects.predictors()) : NormalPriors.FLAT;
        last = new double[width + 1];
    }

    /** The odds for these log odds, which are first cut at {@link #EXTREME}. */
    public static double odds(double logOdds) {
        return Math.exp(Math.max(-EXTREME, Math.min(EXTREME, logOdds)));
    }

    /**
     * The arithmetic of all fits so far, in units of about a nanosecond. It is counted and not timed, so that it is the
     * same in every run.
     */
    public long work() {
        return work;
    }

    /**
     * Fits the subjects as they are now. The result is empty if there are no cases or no controls, or if separation or
     * collinearity leaves a term without a finite estimate.
     */
    public Optional<Fit> fit() {
        if (subjects.cases() == 0 || subjects.cases() == subjects.size()) {
            return Optional.empty();
        }
        for (int j = 0; j < width; j++) {
            if (priors.isFlat(j) && subjects.separates(j)) {
                return Optional.empty();
            }
        }
        // A start from nearly separated data can be too far out to come back from.
        boolean warm = last[0] != 0;
        Optional<Fit> fit = climb(last);
        return fit.isEmpty() && warm ? climb(last) : fit;
    }

    private Optional<Fit> climb(double[] start) {
        last = new double[width + 1];
        GroupedFit fit = GroupedFit.at(subjects.rows(), priors, start);
        for (int steps = 1; ; steps++) {
            work += fit.evaluations() * (WORK_PER_PASS + (long) WORK_PER_ROW * subjects.size());
            double change = largestChange(fit);
            if (!determinesEveryTerm(fit.information()) || !Double.isFinite(change)) {
                return Optional.empty();
            } else if (change < TOLERANCE) {
                last = fit.estimates();
                return Optional.of(new Fit(estimates(fit.information()), fit.fittedOdds(), subjects.cases()));
            } else if (steps == MOST_STEPS) {
                return Optional.empty();
            }
            fit = fit.next();
        }
    }

    private boolean determinesEveryTerm(InformationMatrix information) {
        for (int j = 0; j < width; j++) {
            if (priors.isFlat(j) && information.diagonal(j + 1) < FAINT) {
                return false;
            }
        }
        return information.rankFrom(0) == width + 1;
    }

    private List<Coefficient> estimates(InformationMatrix information) {
        List<Coefficient> estimates = new ArrayList<>(width);
        for (int j = 1; j <= width; j++) {
            double unit = subjects.predictors().get(j - 1).unit();
            estimates.add(new Coefficient(last[j] / unit, information.inverseColumn(j)[j] / (unit * unit)));
        }
        return estimates;
    }

    /** Bounds what the step does to any subject's log odds, and to any slope, even one that only its prior determines. */
    private double largestChange(GroupedFit fit) {
        double change = Math.abs(fit.step(0));
        for (int j = 0; j < width; j++) {
            change += Math.abs(fit.step(j + 1)) * Math.max(1, subjects.reach(j));
        }
        return change;
    }
}
