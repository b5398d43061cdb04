package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.Optional;

/**
 * A logistic regression on {@link Rows} at some coefficients, with Newton's step from there. This is the library's one
 * logistic fitter, since Commons Math has none. An instance is immutable, and {@link #next} gives a new one.
 *
 * <p>The intercept comes first, and then one coefficient for each of the leading columns, so fewer coefficients give a
 * model without the last columns. A term that earlier ones explain takes no step.
 */
public final class GroupedFit {

    /** Once a step has failed, the most that the next try may change a row's log odds. */
    private static final double LONGEST_RETRY = 30;

    private final Rows rows;
    private final NormalPriors priors;
    private final double[] coefficients;
    private final double[] logOdds;
    private final double[] fittedOdds;

    /** The log likelihood, plus the log density of any priors. */
    private final double logDensity;

    private final InformationMatrix information;
    private final double[] step;
    private final double[] stepByRow;
    private final double change;
    private final int evaluations;

    private GroupedFit(Rows rows, NormalPriors priors, double[] coefficients, double[] logOdds, int evaluations) {
        this.rows = rows;
        this.priors = priors;
        this.evaluations = evaluations;
        fittedOdds = new double[rows.size()];
        this.coefficients = coefficients;
        this.logOdds = logOdds;
        double[] residuals = new double[rows.size()];
        double[] weights = new double[rows.size()];
        logDensity = weigh(residuals, weights) + priors.logDensity(coefficients);
        NormalEquations equations = new NormalEquations(
                rows.columns().subList(0, coefficients.length - 1), weights, residuals, priors, coefficients);
        information = equations.information();
        step = equations.solution();
        stepByRow = logOdds(rows, step);
        double largest = 0;
        for (double shift : stepByRow) {
            largest = Math.abs(shift) > largest ? Math.abs(shift) : largest;
        }
        change = largest;
    }

    /**
     * Evaluates the likelihood at these coefficients. The array is kept without a copy, and must hold at least the
     * intercept.
     */
    public static GroupedFit at(Rows rows, double[] coefficients) {
        return at(rows, NormalPriors.FLAT, coefficients);
    }

    /** The same for a model with an offset, which is a known amount that is added to each row's log odds. */
    public static GroupedFit at(Rows rows, double[] coefficients, double[] offsets) {
        double[] logOdds = logOdds(rows, coefficients);
        addTo(logOdds, 1, offsets);
        return new GroupedFit(rows, NormalPriors.FLAT, coefficients, logOdds, 1);
    }

    /** Evaluates the posterior under these priors, so that the steps lead to its mode. */
    static GroupedFit at(Rows rows, NormalPriors priors, double[] coefficients) {
        return new GroupedFit(rows, priors, coefficients, logOdds(rows, coefficients), 1);
    }

    /**
     * Starts at the weighted least-squares fit to each row's own log odds, which is the maximum itself if the model holds
     * exactly. Rows without both cases and controls do not count towards that start.
     *
     * @param columns how many of the leading columns are in the model
     */
    public static GroupedFit near(Rows rows, int columns) {
        double[] weights = new double[rows.size()];
        double[] weighted = new double[rows.size()];
        for (int i = 0; i < weights.length; i++) {
            double cases = rows.cases()[i];
            double controls = rows.controls()[i];
            if (cases > 0 && controls > 0) {
                weights[i] = cases * (controls / (cases + controls));
                weighted[i] = weights[i] * (Math.log(cases) - Math.log(controls));
            }
        }
        return at(rows, new NormalEquations(rows.columns().subList(0, columns), weights, weighted).solution());
    }

    /** Each row's log odds of being a case at these coefficients, in a new array. */
    public static double[] logOdds(Rows rows, double[] coefficients) {
        double[] sums = new double[rows.size()];
        Arrays.fill(sums, coefficients[0]);
        for (int j = 1; j < coefficients.length; j++) {
            addTo(sums, coefficients[j], rows.column(j - 1));
        }
        return sums;
    }

    /** The fit after Newton's step, which is halved until the likelihood rises. */
    public GroupedFit next() {
        int tries = 0;
        for (double share = 1; ; share = Math.min(share / 2, LONGEST_RETRY / change)) {
            double[] moved = logOdds.clone();
            addTo(moved, share, stepByRow);
            GroupedFit fit = new GroupedFit(rows, priors, along(share), moved, ++tries);
            // A step that moves no log odds by 1 is sure to go uphill, even if rounding hides that.
            if (fit.logDensity >= logDensity || !(share * change > 1)) {
                return fit;
            }
        }
    }

    /**
     * Steps until the {@link #decrement} is below the tolerance. The result is empty if it still is not after {@code
     * mostSteps}. Separated data can meet the tolerance too, so look at {@link #change} to tell them.
     */
    public Optional<GroupedFit> climbed(double tolerance, int mostSteps) {
        GroupedFit fit = this;
        for (int steps = 0; steps < mostSteps && fit.decrement() >= tolerance; steps++) {
            fit = fit.next();
        }
        return fit.decrement() < tolerance ? Optional.of(fit) : Optional.empty();
    }

    /** The coefficients after a whole step, with the intercept first, in a new array. */
    public double[] estimates() {
        return along(1);
    }

    /** How far the step moves one coefficient. Term 0 is the intercept. */
    public double step(int term) {
        return step[term];
    }

    /** The most by which the step changes a row's log odds. Under separation it stays near 1 for ever. */
    public double change() {
        return change;
    }

    /** The fall in deviance that the step promises, U' I^-1 U. At the fit of a smaller model it is the score statistic. */
    public double decrement() {
        return information.squaredLengthFrom(0, step);
    }

    /** Minus twice the log likelihood after the step, by the quadratic approximation. */
    public double deviance() {
        return -2 * logDensity - decrement();
    }

    /** The information at these coefficients, before the step. Term 0 is the intercept. */
    public InformationMatrix information() {
        return information;
    }

    /** Each row's odds of being a case at these coefficients, before the step. The array is not a copy. */
    double[] fittedOdds() {
        return fittedOdds;
    }

    /** How often the likelihood was evaluated to get here from the previous fit: once, and again for each shortened step. */
    int evaluations() {
        return evaluations;
    }

    private double[] along(double share) {
        double[] moved = coefficients.clone();
        addTo(moved, share, step);
        return moved;
    }

    /**
     * Fills in each row's residual, weight and fitted odds, and returns the log likelihood. The chances of rows with one
     * subject are multiplied together, to save a logarithm for each.
     */
    private double weigh(double[] residuals, double[] weights) {
        double[] cases = rows.cases();
        double[] controls = rows.controls();
        double sum = 0;
        double product = 1;
        for (int i = 0; i < logOdds.length; i++) {
            double eta = logOdds[i];
            if (!(Math.abs(eta) < LogisticFitter.EXTREME)) {
                // Beyond the cut, the log likelihood of the subjects on the wrong side goes on falling in a straight
                // line.
                double misfitted = eta > 0 ? controls[i] : cases[i];
                sum -= misfitted > 0 ? misfitted * (Math.abs(eta) - LogisticFitter.EXTREME) : 0;
                eta = Math.copySign(LogisticFitter.EXTREME, eta);
            }
            double odds = Math.exp(eta);
            fittedOdds[i] = odds;
            double controlChance = 1 / (1 + odds);
            double subjects = cases[i] + controls[i];
            residuals[i] = (cases[i] - controls[i] * odds) * controlChance;
            weights[i] = subjects * odds * controlChance * controlChance;
            sum += cases[i] * eta;
            if (subjects == 1) {
                product *= controlChance;
            } else {
                sum += subjects * Math.log(controlChance);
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
