package org.samplesize.core.sampling;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Posterior;

/**
 * A posterior known through draws. The best-placed intervals are windows of the sorted draws (Chen and Shao, 1999).
 * Choosing the best window flatters it: from 5,000 draws the shortest 95% window is about 0.5% too short.
 */
public final class SortedDraws implements Posterior {
    private final double[] sorted;

    private SortedDraws(double[] sorted) {
        this.sorted = sorted;
    }

    /**
     * Sorts a copy of the draws.
     *
     * @throws IllegalArgumentException if there are fewer than two, or one is NaN
     */
    public static SortedDraws of(double[] draws) {
        if (draws.length < 2) {
            throw new IllegalArgumentException("At least two draws are needed");
        }
        return new SortedDraws(BucketSort.sorted(draws));
    }

    /**
     * The quantile interpolated at rank p (J + 1/4) + 3/8 among the J draws, which is nearly unbiased. The usual rank 1 + p
     * (J - 1) would shrink intervals.
     */
    @Override
    public double quantile(double probability) {
        double index = Math.max(0, Math.min(sorted.length - 1, probability * (sorted.length + 0.25) - 0.625));
        int below = Math.min(sorted.length - 2, (int) index);
        return sorted[below] + (index - below) * (sorted[below + 1] - sorted[below]);
    }

    @Override
    public double probabilityBelow(double x) {
        return (double) Arrays.stream(sorted).filter(draw -> draw < x).count() / sorted.length;
    }

    @Override
    public Interval interval(double level, IntervalKind kind) {
        if (kind == IntervalKind.EQUAL_TAILED) {
            return new Interval(quantile((1 - level) / 2), quantile((1 + level) / 2));
        }
        int span = Math.min(sorted.length - 1, (int) (level * sorted.length + 1e-9));
        int best = 0;
        for (int i = 1; i + span < sorted.length; i++) {
            if (sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best]) {
                best = i;
            }
        }
        return new Interval(sorted[best], sorted[best + span]);
    }

    @Override
    public double coverage(double length, IntervalKind kind) {
        return kind == IntervalKind.HPD ? fullestWindow(length) : equalTailedCoverage(length);
    }

    private double fullestWindow(double length) {
        int most = 0;
        int start = 0;
        for (int end = 0; end < sorted.length; end++) {
            while (sorted[end] - sorted[start] > length) {
                start++;
            }
            most = Math.max(most, end - start + 1);
        }
        return (double) most / sorted.length;
    }

    /**
     * Of J draws, the order statistics i and J + 1 - i cover 1 - 2 i / (J + 1). This interpolates that coverage against the
     * distance between them.
     */
    private double equalTailedCoverage(double length) {
        int count = sorted.length;
        double outer = sorted[count - 1] - sorted[0];
        if (outer <= length) {
            return 1 - 2.0 * outer / length / (count + 1);
        }
        for (int i = 2; ; i++) {
            double inner = Math.max(0, sorted[count - i] - sorted[i - 1]);
            if (inner <= length) {
                return Math.max(0, 1 - 2 * (i - (length - inner) / (outer - inner)) / (count + 1));
            }
            outer = inner;
        }
    }

    @Override
    public double gain(double widthLoss, IntervalKind kind) {
        int count = sorted.length;
        double best = 0;
        double endingHere = 0;
        for (int i = 1; i < count; i++) {
            if (kind == IntervalKind.HPD) {
                endingHere = Math.max(0, endingHere + 1.0 / (count + 1) - widthLoss * (sorted[i] - sorted[i - 1]));
                best = Math.max(best, endingHere);
            } else if (2 * i <= count) {
                best = Math.max(best, 1 - 2.0 * i / (count + 1) - widthLoss * (sorted[count - i] - sorted[i - 1]));
            }
        }
        return best;
    }

    @Override
    public double variance() {
        return StatUtils.variance(sorted);
    }
}
