package org.samplesize.core.power;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.sampling.Binomials;

/**
 * A yes-or-no trait in two groups of fixed size. Each share p stands beside its q = 1 - p, so that neither loses digits.
 *
 * @param difference p1 - p2
 */
public record TwoProportions(double p1, double q1, double p2, double q2, double difference) {
    /** From the share with the trait in each group. */
    public static TwoProportions of(double first, double second) {
        return new TwoProportions(first, 1 - first, second, 1 - second, first - second);
    }

    /** From the second group's share, and the odds ratio of the first against it. */
    public static TwoProportions ofOddsRatio(double oddsRatio, double second) {
        double scale = 1 - second + second * oddsRatio;
        return new TwoProportions(
                second * oddsRatio / scale,
                (1 - second) / scale,
                second,
                1 - second,
                second * (1 - second) * (oddsRatio - 1) / scale);
    }

    /** The expected table, as shares of all subjects: with and without the trait in the first group, then in the second. */
    public TwoByTwo shares(double ratio) {
        double first = 1 / (1 + ratio);
        double second = ratio * first;
        return new TwoByTwo(first * p1, first * q1, second * p2, second * q2);
    }

    /** The least of the four expected counts in a study of this size. */
    public double smallestCell(StudySize size) {
        return Math.min(size.first() * Math.min(p1, q1), size.second() * Math.min(p2, q2));
    }

    /** Fleiss's formula: the pooled variance under the null hypothesis, and each group's own under the alternative. */
    public Signal signal(double ratio) {
        TwoByTwo table = shares(ratio);
        double pooled = (table.a() + table.c()) * (table.b() + table.d()) * reciprocals(ratio);
        double separate = p1 * q1 / table.cases() + p2 * q2 / table.controls();
        return new Signal(Math.abs(difference), Math.sqrt(pooled), Math.sqrt(separate), 0);
    }

    /** The same for the test with Yates's continuity correction. */
    public Signal correctedSignal(double ratio) {
        Signal plain = signal(ratio);
        return new Signal(plain.effect(), plain.nullSd(), plain.sd(), reciprocals(ratio) / 2);
    }

    /** The table of one simulated study. */
    public TwoByTwo draw(StudySize size, UniformRandomProvider random) {
        double a = (double) Binomials.draw(size.first(), p1, random);
        double c = (double) Binomials.draw(size.second(), p2, random);
        return new TwoByTwo(a, size.first() - a, c, size.second() - c);
    }

    private static double reciprocals(double ratio) {
        return (1 + ratio) + (1 + ratio) / ratio;
    }
}
