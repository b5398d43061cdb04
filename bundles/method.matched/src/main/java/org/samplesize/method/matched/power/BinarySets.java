package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.Signal;

/**
 * Matched sets with a binary exposure, listed by their make-ups, which are their numbers of exposed and unexposed members.
 * Only the discordant make-ups are listed, since no other set adds anything to a test.
 */
public record BinarySets(List<MakeUp> makeUps, double oddsRatio) {

    /** The sets that have so many exposed and unexposed members, with their share of all sets. */
    public record MakeUp(int exposed, int unexposed, double share) {

        /** The chance that the case is among the exposed members. */
        public double caseExposed(double oddsRatio) {
            return exposed * oddsRatio / (exposed * oddsRatio + unexposed);
        }

        public double caseUnexposed(double oddsRatio) {
            return unexposed / (exposed * oddsRatio + unexposed);
        }
    }

    /** The make-ups of a population that has two levels. */
    public static BinarySets of(SetDistribution population) {
        List<MakeUp> makeUps = new ArrayList<>();
        for (SetSizes.Size size : population.sizes().sizes()) {
            double[] byExposed = new double[size.controls() + 1];
            new KindsOfSet(population, size.controls())
                    .expect((chance, caseLevel, members, present, count) -> byExposed[members[1]] += chance);
            for (int exposed = 1; exposed <= size.controls(); exposed++) {
                if (size.share() * byExposed[exposed] > 0) {
                    makeUps.add(new MakeUp(exposed, size.controls() + 1 - exposed, size.share() * byExposed[exposed]));
                }
            }
        }
        return new BinarySets(makeUps, population.oddsRatio(1));
    }

    /** Whether every discordant set is a pair. */
    boolean arePairs() {
        return makeUps.size() == 1 && makeUps.get(0).exposed() + makeUps.get(0).unexposed() == 2;
    }

    public double discordantShare() {
        return Math.min(1, makeUps.stream().mapToDouble(MakeUp::share).sum());
    }

    /** The power of the score test against any odds ratio, by the delta method as in {@link CorrectedPower}. */
    public PowerFunction corrected(PlannedAnalysis test) {
        double margin = test.nullOddsRatio();
        // No set's squared score is more than this many times its information.
        double mostEach = makeUps.stream()
                .mapToDouble(each -> each.caseExposed(margin) / each.caseUnexposed(margin))
                .map(odds -> Math.max(odds, 1 / odds))
                .max()
                .orElse(0);
        return CorrectedPower.bounded(signal(margin), mostEach, discordantShare(), test);
    }

    /**
     * The signal of the score test. It follows from a set's mean score mu, its mean information J, and the variance W of
     * (score - information * mu / (2 J)).
     */
    Signal signal(double nullOddsRatio) {
        double mean = 0;
        double information = 0;
        for (MakeUp each : makeUps) {
            mean += each.share() * meanScore(each, nullOddsRatio);
            information += each.share() * variance(each, nullOddsRatio);
        }
        double squares = 0;
        for (MakeUp each : makeUps) {
            double centre = meanScore(each, nullOddsRatio) - variance(each, nullOddsRatio) * mean / (2 * information);
            squares += each.share() * (variance(each, oddsRatio) + centre * centre);
        }
        return CorrectedPower.signal(mean, information, squares - mean * mean / 4);
    }

    /** The case's chance of being exposed, less that under the null hypothesis. This form is exactly 0 at the null hypothesis. */
    private double meanScore(MakeUp makeUp, double nullOddsRatio) {
        return makeUp.caseExposed(oddsRatio) * makeUp.caseUnexposed(nullOddsRatio) * (1 - nullOddsRatio / oddsRatio);
    }

    private static double variance(MakeUp makeUp, double ratio) {
        return makeUp.caseExposed(ratio) * makeUp.caseUnexposed(ratio);
    }
}
