package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.conditional.NewtonFit;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.InformationMatrix;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;

/** Logistic regression with an intercept, on subjects who are independent. */
final class OrdinaryRegression implements Regression {

    /** A fit to expected shares stops at a gain this small, so that it is exact to rounding even for a rare exposure. */
    private static final double SETTLED = 1e-19;

    @Override
    public int intercepts() {
        return 1;
    }

    @Override
    public NewtonFit limit(Rows shares, int columns, double heldSlope) {
        GroupedFit start = heldSlope == 0
                ? GroupedFit.near(shares, columns)
                : at(shares, Arrays.copyOf(GroupedFit.near(shares, columns + 1).estimates(), columns + 1), heldSlope);
        return new Fit(start.climbed(SETTLED, MOST_STEPS).orElseThrow(Regression::separated));
    }

    /** At the larger model's maximum, the fall in deviance is twice the divergence between the two fits, row by row. */
    @Override
    public double fallInDeviance(Rows shares, NewtonFit full, NewtonFit reduced, double heldSlope) {
        double[] with = GroupedFit.logOdds(shares, full.estimates());
        double[] without =
                MathArrays.ebeAdd(GroupedFit.logOdds(shares, reduced.estimates()), offsets(shares, heldSlope));
        double sum = 0;
        for (int i = 0; i < with.length; i++) {
            // The divergence is the same with the outcomes swapped, and the rarer one keeps its digits.
            double gap = with[i] > 0 ? with[i] - without[i] : without[i] - with[i];
            sum += (shares.cases()[i] + shares.controls()[i])
                    * divergence(1 / (1 + LogisticFitter.odds(Math.abs(with[i]))), gap);
        }
        return Math.max(0, 2 * sum);
    }

    @Override
    public Fitter fitter(Rows study) {
        return (coefficients, heldSlope) -> new Fit(at(study, coefficients, heldSlope));
    }

    @Override
    public double workPerRow(int columns) {
        return 12 + (columns + 1.0) * (columns + 1.0) / 4;
    }

    private static GroupedFit at(Rows rows, double[] coefficients, double heldSlope) {
        return heldSlope == 0
                ? GroupedFit.at(rows, coefficients)
                : GroupedFit.at(rows, coefficients, offsets(rows, heldSlope));
    }

    private static double[] offsets(Rows rows, double heldSlope) {
        return MathArrays.scale(heldSlope, rows.column(rows.columns().size() - 1));
    }

    /**
     * The Kullback-Leibler divergence from a chance p to one whose log odds are higher by the gap. For a small gap the usual
     * formula would subtract nearly equal numbers, so its series is used.
     */
    private static double divergence(double p, double gap) {
        double variance = p * (1 - p);
        if (Math.abs(gap) < 1e-3) {
            return variance * gap * gap * (1.0 / 2 + gap * ((1 - 2 * p) / 6 + gap * (1 - 6 * variance) / 24));
        }
        double rise = p * (LogisticFitter.odds(gap) - 1);
        return (Math.abs(rise) < 1e-5 ? rise * (1 - rise / 2) : Math.log(1 + rise)) - p * gap;
    }

    private record Fit(GroupedFit fit) implements NewtonFit {
        @Override
        public NewtonFit next() {
            return new Fit(fit.next());
        }

        @Override
        public double[] estimates() {
            return fit.estimates();
        }

        @Override
        public double change() {
            return fit.change();
        }

        @Override
        public double decrement() {
            return fit.decrement();
        }

        @Override
        public double deviance() {
            return fit.deviance();
        }

        @Override
        public InformationMatrix information() {
            return fit.information();
        }
    }
}
