package org.samplesize.core.counts;

import java.util.Optional;
import java.util.function.LongFunction;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/** Fisher's exact test of a 2x2 table, against a null hypothesis of this odds ratio. */
public record ExactTableTest(double nullOddsRatio) {

    private static final double WORK_PER_TABLE = 12;
    private static final double MOST_COUNTS_PER_TOTAL = 20;

    /** The chance that the test rejects, summed over every table with these fixed group sizes. */
    public ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        CountDistribution firstCounts = CountDistribution.binomial(size.first(), truth.p1(), truth.q1());
        CountDistribution secondCounts = CountDistribution.binomial(size.second(), truth.p2(), truth.q2());
        double totals = firstCounts.span() + secondCounts.span();
        return new ExactSum(totals * work(truth, size), () -> {
            CountPair counts = CountPair.of(firstCounts, secondCounts, test);
            Optional<CountPair> underNull = underNull(truth, size, test, totals);
            LongFunction<AcceptedCounts> accepted = total -> underNull
                    .flatMap(pair -> pair.accepted(total))
                    .orElseGet(() -> accepted(margins(size, (double) total), test));
            double chance = 0;
            for (long total = counts.leastTotal(); total <= counts.mostTotal(); total++) {
                chance += counts.chanceOfRejecting(total, accepted);
            }
            return chance;
        });
    }

    /** Whether the test rejects for this table of whole counts. */
    public boolean rejects(TwoByTwo table, Rejection test) {
        return !accepted(FixedMargins.of(table, nullOddsRatio), test).holds((long) table.a());
    }

    /** The cost of testing one table, in the units of {@link Trial}. */
    public double work(TwoProportions truth, StudySize size) {

        long smallerGroup = Math.min(size.first(), size.second());
        // The smaller group's share of exposed subjects under the null hypothesis sets how many counts are likely.
        TwoByTwo fitted = fitted(truth, size);
        double share = (size.first() <= size.second() ? fitted.a() : fitted.c()) / smallerGroup;
        return WORK_PER_TABLE
                * (20
                        + CountDistribution.binomial(smallerGroup, share, Math.max(0, 1 - share))
                                .span());
    }

    /**
     * The two groups' counts with the null odds ratio and the true mean total. The result is empty if listing them would be more
     * work than it saves on so many totals.
     */
    private Optional<CountPair> underNull(TwoProportions truth, StudySize size, Rejection test, double totals) {
        TwoByTwo fitted = fitted(truth, size);
        CountDistribution first = binomial(size.first(), nullOddsRatio * fitted.c(), fitted.d());
        CountDistribution second = binomial(size.second(), fitted.c(), fitted.d());
        return first.span() + second.span() <= MOST_COUNTS_PER_TOTAL * totals
                ? Optional.of(CountPair.underNull(first, second, test))
                : Optional.empty();
    }

    /** The exposed among n subjects, whose odds of exposure are {@code exposed} to {@code unexposed}. */
    private static CountDistribution binomial(long n, double exposed, double unexposed) {
        return CountDistribution.binomial(n, exposed / (exposed + unexposed), unexposed / (exposed + unexposed));
    }

    /** The table with the null odds ratio that has the true mean number of exposed subjects. */
    private TwoByTwo fitted(TwoProportions truth, StudySize size) {
        return margins(size, size.first() * truth.p1() + size.second() * truth.p2())
                .fitted();
    }

    private FixedMargins margins(StudySize size, double exposed) {
        return new FixedMargins(
                (double) size.first(),
                (double) size.second(),
                exposed,
                Math.max(0, size.total() - exposed),
                nullOddsRatio);
    }

    private static AcceptedCounts accepted(FixedMargins margins, Rejection test) {
        return AcceptedCounts.of(margins.distribution().masses(AcceptedCounts.negligible(test)), test);
    }
}
