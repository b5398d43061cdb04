package org.samplesize.method.matched.power;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.samplesize.core.counts.AcceptedCounts;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.counts.CountPair;
import org.samplesize.core.counts.Threshold;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Binomials;
import org.samplesize.core.tilt.Tilts;

/**
 * Matched pairs with a binary exposure.
 *
 * @param caseOnly the share of all pairs in which the case alone is exposed
 * @param controlOnly the share in which the control alone is exposed
 */
public record Pairs(double caseOnly, double controlOnly) {

    private static final double WORK_PER_COUNT = 15;
    private static final double WORK_PER_STUDY = 300;

    /** The pairs of which this share is discordant. */
    public static Pairs of(double discordant, double oddsRatio) {
        return new Pairs(discordant * oddsRatio / (1 + oddsRatio), discordant / (1 + oddsRatio));
    }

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

    /** The chance that {@link #scoreTest} rejects. */
    public ExactSum scoreSum(long sets, double nullOddsRatio, double sign, Rejection test) {
        LongFunction<LongPredicate> byPairs = scoreTest(nullOddsRatio, sign, test);
        return sum(sets, test, () -> pairs -> {
            LongPredicate rejects = byPairs.apply(pairs);
            long centre = (long) (pairs * nullOddsRatio / (1 + nullOddsRatio));
            return new AcceptedCounts(
                    Threshold.first(0, centre, rejects.negate()), Threshold.first(centre + 1, pairs, rejects) - 1);
        });
    }

    /** The chance that the exact McNemar test rejects. */
    ExactSum exactSum(long sets, double nullOddsRatio, Rejection test) {
        Pairs none = of(discordant(), nullOddsRatio);
        return sum(sets, test, () -> {
            CountPair underNull = CountPair.underNull(
                    CountDistribution.poisson(sets * none.caseOnly),
                    CountDistribution.poisson(sets * none.controlOnly),
                    test);
            return pairs -> underNull
                    .accepted(pairs)
                    .orElseGet(() ->
                            AcceptedCounts.of(none.exposedCases(pairs).masses(AcceptedCounts.negligible(test)), test));
        });
    }

    /**
     * Sums over the number of discordant pairs, and then over the exposed cases among those. Given that number, the two kinds
     * of discordant pair are distributed as two Poisson counts are given their total, which lets one {@link CountPair} serve
     * every number.
     *
     * @param rule prepares the function that gives the accepted numbers of exposed cases for each number of discordant pairs
     */
    private ExactSum sum(long sets, Rejection test, Supplier<LongFunction<AcceptedCounts>> rule) {
        CountDistribution discordant = CountDistribution.binomial(sets, discordant(), 1 - discordant());
        double counts = discordant.span()
                * exposedCases((long) (sets * discordant()) + 10).span();
        return new ExactSum(WORK_PER_COUNT * counts, () -> {
            CountDistribution.Masses pairs = discordant.masses();
            CountPair kinds = CountPair.of(
                    CountDistribution.poisson(sets * caseOnly), CountDistribution.poisson(sets * controlOnly), test);
            LongFunction<AcceptedCounts> accepted = rule.get();
            double chance = 0;
            for (long n = Math.max(1, pairs.first()); n < pairs.end(); n++) {
                double rejecting = kinds.chanceOfRejecting(n, accepted);
                chance += rejecting > 0 ? pairs.at(n) * rejecting / kinds.chanceOf(n) : 0;
            }
            return chance;
        });
    }

    /** The same pairs as a list of one make-up. */
    public BinarySets asSets() {
        return new BinarySets(List.of(new BinarySets.MakeUp(1, 1, discordant())), caseOnly / controlOnly);
    }

    /** Simulated studies, for when the sum is too long. */
    public Trial trial(long sets, LongFunction<LongPredicate> test) {
        return new Trial(WORK_PER_STUDY, random -> {
            long pairs = Binomials.draw(sets, discordant(), random);
            return pairs > 0 && test.apply(pairs).test(Binomials.draw(pairs, caseOnly / discordant(), random));
        });
    }

    /**
     * Importance sampling, for a significance level too small for plain simulation. A tilt keeps the discordant pairs, and moves
     * the log odds that their case is the one exposed by a whole number of standard errors.
     */
    public TiltedTrial tilted(long sets, LongFunction<LongPredicate> test, double alpha) {
        double exposed = caseOnly / discordant();
        double standardError = 1 / Math.sqrt(sets * exposed * controlOnly);
        int reach = Tilts.reach(alpha, 1);
        List<Double> shifts = IntStream.rangeClosed(-reach, reach)
                .mapToObj(distance -> distance * standardError)
                .toList();
        return new TiltedTrial(shifts.size(), WORK_PER_STUDY * shifts.size(), tilt -> random -> {
            long pairs = Binomials.draw(sets, discordant(), random);
            long count =
                    Binomials.draw(pairs, caseOnly / (caseOnly + controlOnly * Math.exp(-shifts.get(tilt))), random);
            return pairs > 0 && test.apply(pairs).test(count)
                    ? Tilts.weight(shifts, shift -> count * shift - pairs * Math.log1p(exposed * Math.expm1(shift)))
                    : 0;
        });
    }

    private CountDistribution exposedCases(long pairs) {
        return CountDistribution.binomial(pairs, caseOnly / discordant(), controlOnly / discordant());
    }

    private double discordant() {
        return Math.min(1, caseOnly + controlOnly);
    }
}
