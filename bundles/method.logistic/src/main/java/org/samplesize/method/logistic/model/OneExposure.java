package org.samplesize.method.logistic.model;

import java.util.Collections;
import java.util.List;

/**
 * A sample in which logit P(y = 1 | x) = logit(baseline risk) + x ln(odds ratio), after Demidenko (2007).
 *
 * @param unitVariance n times the variance of the estimated log odds ratio: E[w] / (E[w] E[w x^2] - E[w x]^2), with w
 *     = P (1 - P)
 * @param cells the shares of all subjects, cases first: one cell of each for a normal exposure, two for a binary one
 */
public record OneExposure(double oddsRatio, double unitVariance, double risk, List<Double> cells) {
    /** Beyond this many deviations from its mode, an integrand is below 1e-15 of its peak. */
    private static final double REACH = 8.5;

    public OneExposure {
        cells = List.copyOf(cells);
    }

    public static OneExposure binary(double exposure, double baselineRisk, double oddsRatio) {
        double odds = baselineRisk / (1 - baselineRisk) * oddsRatio;
        double a = exposure * odds / (1 + odds);
        double b = (1 - exposure) * baselineRisk;
        double c = exposure / (1 + odds);
        double d = (1 - exposure) * (1 - baselineRisk);
        return new OneExposure(oddsRatio, 1 / a + 1 / b + 1 / c + 1 / d, a + b, List.of(a, b, c, d));
    }

    /**
     * For a standard normal x. The trapezoid rule, with a step that shrinks as the slope grows, is exact to rounding
     * here; a fixed Gauss-Hermite rule steps over the narrow peak of w at a steep slope.
     */
    public static OneExposure normal(double baselineRisk, double oddsRatio) {
        double intercept = Math.log(baselineRisk / (1 - baselineRisk));
        double slope = Math.log(oddsRatio);
        double step = 0.5 / Math.max(1, Math.abs(slope));
        // The modes lie within min(|slope|, |intercept / slope|) of 0, which is at most this root.
        int steps = (int) Math.ceil((REACH + Math.sqrt(Math.abs(intercept))) / step);
        double cases = 0;
        double controls = 0;
        double[] moments = new double[3];
        for (int i = -steps; i <= steps; i++) {
            double x = i * step;
            double mass = step * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
            double odds = Math.exp(intercept + slope * x);
            double free = 1 / (1 + odds);
            double weight = mass * odds * free * free;
            cases += mass * odds * free;
            controls += mass * free;
            moments[0] += weight;
            moments[1] += weight * x;
            moments[2] += weight * x * x;
        }
        double variance = 1 / (moments[2] - moments[1] * moments[1] / moments[0]);
        return new OneExposure(oddsRatio, variance, cases / (cases + controls), List.of(cases, controls));
    }

    public Signal signal() {
        return Signal.of(Math.log(oddsRatio), unitVariance);
    }

    public double smallestCell() {
        return Collections.min(cells);
    }
}
