package org.samplesize.core.posterior;

import org.apache.commons.math3.special.Beta;
import org.samplesize.api.input.Bounds;

/** The exact posterior of one proportion, Beta(a, b). */
public final class BetaPosterior implements Posterior {
    private final boolean mirrored;
    private final Posterior leaningLeft;

    private BetaPosterior(double a, double b) {
        // Of p and 1 - p, work with the one nearer 0, where doubles are dense.
        mirrored = a > b;
        leaningLeft = new ScaledPosterior(new LogBeta(Math.min(a, b), Math.max(a, b)), Scale.RATIO);
    }

    /**
     * The distribution Beta(a, b). After x events in n trials, a is the prior's first shape plus x, and b its second plus n
     * - x.
     *
     * @throws IllegalArgumentException unless both shapes are positive and finite
     */
    public static BetaPosterior of(double a, double b) {
        if (!Bounds.POSITIVE.contains(a) || !Bounds.POSITIVE.contains(b)) {
            throw new IllegalArgumentException("Beta shapes must be positive, not " + a + " and " + b);
        }
        return new BetaPosterior(a, b);
    }

    @Override
    public double quantile(double probability) {
        return mirrored ? 1 - leaningLeft.quantile(1 - probability) : leaningLeft.quantile(probability);
    }

    @Override
    public double probabilityBelow(double x) {
        return mirrored ? 1 - leaningLeft.probabilityBelow(1 - x) : leaningLeft.probabilityBelow(x);
    }

    @Override
    public Interval interval(double level, IntervalKind kind) {
        Interval interval = leaningLeft.interval(level, kind);
        return mirrored ? new Interval(1 - interval.upper(), 1 - interval.lower()) : interval;
    }

    @Override
    public double coverage(double length, IntervalKind kind) {
        return leaningLeft.coverage(length, kind);
    }

    /** As {@link Posterior#gain}, but only for a density with one peak: at least one shape must be 1 or more. */
    @Override
    public double gain(double widthLoss, IntervalKind kind) {
        return leaningLeft.gain(widthLoss, kind);
    }

    @Override
    public double variance() {
        return leaningLeft.variance();
    }

    /** The distribution of log p, for a at most b. */
    private static final class LogBeta implements LogDensity {
        private final double a;
        private final double b;
        private final double logBeta;

        LogBeta(double a, double b) {
            this.a = a;
            this.b = b;
            logBeta = Beta.logBeta(a, b);
        }

        @Override
        public Point at(double z) {
            if (z >= 0) {
                return Point.ABOVE;
            }
            double p = Math.exp(z);
            double q = -Math.expm1(z);
            double density = Math.exp(a * z + (b - 1) * Math.log1p(-p) - logBeta);
            double cdf = p < 1e-300 ? density / a : Beta.regularizedBeta(p, a, b);
            return new Point(cdf, density, density * (a - (b - 1) * p / q));
        }

        @Override
        public Interval range() {
            return new Interval(centre() - 9 * spread() - 30 / a, 0);
        }

        @Override
        public double centre() {
            return Math.log(a / (a + b));
        }

        @Override
        public double spread() {
            return Math.sqrt(b / (a * (a + b + 1)));
        }

        @Override
        public double noise() {
            return 1e-14 / spread();
        }

        @Override
        public boolean fallsFromStart() {
            return a <= 1;
        }

        @Override
        public double variance(Scale scale) {
            return a * b / ((a + b) * (a + b) * (a + b + 1));
        }
    }
}
