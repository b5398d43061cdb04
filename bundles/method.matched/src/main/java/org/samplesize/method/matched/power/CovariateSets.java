package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.LogisticFitter;

/**
 * Simulated matched sets with a normal exposure and one covariate, which explains a share R^2 of the exposure's variance and has
 * no effect of its own. The exposure is R z + sqrt(1 - R^2) e, where z is the covariate and e the rest. Both are standard normal
 * in controls, and a case is higher in each by that multiple of delta. The score test of the exposure given z is that of e.
 */
public record CovariateSets(double delta, double rSquared, SetSizes sizes) {
    private static final double WORK_PER_SUBJECT = 100;
    private static final double MOST_SUBJECTS = 1e7;
    private static final int MOST_STEPS = 25;
    /**
     * The fit of the covariate ends at a step this short. The efficient score corrects for what is then left of its
     * coefficient.
     */
    private static final double SETTLED = 0.02;

    /** Draws every member of every set, and fits the covariate by conditional logistic regression. */
    public Trial trial(long sets, Rejection test) {
        double subjects = sets * sizes.mean(controls -> controls + 1);
        return new Trial(
                subjects > MOST_SUBJECTS ? Double.POSITIVE_INFINITY : WORK_PER_SUBJECT * subjects,
                random -> test.rejects(z(draw(sets, random))));
    }

    /** Draws a study. Each set is an array of z and e for its case, and then for each control. */
    private List<double[]> draw(long sets, UniformRandomProvider random) {
        double[] counts = sizes.draw(sets, random);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<double[]> study = new ArrayList<>();
        for (int size = 0; size < counts.length; size++) {
            for (int set = 0; set < counts[size]; set++) {
                double[] members = new double[2 * (sizes.sizes().get(size).controls() + 1)];
                Arrays.setAll(members, i -> normal.sample());
                members[0] += delta * Math.sqrt(rSquared);
                members[1] += delta * Math.sqrt(1 - rSquared);
                study.add(members);
            }
        }
        return study;
    }

    /**
     * The score statistic of the exposure. It is NaN, which does not reject, if the covariate alone separates the cases
     * from their controls.
     */
    private double z(List<double[]> study) {
        double slope = delta * Math.sqrt(rSquared);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Sums sums = new Sums();
            for (double[] members : study) {
                sums.add(members, slope);
            }
            double step = sums.scoreZ / sums.zz;
            if (Math.abs(step) < SETTLED) {
                return (sums.scoreE - sums.ze * step) / Math.sqrt(sums.ee - sums.ze * sums.ze / sums.zz);
            }
            slope += Math.max(-1, Math.min(1, step));
        }
        return Double.NaN;
    }

    /** The scores of z and e, and their information matrix, where z has some coefficient and e has none. */
    private static final class Sums {
        double scoreZ;
        double scoreE;
        double zz;
        double ze;
        double ee;

        /** Adds one set. Its members' values are measured from the case's, whose weight is therefore 1. */
        void add(double[] members, double slope) {
            double total = 1;
            double sumZ = 0;
            double sumE = 0;
            double sumZz = 0;
            double sumZe = 0;
            double sumEe = 0;
            for (int i = 2; i < members.length; i += 2) {
                double z = members[i] - members[0];
                double e = members[i + 1] - members[1];
                double weight = LogisticFitter.odds(slope * z);
                total += weight;
                sumZ += weight * z;
                sumE += weight * e;
                sumZz += weight * z * z;
                sumZe += weight * z * e;
                sumEe += weight * e * e;
            }
            scoreZ -= sumZ / total;
            scoreE -= sumE / total;
            zz += (sumZz - sumZ * sumZ / total) / total;
            ze += (sumZe - sumZ * sumE / total) / total;
            ee += (sumEe - sumE * sumE / total) / total;
        }
    }
}
