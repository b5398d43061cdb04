package org.samplesize.method.matched.power;

import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;

/**
 * Matched pairs with a binary exposure.
 *
 * @param caseOnly the share of all pairs in which the case alone is exposed
 * @param controlOnly the share in which the control alone is exposed
 */
public record Pairs(double caseOnly, double controlOnly) {

    private static final double WORK_PER_COUNT = 15;

    /** The pairs of a population that has two levels, and at most one control in a set. */
    static Pairs of(SetDistribution population) {
        double usable = population.sizes().usable();
        return new Pairs(
                usable * population.caseShare(1) * population.controlShare(0, 1),
                usable * population.caseShare(0) * population.controlShare(1, 0));
    }

    /**
     * McNemar's test against any odds ratio. For a number of discordant pairs, it says at which numbers of exposed cases it
     * rejects.
     *
     * @param sign 1 if the statistic is to rise with the exposed cases, and -1 if it is to fall
     */
    public static LongFunction<LongPredicate> scoreTest(double nullOddsRatio, double sign, Rejection test) {
        return pairs -> {
            double scale = sign / Math.sqrt(pairs * nullOddsRatio);
            return exposed -> test.rejects((exposed - nullOddsRatio * (pairs - exposed)) * scale);
        };
    }

    /**
     * The chance that a test rejects, summed over the number of discordant pairs, and then over the exposed cases among
     * those.
     */
    public ExactSum sum(long sets, LongFunction<LongPredicate> test) {
        CountDistribution discordant = CountDistribution.binomial(sets, discordant(), 1 - discordant());
        double counts = discordant.span()
                * exposedCases((long) (sets * discordant()) + 10).span();
        return new ExactSum(WORK_PER_COUNT * counts, () -> {
            CountDistribution.Masses pairs = discordant.masses();
            double chance = 0;
            for (long n = Math.max(1, pairs.first()); n < pairs.end(); n++) {
                chance += pairs.at(n) * exposedCases(n).masses().chanceThat(test.apply(n));
            }
            return chance;
        });
    }

    private CountDistribution exposedCases(long pairs) {
        return CountDistribution.binomial(pairs, caseOnly / discordant(), controlOnly / discordant());
    }

    private double discordant() {
        return Math.min(1, caseOnly + controlOnly);
    }
}
