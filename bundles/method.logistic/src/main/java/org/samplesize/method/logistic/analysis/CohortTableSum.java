package org.samplesize.method.logistic.analysis;

import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.power.BinomialMasses;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;

/**
 * The real power of Wald's test of one binary exposure, in a study of which only the total is fixed. A table with an empty cell
 * does not reject.
 *
 * @param shares the expected table, as shares of all subjects
 * @param nullSlope the log odds ratio of the null hypothesis
 */
record CohortTableSum(TwoByTwo shares, long total, double nullSlope, Rejection test) {
    private static final double WORK_PER_TABLE = 4;

    /** Sums over the number exposed, and within that over the cases among the exposed and among the rest. */
    ExactSum sum() {
        double exposed = shares.a() + shares.c();
        double unexposed = shares.b() + shares.d();
        double tables = BinomialMasses.span(total, exposed, unexposed)
                * BinomialMasses.span(
                        (long) Math.ceil(total * exposed) + 10, shares.a() / exposed, shares.c() / exposed)
                * BinomialMasses.span(
                        (long) Math.ceil(total * unexposed) + 10, shares.b() / unexposed, shares.d() / unexposed);
        return new ExactSum(WORK_PER_TABLE * tables, () -> {
            BinomialMasses sizes = new BinomialMasses(total, exposed, unexposed);
            double chance = 0;
            for (long size = Math.max(2, sizes.first()); size < Math.min(total - 1, sizes.end()); size++) {
                chance += sizes.at(size)
                        * rejecting(
                                new Group(size, shares.a(), shares.c()),
                                new Group(total - size, shares.b(), shares.d()));
            }
            return chance;
        });
    }

    private double rejecting(Group exposed, Group unexposed) {
        double threshold = test.critical() * test.critical();
        boolean above = test.looks(1);
        boolean below = test.looks(-1);
        double chance = 0;
        for (int i = 0; i < exposed.chances.length; i++) {
            double beside = 0;
            for (int j = 0; j < unexposed.chances.length; j++) {
                double estimate = exposed.logOdds[i] - unexposed.logOdds[j] - nullSlope;
                if (estimate * estimate > threshold * (exposed.variances[i] + unexposed.variances[j])
                        && (estimate > 0 ? above : below)) {
                    beside += unexposed.chances[j];
                }
            }
            chance += exposed.chances[i] * beside;
        }
        return chance;
    }

    /** Each likely number of cases in a group that leaves neither of its cells empty. */
    private static final class Group {
        final double[] chances;
        final double[] logOdds;
        final double[] variances;

        Group(long size, double caseShare, double controlShare) {
            BinomialMasses cases = new BinomialMasses(
                    size, caseShare / (caseShare + controlShare), controlShare / (caseShare + controlShare));
            long first = Math.max(1, cases.first());
            chances = new double[(int) Math.max(0, Math.min(size, cases.end()) - first)];
            logOdds = new double[chances.length];
            variances = new double[chances.length];
            for (int i = 0; i < chances.length; i++) {
                double count = (double) (first + i);
                chances[i] = cases.at(first + i);
                logOdds[i] = Math.log(count / (size - count));
                variances[i] = 1 / count + 1 / (size - count);
            }
        }
    }
}
