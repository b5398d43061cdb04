package org.samplesize.core.power;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** What one subject adds to the noncentrality of a chi-square test on several degrees of freedom. */
public record Noncentrality(double each, int df) implements PowerFunction {

    @Override
    public double at(long units, Rejection test) {
        return power(units * each, ChiSquare.critical(test.alpha(), df));
    }

    @Override
    public OptionalDouble units(double power, Rejection test) {
        double critical = ChiSquare.critical(test.alpha(), df);
        if (power(0, critical) >= power) {
            return OptionalDouble.of(0);
        }
        double certain = Math.pow(Math.sqrt(critical) + 10, 2);
        return OptionalDouble.of(new BrentSolver(1e-12, 1e-12, 0)
                        .solve(1000, total -> power(total, critical) - power, 0, certain)
                / each);
    }

    private double power(double total, double critical) {
        return ChiSquareSum.above(List.of(new ChiSquareSum.Term(1, df, total)), critical);
    }
}
