package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.Optional;

/**
 * A logistic regression on {@link Rows} at some coefficients, with Newton's step from there. The intercept comes first, and
 * then one coefficient for each of the leading columns: fewer coefficients give a model without the last columns.
 */
public final class GroupedFit {

    /** Once a step has failed, the most that the next try may change a row's log odds. */
    private static final double LONGEST_RETRY = 30;

    private final Rows rows;
    private final double[] coefficients;
    private final double[] logOdds;
    private final double logLikelihood;
    private final InformationMatrix information;
    private final double[] step;
    private final double[] stepByRow;
    private final double change;

    private GroupedFit(Rows rows, double[] coefficients, double[] logOdds) {
        this.rows = rows;
        this.coefficients = coefficients;
        this.logOdds = logOdds;
        double[] residuals = new double[rows.size()];
        double[] weights = new double[rows.size()];
        logLikelihood = weigh(residuals, weights);
        NormalEquations equations =
                new NormalEquations(rows.columns().subList(0, coefficients.length - 1), weights, residuals);
        information = equations.information();
        step = equations.solution();
        stepByRow = logOdds(rows, step);
        double largest = 0;
        for (double shift : stepByRow) {
            largest = Math.abs(shift) > largest ? Math.abs(shift) : largest;
        }
        change = largest;
    }

    public static GroupedFit at(Rows rows, double[] coefficients) {
        return new GroupedFit(rows, coefficients, logOdds(rows, coefficients));
    }

    /** At the least-squares fit to each row's own log odds, which is the maximum itself if the model holds exactly. */
    public static GroupedFit near(Rows rows, int columns) {
        double[] weights = new double[rows.size()];
        double[] weighted = new double[rows.size()];
        for (int i = 0; i < weights.length; i++) {
            double ill = rows.cases()[i];
            double well = rows.controls()[i];
            if (ill > 0 && well > 0) {
                weights[i] = ill * (well / (ill + well));
                weighted[i] = weights[i] * (Math.log(ill) - Math.log(well));
            }
        }
        return at(rows, new NormalEquations(rows.columns().subList(0, columns), weights, weighted).solution());
    }

    public static double[] logOdds(Rows rows, double[] coefficients) {
        double[] sums = new double[rows.size()];
        Arrays.fill(sums, coefficients[0]);
        for (int j = 1; j < coefficients.length; j++) {
            addTo(sums, coefficients[j], rows.column(j - 1));
        }
        return sums;
    }

    /** After Newton's step, halved until it goes uphill. */
    public GroupedFit next() {
        for (double share = 1; ; share = Math.min(share / 2, LONGEST_RETRY / change)) {
            double[] moved = logOdds.clone();
            addTo(moved, share, stepByRow);
            GroupedFit fit = new GroupedFit(rows, along(share), moved);
            // A step that moves no log odds by 1 is sure to go uphill, even if rounding hides that.
            if (fit.logLikelihood >= logLikelihood || !(share * change > 1)) {
                return fit;
            }
        }
    }

    /** Steps until the {@link #decrement} is below the tolerance. Empty if it still is not after so many. */
    public Optional<GroupedFit> climbed(double tolerance, int mostSteps) {
        GroupedFit fit = this;
        for (int steps = 0; steps < mostSteps && fit.decrement() >= tolerance; steps++) {
            fit = fit.next();
        }
        return Optional.of(fit).filter(last -> last.decrement() < tolerance);
    }

    /** The coefficients after a whole step. */
    public double[] estimates() {
        return along(1);
    }

    /** One coefficient's part of the step. */
    public double step(int term) {
        return step[term];
    }

    /** The most by which the step changes a row's log odds. Under separation it stays near 1 for ever. */
    public double change() {
        return change;
    }

    /** U' I^-1 U: the fall in deviance that the step promises. */
    public double decrement() {
        return information.squaredLengthFrom(0, step);
    }

    /** Minus twice the log likelihood after the step, by the quadratic approximation. */
    public double deviance() {
        return -2 * logLikelihood - decrement();
    }

    public InformationMatrix information() {
        return information;
    }

    private double[] along(double share) {
        double[] moved = coefficients.clone();
        addTo(moved, share, step);
        return moved;
    }

    /** Fills both arrays and gives the log likelihood. Lone subjects' chances are multiplied up, to spare logarithms. */
    private double weigh(double[] residuals, double[] weights) {
        double[] cases = rows.cases();
        double[] controls = rows.controls();
        double sum = 0;
        double product = 1;
        for (int i = 0; i < logOdds.length; i++) {
            double eta = Math.abs(logOdds[i]) < LogisticFitter.EXTREME
                    ? logOdds[i]
                    : Math.copySign(LogisticFitter.EXTREME, logOdds[i]);
            double odds = Math.exp(eta);
            double well = 1 / (1 + odds);
            double subjects = cases[i] + controls[i];
            residuals[i] = (cases[i] - controls[i] * odds) * well;
            weights[i] = subjects * odds * well * well;
            sum += cases[i] * eta;
            if (subjects == 1) {
                product *= well;
            } else {
                sum += subjects * Math.log(well);
            }
            if (product < 1e-150) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    private static void addTo(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
