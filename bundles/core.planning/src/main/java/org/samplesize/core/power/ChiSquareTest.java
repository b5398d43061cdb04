package org.samplesize.core.power;

import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.counts.TwoCounts;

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
        return TwoCounts.ofTable(truth, size, this::z).sum(test, WORK_PER_COUNT);
    }
}
