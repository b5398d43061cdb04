package org.samplesize.method.logistic.study;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.exposure.Risk;

/** A standard normal variable, as a list of values with their weights. */
public final class Nodes {
    /** The largest odds ratio per standard deviation that Gauss-Hermite nodes can follow. */
    public static final double STEEPEST = 50;

    /** Beyond this many standard deviations from its mode, an integrand is below 1e-15 of its peak. */
    private static final double REACH = 8.5;

    final double[] values;
    final double[] weights;

    private Nodes(double[] values, double[] weights) {
        this.values = values;
        this.weights = weights;
    }

    /** Holds 16 nodes, which are computed only when first needed. */
    private static final class Usual {
        static final Nodes NODES = gaussHermite(16);
    }

    /** Holds 32 nodes, likewise. */
    private static final class Fine {
        static final Nodes NODES = gaussHermite(32);
    }

    /** Gauss-Hermite nodes for a variable with this log odds ratio per standard deviation. They are few enough to be crossed. */
    public static Nodes forSlope(double slope) {
        return Math.abs(slope) > Math.log(3) ? Fine.NODES : Usual.NODES;
    }

    /**
     * An even lattice, for a study's only variable. The trapezoid rule, with a step that shrinks as the slope grows, is exact to
     * rounding at any slope, where a fixed Gauss-Hermite rule would step over the narrow peak of risk times (1 - risk).
     */
    public static Nodes lattice(double slope, Risk risk) {
        double step = 0.5 / Math.max(1, Math.abs(slope));
        // An integrand's mode lies within min(|slope|, |intercept / slope|) of 0, which is at most the root of
        // |intercept|. An overall risk puts it no further out than the normal quantile of that risk, which is below
        // 7.
        double furthestMode = risk.isOverall() ? 7 : Math.sqrt(Math.abs(Math.log(risk.value() / (1 - risk.value()))));
        int steps = (int) Math.ceil((REACH + furthestMode) / step);
        double[] values = new double[2 * steps + 1];
        double[] weights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (i - steps) * step;
            weights[i] = step * Math.exp(-values[i] * values[i] / 2) / Math.sqrt(2 * Math.PI);
        }
        return new Nodes(values, weights);
    }

    public int count() {
        return values.length;
    }

    private static Nodes gaussHermite(int count) {
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(count);
        return new Nodes(
                IntStream.range(0, count)
                        .mapToDouble(i -> Math.sqrt(2) * rule.getPoint(i))
                        .toArray(),
                MathArrays.normalizeArray(
                        IntStream.range(0, count).mapToDouble(rule::getWeight).toArray(), 1));
    }
}
