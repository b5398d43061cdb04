package org.samplesize.core.power;

import org.samplesize.api.input.TwoByTwo;

/** The chi-square test of a 2x2 table. A table with an empty margin does not reject. */
public enum ChiSquareTest {
    /** Pearson's test, without a correction. */
    PEARSON(0),

    /** With Yates's continuity correction. */
    YATES(0.5);

    private static final double WORK_PER_COUNT = 60;

    private final double correction;

    ChiSquareTest(double correction) {
        this.correction = correction;
    }

    /** The root of the statistic, positive if the trait is commoner in the first group. */
    public double z(TwoByTwo table) {
        double total = table.cases() + table.controls();
        double cross = table.a() * table.d() - table.b() * table.c();
        double margins = table.cases() * table.controls() * (table.a() + table.c()) * (table.b() + table.d());
        return margins == 0
                ? 0
                : Math.signum(cross) * Math.max(0, Math.abs(cross) - correction * total) * Math.sqrt(total / margins);
    }

    /** The chance that the test rejects, summed over every table with these fixed group sizes. */
    public ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        return new ExactSum(WORK_PER_COUNT * (truth.firstSpan(size) + truth.secondSpan(size)), () -> {
            BinomialMasses first = truth.firstCounts(size);
            BinomialMasses second = truth.secondCounts(size);
            return (test.looks(1) ? tail(first, second, size, test, 1) : 0)
                    + (test.looks(-1) ? tail(first, second, size, test, -1) : 0);
        });
    }

    /**
     * The chance of rejecting on one side. With a and c the counts with the trait in the first and the second group, the
     * statistic rises with a and falls with c. So as a moves towards the tail, the counts c that reject only gain members,
     * and one pass over each group will do.
     */
    private double tail(BinomialMasses first, BinomialMasses second, StudySize size, Rejection test, int side) {
        long c = side > 0 ? second.first() : second.end() - 1;
        double rejecting = 0;
        double chance = 0;
        for (long i = 0; i < first.end() - first.first(); i++) {
            long a = side > 0 ? first.first() + i : first.end() - 1 - i;
            while (c >= second.first() && c < second.end() && side * z(table(a, c, size)) > test.critical()) {
                rejecting += second.at(c);
                c += side;
            }
            chance += first.at(a) * rejecting;
        }
        return chance;
    }

    private static TwoByTwo table(long a, long c, StudySize size) {
        return new TwoByTwo((double) a, (double) (size.first() - a), (double) c, (double) (size.second() - c));
    }
}
