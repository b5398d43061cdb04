package org.samplesize.core.counts;

import java.util.function.ToDoubleFunction;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/**
 * A test of two independent counts, whose chance of rejecting is summed in one pass over each count.
 *
 * @param statistic it is standard normal under the null hypothesis, rises with the first count and falls with the second
 */
public record TwoCounts(CountDistribution first, CountDistribution second, Statistic statistic) {
    /** A test's statistic for one outcome. It is 0, and never NaN, for an outcome that cannot be tested. */
    @FunctionalInterface
    public interface Statistic {
        double z(long first, long second);
    }

    /** The test of a 2x2 table whose groups have fixed sizes. The counts are those with the trait in each group. */
    public static TwoCounts ofTable(TwoProportions truth, StudySize size, ToDoubleFunction<TwoByTwo> statistic) {
        return new TwoCounts(
                CountDistribution.binomial(size.first(), truth.p1(), truth.q1()),
                CountDistribution.binomial(size.second(), truth.p2(), truth.q2()),
                (a, c) -> statistic.applyAsDouble(new TwoByTwo(
                        (double) a, (double) (size.first() - a), (double) c, (double) (size.second() - c))));
    }

    /**
     * The chance that the test rejects, summed over every pair of counts.
     *
     * @param workPerCount the cost of about two evaluations of the statistic, in the units of {@link Trial}
     */
    public ExactSum sum(Rejection test, double workPerCount) {
        return new ExactSum(workPerCount * (first.span() + second.span()), () -> {
            CountDistribution.Masses firsts = first.masses();
            CountDistribution.Masses seconds = second.masses();
            return (test.looks(1) ? tail(firsts, seconds, test, 1) : 0)
                    + (test.looks(-1) ? tail(firsts, seconds, test, -1) : 0);
        });
    }

    /**
     * The chance of rejecting above (side 1) or below (side -1). The first count, a, is walked towards that tail. A second
     * count, c, that rejects with one a rejects with every later a too, so the total chance of the rejecting c is carried
     * from each a to the next.
     */
    private double tail(CountDistribution.Masses firsts, CountDistribution.Masses seconds, Rejection test, int side) {
        long c = side > 0 ? seconds.first() : seconds.end() - 1;
        double rejecting = 0;
        double chance = 0;
        for (long i = 0; i < firsts.end() - firsts.first(); i++) {
            long a = side > 0 ? firsts.first() + i : firsts.end() - 1 - i;
            while (c >= seconds.first() && c < seconds.end() && side * statistic.z(a, c) > test.critical()) {
                rejecting += seconds.at(c);
                c += side;
            }
            chance += firsts.at(a) * rejecting;
        }
        return chance;
    }
}
