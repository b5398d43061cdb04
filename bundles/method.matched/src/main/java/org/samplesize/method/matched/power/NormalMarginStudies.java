package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.tilt.Tilts;

/**
 * Simulated studies of a normal exposure, which are put to the score test against a margin. Controls are standard normal, and a
 * case is higher by the true log odds ratio.
 *
 * @param nullSlope the null hypothesis's log odds ratio per standard deviation
 */
public record NormalMarginStudies(double nullSlope, SetSizes sizes, long sets, Rejection test) {

    private static final double WORK_PER_SUBJECT = 25;
    private static final double WORK_PER_TILTED_SUBJECT = 10;
    private static final double MOST_SUBJECTS = 1e7;

    /** For each tilt, the mean that it gives the test's statistic, as a multiple of the critical value. */
    private static final List<Double> SHARES_OF_THE_CRITICAL_VALUE = List.of(-1.2, -0.85, 0.0, 0.85, 1.2);

    /** Draws every member of every set, at this true log odds ratio per standard deviation. */
    public Trial trial(double delta) {
        return new Trial(work(), random -> rejects(draw(delta, random)));
    }

    /**
     * Importance sampling, for a significance level too small for plain simulation. A tilt keeps each set's members as the null
     * hypothesis draws them, and chooses the case among them afresh, at a slope on either side of where the test begins to
     * reject.
     */
    public TiltedTrial tilted() {
        // This is only roughly the study's information, but any tilts give an unbiased estimate.
        double information =
                sets * sizes.mean(controls -> controls / (controls + 1.0)) / (1 + nullSlope * nullSlope / 2);
        List<Double> slopes = SHARES_OF_THE_CRITICAL_VALUE.stream()
                .map(share -> nullSlope + share * test.critical() / Math.sqrt(information))
                .toList();
        return new TiltedTrial(
                slopes.size(), work() + WORK_PER_TILTED_SUBJECT * slopes.size() * subjects(), tilt -> random -> {
                    List<double[]> study = draw(nullSlope, random);
                    study.forEach(members -> chooseCase(members, slopes.get(tilt), random));
                    if (!rejects(study)) {
                        return 0;
                    }
                    double underNull = logLikelihood(study, nullSlope);
                    return Tilts.weight(slopes, slope -> logLikelihood(study, slope) - underNull);
                });
    }

    private double subjects() {
        return sets * sizes.mean(controls -> controls + 1);
    }

    private double work() {
        return subjects() > MOST_SUBJECTS ? Double.POSITIVE_INFINITY : WORK_PER_SUBJECT * (1 + subjects());
    }

    /** Each set is an array of its members' exposures, with the case's first. */
    private List<double[]> draw(double delta, UniformRandomProvider random) {
        double[] counts = sizes.draw(sets, random);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<double[]> study = new ArrayList<>();
        for (int size = 0; size < counts.length; size++) {
            for (int set = 0; set < counts[size]; set++) {
                double[] members = new double[sizes.sizes().get(size).controls() + 1];
                Arrays.setAll(members, member -> normal.sample());
                members[0] += delta;
                study.add(members);
            }
        }
        return study;
    }

    private boolean rejects(List<double[]> study) {
        double score = 0;
        double information = 0;
        for (double[] members : study) {
            WeightedSet set = weighted(members, nullSlope);
            score += set.score(members[0]);
            information += set.information();
        }
        return information > 0 && test.rejects(score / Math.sqrt(information));
    }

    /** Moves one member to the front, each with a chance in proportion to exp(slope x). */
    private static void chooseCase(double[] members, double slope, UniformRandomProvider random) {
        double left = random.nextDouble() * weighted(members, slope).total();
        int chosen = -1;
        while (left >= 0 && chosen < members.length - 1) {
            left -= LogisticFitter.odds(slope * members[++chosen]);
        }
        double first = members[0];
        members[0] = members[chosen];
        members[chosen] = first;
    }

    private static double logLikelihood(List<double[]> study, double slope) {
        double sum = 0;
        for (double[] members : study) {
            sum += slope * members[0] - Math.log(weighted(members, slope).total());
        }
        return sum;
    }

    private static WeightedSet weighted(double[] members, double slope) {
        WeightedSet set = WeightedSet.empty(slope);
        for (double x : members) {
            set = set.with(x);
        }
        return set;
    }
}
