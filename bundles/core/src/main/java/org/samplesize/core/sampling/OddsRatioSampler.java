package org.samplesize.core.sampling;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.posterior.Scale;

/** Draws from the posterior that {@code OddsRatioPosterior} gives exactly. Not safe for several threads. */
public final class OddsRatioSampler {
    private final Gammas gammas;
    private final double[] numerator;
    private final double[] denominator;
    private final boolean mayUnderflow;

    /** Samples a product of independent gamma variables with the first shapes, over such a product with the second. */
    public OddsRatioSampler(double[] numerator, double[] denominator, UniformRandomProvider random) {
        gammas = new Gammas(random);
        this.numerator = numerator.clone();
        this.denominator = denominator.clone();
        mayUnderflow = DoubleStream.concat(Arrays.stream(numerator), Arrays.stream(denominator))
                .anyMatch(shape -> shape < 1);
    }

    /** Samples the odds ratio for these posterior cells, each of which is the prior's cell plus the data's. */
    public static OddsRatioSampler of(TwoByTwo cells, UniformRandomProvider random) {
        return new OddsRatioSampler(new double[] {cells.a(), cells.d()}, new double[] {cells.b(), cells.c()}, random);
    }

    /**
     * Makes this many independent draws on the scale. A ratio too large for a double is given as {@link Double#MAX_VALUE}.
     */
    public double[] draws(int count, Scale scale) {
        double[] draws = new double[count];
        for (int i = 0; i < count; i++) {
            if (mayUnderflow) {
                draws[i] = Math.min(Double.MAX_VALUE, scale.fromLog(logProduct(numerator) - logProduct(denominator)));
            } else {
                double ratio = product(numerator) / product(denominator);
                draws[i] = scale == Scale.RATIO ? ratio : Math.log(ratio);
            }
        }
        return draws;
    }

    private double product(double[] shapes) {
        double product = 1;
        for (double shape : shapes) {
            product *= gammas.gamma(shape);
        }
        return product;
    }

    private double logProduct(double[] shapes) {
        double sum = 0;
        for (double shape : shapes) {
            sum += gammas.logGamma(shape);
        }
        return sum;
    }
}
