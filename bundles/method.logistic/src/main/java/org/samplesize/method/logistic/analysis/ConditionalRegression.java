package org.samplesize.method.logistic.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.samplesize.core.conditional.ExactFit;
import org.samplesize.core.conditional.ExpectedLikelihood;
import org.samplesize.core.conditional.Likelihood;
import org.samplesize.core.conditional.NewtonFit;
import org.samplesize.core.conditional.ObservedLikelihood;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.regression.Rows;

/** Conditional logistic regression, on sets of one case and so many controls. */
record ConditionalRegression(int controlsEach) implements Regression {

    /** A fit to expected shares stops at a step that changes no log odds by this much. */
    private static final double SETTLED = 1e-6;

    @Override
    public int intercepts() {
        return 0;
    }

    /** The fit starts from the ordinary regression's slopes, which are the answer itself if the model holds. */
    @Override
    public NewtonFit limit(Rows shares, int columns, double heldSlope) {
        double[] ordinary =
                new OrdinaryRegression().limit(shares, columns, heldSlope).estimates();
        // With one column, many rows are equal. They are merged first, since the integral's cost goes with the number
        // of rows.
        NewtonFit fit = at(
                shares,
                Arrays.copyOfRange(ordinary, 1, ordinary.length),
                heldSlope,
                used -> new ExpectedLikelihood(used.columns().size() > 1 ? used : used.merged(), controlsEach));
        for (int steps = 0; !(fit.change() < SETTLED); steps++) {
            if (steps == MOST_STEPS) {
                throw Regression.separated();
            }
            fit = fit.next();
        }
        return fit;
    }

    @Override
    public double fallInDeviance(Rows shares, NewtonFit full, NewtonFit reduced, double heldSlope) {
        return Math.max(0, reduced.deviance() - full.deviance());
    }

    /**
     * The study's rows must come in this order: each set's case, and then the controls, set by set. The count in a case's row
     * is the number of sets that are just like that case's.
     */
    @Override
    public Fitter fitter(Rows study) {
        SetMembership membership = SetMembership.even(study.size() / (controlsEach + 1), controlsEach + 1);
        List<double[]> columns = new ArrayList<>();
        for (double[] column : study.columns()) {
            columns.add(bySet(column, membership.sets()));
        }
        Rows arranged = study.withColumns(columns);
        return (coefficients, heldSlope) -> at(
                arranged,
                coefficients,
                heldSlope,
                used -> ObservedLikelihood.ofDrawn(membership, used.columns(), set -> study.cases()[set]));
    }

    @Override
    public double workPerRow(int columns) {
        return 24 + columns * (columns + 3.0) / 2;
    }

    private static NewtonFit at(
            Rows rows, double[] coefficients, double heldSlope, Function<Rows, Likelihood> likelihood) {
        if (heldSlope == 0) {
            return ExactFit.at(
                    likelihood.apply(rows.withColumns(rows.columns().subList(0, coefficients.length))), coefficients);
        }
        return ExactFit.at(likelihood.apply(rows).holdingLastAt(heldSlope), coefficients);
    }

    /** Puts each case before its own controls, and measures the values from the case's. */
    private double[] bySet(double[] column, int sets) {
        double[] values = new double[column.length];
        for (int control = 0; control < controlsEach; control++) {
            for (int set = 0; set < sets; set++) {
                values[set * (controlsEach + 1) + 1 + control] =
                        column[sets + set * controlsEach + control] - column[set];
            }
        }
        return values;
    }
}
