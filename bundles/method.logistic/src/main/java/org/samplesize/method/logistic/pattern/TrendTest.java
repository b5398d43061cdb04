package org.samplesize.method.logistic.pattern;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.regression.Rows;

/** Cochran and Armitage's test. The score gives the dose from the first column. */
public record TrendTest(DoubleUnaryOperator score) implements RowsTest {

    @Override
    public Expected expect(Rows shares) {
        ScoreSums sums = sums(shares);
        return new Expected(sums.signal(0), sums.excess());
    }

    @Override
    public Predicate<Rows> rejects(Rows shares, int noise, Rejection test, double sign) {
        return study -> test.rejects(sign * sums(study).z(0));
    }

    @Override
    public Rows terms(Rows shares) {
        return Codings.crude(score).apply(shares);
    }

    @Override
    public int df() {
        return 1;
    }

    @Override
    public double workPerRow(int columns) {
        return 30;
    }

    private ScoreSums sums(Rows rows) {
        double[] doses = new double[rows.size()];
        Arrays.setAll(doses, i -> score.applyAsDouble(rows.column(0)[i]));
        return ScoreSums.of(doses, rows.cases(), rows.controls());
    }
}
