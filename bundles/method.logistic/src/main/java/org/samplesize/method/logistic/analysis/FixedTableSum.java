package org.samplesize.method.logistic.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.samplesize.core.power.BinomialMasses;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;

/** The real power of any test of one 2x2 table with fixed numbers of cases and controls, found by testing every likely table. */
final class FixedTableSum {
    /** Tables less likely than this share of alpha are left out. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double WORK_PER_TABLE = 2000;

    private FixedTableSum() {}

    /** Gives {@link ExactSum#NONE} for a study that is not such a table. */
    static ExactSum of(Analysis analysis, Expected data, StudySize size, Rejection test) {
        if (data.rows().size() != 2 || size.second() == 0) {
            return ExactSum.NONE;
        }
        TwoProportions exposed = Expected.exposed(data.rows());
        double tables = BinomialMasses.span(size.cases(), exposed.p1(), exposed.q1())
                * BinomialMasses.span(size.controls(), exposed.p2(), exposed.q2());
        return new ExactSum(WORK_PER_TABLE * tables, () -> {
            Predicate<List<Rows>> rejects = analysis.decision(data, new Analysis.Draws(size, 0, 2), test)
                    .rejects();
            BinomialMasses cases = new BinomialMasses(size.cases(), exposed.p1(), exposed.q1());
            BinomialMasses controls = new BinomialMasses(size.controls(), exposed.p2(), exposed.q2());
            double sum = 0;
            for (long a = cases.first(); a < cases.end(); a++) {
                for (long c = controls.first(); c < controls.end(); c++) {
                    double chance = cases.at(a) * controls.at(c);
                    if (chance > NEGLIGIBLE * test.alpha()
                            && rejects.test(List.of(new Rows(
                                    data.rows().columns(), counts(a, size.cases()), counts(c, size.controls()))))) {
                        sum += chance;
                    }
                }
            }
            return sum;
        });
    }

    private static double[] counts(long exposed, long total) {
        return new double[] {(double) (total - exposed), (double) exposed};
    }
}
