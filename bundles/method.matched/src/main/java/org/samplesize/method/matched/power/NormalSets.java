package org.samplesize.method.matched.power;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Gammas;
import org.samplesize.core.tilt.Tilts;

/**
 * Matched sets whose controls are standard normal, and whose case is higher by delta. A set of M controls has v = M / (M + 1).
 * With D the case less its controls' mean, its score is v D and its information is (v D^2 + their sum of squares) / (M + 1).
 */
public record NormalSets(double delta, SetSizes sizes) {

    private static final double WORK_PER_SIZE = 150;

    /**
     * The power by the delta method, as {@link CorrectedPower} has it for levels. With a = mean score / mean information,
     * the variance is that of score - a information / 2.
     */
    public Signal corrected() {
        double mean = delta * sizes.mean(NormalSets::v);
        double information = sizes.mean(this::information);
        double a = mean / information;
        double squares = sizes.mean(m -> v(m) * (Math.pow(1 - a * delta / (m + 1), 2) + a * a / (2 * (m + 1)))
                + Math.pow(v(m) * delta - information(m) * a / 2, 2));
        return CorrectedPower.signal(mean, information, squares - mean * mean / 4);
    }

    /** Lachin's formula, which takes the score's variance to be the same as under the null hypothesis. */
    public Signal lachin() {
        double v = sizes.mean(NormalSets::v);
        return CorrectedPower.signal(v * delta, v, v);
    }

    /** Simulates a study. The sets of each size are drawn as their sums, so the cost does not grow with their number. */
    public Trial trial(long sets, Rejection test) {
        return new Trial(WORK_PER_SIZE * sizes.sizes().size(), random -> {
            double[] counts = sizes.draw(sets, random);
            ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
            Gammas gammas = new Gammas(random);
            double score = 0;
            double information = 0;
            for (int i = 0; i < counts.length; i++) {
                int m = sizes.sizes().get(i).controls();
                if (counts[i] > 0) {
                    double z = delta * Math.sqrt(counts[i] * v(m)) + normal.sample();
                    double freedom = counts[i] * m - 1;
                    score += z * Math.sqrt(counts[i] * v(m));
                    information += (z * z + (freedom > 0 ? 2 * gammas.gamma(freedom / 2) : 0)) / (m + 1);
                }
            }
            return test.rejects(score / Math.sqrt(information));
        });
    }

    /**
     * Importance sampling, for a significance level too small for plain simulation. The sets must have one size. With no
     * effect the standardised score z is standard normal, and a tilt moves its mean to t, which multiplies its density by
     * exp(t z - t^2 / 2).
     */
    public TiltedTrial tilted(long sets, Rejection test) {
        if (!sizes.equals(SetSizes.even(sizes.most()))) {
            return TiltedTrial.NONE;
        }
        double contrasts = (double) sets * sizes.most();
        int reach = Tilts.reach(test.alpha(), 1);
        List<Integer> means = IntStream.rangeClosed(-reach, reach).boxed().toList();
        return new TiltedTrial(means.size(), WORK_PER_SIZE * means.size(), tilt -> random -> {
            double z = means.get(tilt)
                    + ZigguratSampler.NormalizedGaussian.of(random).sample();
            double otherSquares = contrasts > 1 ? 2 * new Gammas(random).gamma((contrasts - 1) / 2) : 0;
            return test.rejects(z * Math.sqrt(contrasts / (z * z + otherSquares)))
                    ? Tilts.weight(means, t -> t * z - t * t / 2.0)
                    : 0;
        });
    }

    private double information(int m) {
        return v(m) * (1 + delta * delta / (m + 1));
    }

    private static double v(int m) {
        return m / (m + 1.0);
    }
}
