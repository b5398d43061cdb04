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
    /** Log odds are cut here, so that the square of the odds is finite. */
    public static final double EXTREME = 300;

    private static final int MOST_STEPS = 100;
    /** On the change in any subject's log odds, which stays near 1 for ever under separation. */
    private static final double TOLERANCE = 1e-6;
    /** Less information than this about a term is rounding error. */
    private static final double FAINT = 1e-12;

    private static final int WORK_PER_PASS = 600;
    private static final int WORK_PER_ROW = 30;

    /** The estimates in the user's units, and each subject's fitted odds of being a case. */
    public static final class Fit {
        private final List<Coefficient> estimates;
        private final double[] odds;
        private final int cases;

        private Fit(List<Coefficient> estimates, double[] odds, int cases) {
            this.estimates = estimates;
            this.odds = odds;
            this.cases = cases;
        }

        public List<Coefficient> estimates() {
            return estimates;
        }

        /** Each subject's fitted odds of being a case. The array is not a copy. */
        public double[] odds() {
            return odds;
        }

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

    public LogisticFitter(Subjects subjects, boolean withPrior) {
        this.subjects = subjects;
        width = subjects.predictors().size();
        priors = withPrior ? new NormalPriors(subjects.predictors()) : NormalPriors.FLAT;
        last = new double[width + 1];
    }

    /** The odds, cut at {@link #EXTREME}. */
    public static double odds(double logOdds) {
        return Math.exp(Math.max(-EXTREME, Math.min(EXTREME, logOdds)));
    }

    public long work() {
        return work;
    }

    /** The maximum of the likelihood or posterior. Empty if the data are separated or the terms are collinear. */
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
