package org.samplesize.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Logistic regression by Newton's method with step halving, each fit starting from the last. Commons Math has none.
 *
 * <p>The intercept has a flat prior: under case-control sampling it moves with the share of cases, so no belief about
 * the population can be put on it.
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
    private final double[] priorMeans;
    private final double[] priorPrecisions;

    /** The terms' coefficients and then the intercept. */
    private double[] last;

    private long work;

    public LogisticFitter(Subjects subjects, boolean withPrior) {
        this.subjects = subjects;
        width = subjects.predictors().size();
        priorMeans = new double[width];
        priorPrecisions = new double[width];
        for (int j = 0; withPrior && j < width; j++) {
            priorMeans[j] = subjects.predictors().get(j).priorMean();
            priorPrecisions[j] = subjects.predictors().get(j).priorPrecision();
        }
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
            if (priorPrecisions[j] == 0 && subjects.separates(j)) {
                return Optional.empty();
            }
        }
        // A start from nearly separated data can be too far out to come back from.
        boolean warm = last[width] != 0;
        Optional<Fit> fit = climb(last);
        return fit.isEmpty() && warm ? climb(last) : fit;
    }

    private Optional<Fit> climb(double[] start) {
        last = new double[width + 1];
        double[] odds = new double[subjects.size()];
        double[] at = start;
        double height = logDensity(at, odds);
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] score = new double[width + 1];
            Optional<InformationMatrix> information = derivatives(at, odds, score);
            if (information.isEmpty()) {
                break;
            }
            double[] step = information.get().solve(score);
            double change = largestChange(step);
            if (change < TOLERANCE) {
                last = along(at, step, 1);
                return Optional.of(new Fit(estimates(information.get()), odds, subjects.cases()));
            } else if (!Double.isFinite(change)) {
                break;
            }
            double share = 1;
            double reached = logDensity(along(at, step, share), odds);
            // A step that moves no log odds by 1 is sure to go uphill, even if rounding hides that.
            while (!(reached >= height) && share * change > 1) {
                share /= 2;
                reached = logDensity(along(at, step, share), odds);
            }
            at = along(at, step, share);
            height = reached;
        }
        return Optional.empty();
    }

    private List<Coefficient> estimates(InformationMatrix information) {
        List<Coefficient> estimates = new ArrayList<>(width);
        for (int j = 0; j < width; j++) {
            double unit = subjects.predictors().get(j).unit();
            estimates.add(new Coefficient(last[j] / unit, information.inverseColumn(j)[j] / (unit * unit)));
        }
        return estimates;
    }

    private double largestChange(double[] step) {
        double change = Math.abs(step[width]);
        for (int j = 0; j < width; j++) {
            change += Math.abs(step[j]) * Math.max(1, subjects.reach(j));
        }
        return change;
    }

    private static double[] along(double[] from, double[] step, double share) {
        double[] to = new double[from.length];
        for (int j = 0; j < to.length; j++) {
            to[j] = from[j] + share * step[j];
        }
        return to;
    }

    /** Also fills in the fitted odds. Chances are multiplied up, to spare a logarithm for each row. */
    private double logDensity(double[] at, double[] odds) {
        work += WORK_PER_PASS + (long) WORK_PER_ROW * odds.length;
        Arrays.fill(odds, at[width]);
        double sum = 0;
        for (int j = 0; j < width; j++) {
            double[] x = subjects.column(j);
            for (int i = 0; i < odds.length; i++) {
                odds[i] += at[j] * x[i];
            }
            sum -= priorPrecisions[j] * (at[j] - priorMeans[j]) * (at[j] - priorMeans[j]) / 2;
        }
        double product = 1;
        for (int i = 0; i < odds.length; i++) {
            double logOdds = odds[i];
            boolean isCase = subjects.isCase(i);
            if (Math.abs(logOdds) > EXTREME) {
                sum -= isCase == (logOdds < 0) ? Math.abs(logOdds) - EXTREME : 0;
                logOdds = Math.copySign(EXTREME, logOdds);
            }
            odds[i] = Math.exp(logOdds);
            product *= (isCase ? odds[i] : 1) / (1 + odds[i]);
            if (product < 1e-150) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    private Optional<InformationMatrix> derivatives(double[] at, double[] odds, double[] score) {
        double[] residuals = new double[odds.length];
        double[] weights = new double[odds.length];
        double residualSum = 0;
        double weightSum = 0;
        for (int i = 0; i < odds.length; i++) {
            double control = 1 / (1 + odds[i]);
            residuals[i] = subjects.isCase(i) ? control : -odds[i] * control;
            weights[i] = odds[i] * control * control;
            residualSum += residuals[i];
            weightSum += weights[i];
        }
        double[][] matrix = new double[width + 1][width + 1];
        score[width] = residualSum;
        matrix[width][width] = weightSum;
        for (int j = 0; j < width; j++) {
            double[] x = subjects.column(j);
            score[j] = WeightedSums.of(residuals, x) - priorPrecisions[j] * (at[j] - priorMeans[j]);
            matrix[width][j] = WeightedSums.of(weights, x);
            for (int k = 0; k <= j; k++) {
                matrix[j][k] = WeightedSums.of(weights, x, 0, subjects.column(k), 0);
            }
            matrix[j][j] += priorPrecisions[j];
            if (priorPrecisions[j] == 0 && matrix[j][j] < FAINT) {
                return Optional.empty();
            }
        }
        return InformationMatrix.of(matrix);
    }
}
