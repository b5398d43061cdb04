package org.samplesize.core.counts;

import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/** Fisher's exact test of a 2x2 table, against a null hypothesis of this odds ratio. */
public record ExactTableTest(double nullOddsRatio) {

    private static final double WORK_PER_TABLE = 12;

    /** The chance that the test rejects, summed over every table with these fixed group sizes. */
    public ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        CountDistribution firstCounts = CountDistribution.binomial(size.first(), truth.p1(), truth.q1());
        CountDistribution secondCounts = CountDistribution.binomial(size.second(), truth.p2(), truth.q2());
        return new ExactSum((firstCounts.span() + secondCounts.span()) * work(truth, size), () -> {
            CountDistribution.Masses first = firstCounts.masses();
            CountDistribution.Masses second = secondCounts.masses();
            double chance = 0;
            for (long total = first.first() + second.first(); total < first.end() + second.end() - 1; total++) {
                AcceptedCounts accepted = accepted(margins(size, (double) total), test);
                long end = Math.min(first.end(), total - second.first() + 1);
                for (long a = Math.max(first.first(), total - second.end() + 1); a < end; a++) {
                    chance += accepted.holds(a) ? 0 : first.at(a) * second.at(total - a);
                }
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
        double exposed = size.first() * truth.p1() + size.second() * truth.p2();
        long smallerGroup = Math.min(size.first(), size.second());
        // The smaller group's share of exposed subjects under the null hypothesis sets how many counts are likely.
        TwoByTwo fitted = margins(size, exposed).fitted();
        double share = (size.first() <= size.second() ? fitted.a() : fitted.c()) / smallerGroup;
        return WORK_PER_TABLE
                * (20
                        + CountDistribution.binomial(smallerGroup, share, Math.max(0, 1 - share))
                                .span());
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
