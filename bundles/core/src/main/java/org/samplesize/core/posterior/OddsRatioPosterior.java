package org.samplesize.core.posterior;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.TwoByTwo;

/**
 * The exact posterior of an odds ratio psi under beta or Dirichlet priors. For the posterior cells (A, B, C, D), which
 * are prior plus data, psi = G_A G_D / (G_B G_C) with independent gamma variables of those shapes.
 *
 * <p>Probabilities are good to about 1e-9 in the far tails and 1e-12 elsewhere. A lower end that is negligible beside
 * the upper end is given as 0.
 */
public final class OddsRatioPosterior {
    /**
     * The range of cells that a method should accept. It has a lower bound because the time to compute a posterior grows as
     * the inverse of the smallest cell.
     */
    public static final Bounds CELLS = Bounds.from(0.01, 1e9);

    /** The least probability on one side of 1 that leaves a cut posterior four good digits. */
    public static final double LEAST_CUT_MASS = 1e-6;

    private final LogDensity logOddsRatio;

    private OddsRatioPosterior(LogDensity logOddsRatio) {
        this.logOddsRatio = logOddsRatio;
    }

    /**
     * The posterior for these cells, each of which is the prior's cell plus the data's.
     *
     * @throws IllegalArgumentException if a cell is not finite, or is below the lower end of {@link #CELLS}
     */
    public static OddsRatioPosterior of(TwoByTwo cells) {
        return ofShapes(new double[] {cells.a(), cells.d()}, new double[] {cells.b(), cells.c()});
    }

    /**
     * The distribution of a product of independent gamma variables over another such product, as for a ratio of odds
     * ratios.
     *
     * @param numerator the shapes of the variables that are multiplied
     * @param denominator the shapes of those by which they are divided
     * @throws IllegalArgumentException if a shape is not finite, or is below the lower end of {@link #CELLS}
     */
    public static OddsRatioPosterior ofShapes(double[] numerator, double[] denominator) {
        for (double[] shapes : List.of(numerator, denominator)) {
            for (double shape : shapes) {
                if (!(shape >= CELLS.lower() && Double.isFinite(shape))) {
                    throw new IllegalArgumentException("A cell must be at least " + CELLS.lower() + ", not " + shape);
                }
            }
        }
        return new OddsRatioPosterior(new LogGammaSum(numerator.clone(), denominator.clone()));
    }

    /** The posterior of psi itself, or of its natural logarithm. */
    public Posterior on(Scale scale) {
        return new ScaledPosterior(logOddsRatio, scale);
    }

    /** The density of the log odds ratio. */
    public double densityOfLog(double logValue) {
        return logOddsRatio.at(logValue).density();
    }

    /** The posterior probability that psi is above 1. */
    public double probabilityAboveOne() {
        return 1 - logOddsRatio.at(0).cdf();
    }

    /**
     * The posterior given that psi lies on one side of 1. Its {@link Posterior#variance} throws
     * {@link UnsupportedOperationException}.
     *
     * @param keepAbove true for the side above 1, and false for the side below
     * @return nothing if that side has less probability than {@link #LEAST_CUT_MASS}
     */
    public Optional<OddsRatioPosterior> cutAtOne(boolean keepAbove) {
        CutDensity cut = new CutDensity(logOddsRatio, keepAbove);
        return cut.mass() < LEAST_CUT_MASS ? Optional.empty() : Optional.of(new OddsRatioPosterior(cut));
    }
}
