package org.samplesize.method.logistic.model;

import java.util.function.IntPredicate;

/**
 * A logistic regression on one exposure, for subjects grouped by its value. With two parameters written out, it is quick
 * enough for thousands of fits in a check.
 */
final class GroupedFit {
    private static final int MOST_STEPS = 200;

    /** On the change in any group's log odds. */
    private static final double TOLERANCE = 1e-4;

    private GroupedFit() {}

    /** Wald's Z for the slope, by Newton's method from the given start. NaN if the exposure separates the outcomes. */
    static double wald(double[] x, double[] subjects, double[] cases, double startIntercept, double startSlope) {
        Range ill = Range.of(x, i -> cases[i] > 0);
        Range well = Range.of(x, i -> cases[i] < subjects[i]);
        if (ill.low() >= well.high() || well.low() >= ill.high()) {
            return Double.NaN;
        }
        double lowest = Math.min(ill.low(), well.low());
        double highest = Math.max(ill.high(), well.high());
        double intercept = startIntercept;
        double slope = startSlope;
        for (int step = 0; step < MOST_STEPS; step++) {
            double residual = 0;
            double residualX = 0;
            double weight = 0;
            double weightX = 0;
            double weightXx = 0;
            for (int i = 0; i < x.length; i++) {
                if (subjects[i] > 0) {
                    double odds = Math.exp(Math.min(300, intercept + slope * x[i]));
                    double q = 1 / (1 + odds);
                    double r = (cases[i] - (subjects[i] - cases[i]) * odds) * q;
                    double w = subjects[i] * odds * q * q;
                    residual += r;
                    residualX += r * x[i];
                    weight += w;
                    weightX += w * x[i];
                    weightXx += w * x[i] * x[i];
                }
            }
            double centre = weightX / weight;
            double information = weightXx - centre * weightX;
            double bySlope = (residualX - centre * residual) / information;
            double byIntercept = residual / weight - centre * bySlope;
            double change =
                    Math.max(Math.abs(byIntercept + bySlope * lowest), Math.abs(byIntercept + bySlope * highest));
            if (!(change >= TOLERANCE)) {
                return (slope + bySlope) * Math.sqrt(information);
            }
            // The weights change by at most e^change along a step, so this share of it is sure to go uphill.
            double share = change <= 1 ? 1 : Math.log1p(change) / change;
            intercept += share * byIntercept;
            slope += share * bySlope;
        }
        return Double.NaN;
    }

    /** The exposures of one outcome's subjects. With none, low is infinity and high its negative. */
    private record Range(double low, double high) {
        static Range of(double[] x, IntPredicate present) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < x.length; i++) {
                if (present.test(i)) {
                    low = Math.min(low, x[i]);
                    high = Math.max(high, x[i]);
                }
            }
            return new Range(low, high);
        }
    }
}
