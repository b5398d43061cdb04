package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.conditional.ExpectedLikelihood;
import org.samplesize.core.conditional.Likelihood;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.Signal;
import org.samplesize.core.regression.Rows;

/**
 * The power of the score test against a margin, in sets whose controls are standard normal and whose case is higher by delta.
 * As in {@link CorrectedPower}, it follows from a set's mean score mu and information J, and the variance W of (score -
 * information * mu / (2 J)). The first two are integrals, and W is taken over sets that are drawn with a fixed seed. An
 * instance keeps those sets, so two threads must not share it.
 */
public final class NormalMarginPower {

    /**
     * The largest odds ratio per standard deviation, true or null. Far beyond it, the information is lost in the integral's
     * error.
     */
    public static final double STEEPEST = 50;

    private static final int DRAWN_SETS = 50_000;

    /** The lattice for the integrals runs this many standard deviations beyond the means of the cases and the controls. */
    private static final double REACH = 8.5;

    private final double nullSlope;

    /** The drawn sets do not depend on delta, so they are kept for as long as the same sizes are asked about. */
    private SetSizes drawnSizes = new SetSizes(List.of());

    private final double[] caseNoise = new double[DRAWN_SETS];
    private final WeightedSet[] controls = new WeightedSet[DRAWN_SETS];

    /** The slope is the null hypothesis's log odds ratio per standard deviation. */
    public NormalMarginPower(double nullSlope) {
        this.nullSlope = nullSlope;
    }

    public Signal at(double delta, SetSizes sizes) {
        Rows lattice = lattice(delta);
        double mean = 0;
        double information = 0;
        for (SetSizes.Size size : sizes.sizes()) {
            Likelihood.Point expected = new ExpectedLikelihood(lattice, size.controls()).at(new double[] {nullSlope});
            mean += size.share() * expected.score()[0];
            information += size.share() * expected.information()[0][0];
        }
        draw(sizes);
        double[] parts = new double[DRAWN_SETS];
        for (int i = 0; i < DRAWN_SETS; i++) {
            WeightedSet set = controls[i].with(delta + caseNoise[i]);
            parts[i] = set.score(delta + caseNoise[i]) - set.information() * mean / (2 * information);
        }
        // The drawn sets all keep a control. The other sets add 0, and so only dilute the mean and the mean square.
        double average = StatUtils.sum(parts) / DRAWN_SETS * sizes.usable();
        double variance = StatUtils.sumSq(parts) / DRAWN_SETS * sizes.usable() - average * average;
        return CorrectedPower.signal(mean, information, variance);
    }

    /**
     * The normal densities of the cases and the controls at evenly spaced exposures. A sum over these is the trapezoid rule.
     * Its step shrinks as the null slope grows, which keeps the error negligible.
     */
    private Rows lattice(double delta) {
        double step = 0.5 / Math.max(1, Math.abs(nullSlope));
        double first = Math.min(0, delta) - REACH;
        double[] x = IntStream.rangeClosed(0, (int) ((Math.abs(delta) + 2 * REACH) / step))
                .mapToDouble(i -> first + i * step)
                .toArray();
        return new Rows(List.of(x), densities(x, delta), densities(x, 0));
    }

    private static double[] densities(double[] x, double mean) {
        return Arrays.stream(x)
                .map(value -> Math.exp(-(value - mean) * (value - mean) / 2))
                .toArray();
    }

    /**
     * Draws the sets, unless they were last drawn for these sizes. Each number of controls gets its share of {@link
     * #DRAWN_SETS}.
     */
    private void draw(SetSizes sizes) {
        if (sizes.equals(drawnSizes)) {
            return;
        }
        drawnSizes = sizes;
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(new SplittableRandom(1)::nextLong);
        int drawn = 0;
        double share = 0;
        for (SetSizes.Size size : sizes.sizes()) {
            share += size.share() / sizes.usable();
            for (; drawn < Math.round(share * DRAWN_SETS); drawn++) {
                caseNoise[drawn] = normal.sample();
                WeightedSet set = WeightedSet.empty(nullSlope);
                for (int control = 0; control < size.controls(); control++) {
                    set = set.with(normal.sample());
                }
                controls[drawn] = set;
            }
        }
    }
}
