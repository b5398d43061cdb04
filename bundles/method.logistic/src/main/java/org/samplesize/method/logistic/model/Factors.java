package org.samplesize.method.logistic.model;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The joint law of two binary factors, and the studies that arise from each reading of whom it describes. */
public final class Factors {
    private final double[] law;

    private Factors(double[] law) {
        this.law = law;
    }

    /** From the two prevalences and the odds ratio between the factors. */
    public static Factors of(double exposure, double gene, double association) {
        double q = (exposure + gene - 1) + association * (exposure - gene);
        double s = Math.sqrt(q * q + 4 * exposure * (1 - exposure) * association);
        // The odds of exposure without the gene solve a quadratic; each form of its root is stable for one sign of q.
        double without = q < 0 ? 2 * exposure / (s - q) : (q + s) / (2 * (1 - exposure) * association);
        double with = without * association;
        return new Factors(new double[] {
            (1 - gene) / (1 + without),
            (1 - gene) * without / (1 + without),
            gene / (1 + with),
            gene * with / (1 + with)
        });
    }

    /** The law describes the whole sample, in which those with neither factor have these odds of being a case. */
    public Cells cohort(OddsRatios effects, double baselineOdds) {
        double[] cases = new double[Cells.COUNT];
        double[] controls = new double[Cells.COUNT];
        for (int i = 0; i < Cells.COUNT; i++) {
            double odds = baselineOdds * effects.inCell(i);
            controls[i] = law[i] / (1 + odds);
            cases[i] = controls[i] * odds;
        }
        return new Cells(cases, controls);
    }

    /** The law describes the whole sample, which has this many controls per case. */
    public Cells inSample(OddsRatios effects, double ratio) {
        // ln(controls / cases) falls with ln A, and lies between the logarithms of 1 / (A r) in the four cells.
        double reach = 1
                + Math.abs(Math.log(effects.exposure()))
                + Math.abs(Math.log(effects.gene()))
                + Math.abs(Math.log(effects.interaction()));
        double centre = -Math.log(ratio);
        double logOdds = new BrentSolver(1e-15, 1e-15, 0)
                .solve(
                        10_000,
                        x -> Math.log(cohort(effects, Math.exp(x)).ratio() / ratio),
                        centre - reach,
                        centre + reach);
        return cohort(effects, Math.exp(logOdds));
    }

    /** The law describes the controls, of whom there are this many per case. */
    public Cells inControls(OddsRatios effects, double ratio) {
        double[] cases = new double[Cells.COUNT];
        Arrays.setAll(cases, i -> law[i] * effects.inCell(i));
        return new Cells(cases, law).atRatio(ratio);
    }
}
