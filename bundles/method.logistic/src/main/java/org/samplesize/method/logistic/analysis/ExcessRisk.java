package org.samplesize.method.logistic.analysis;

import java.math.BigDecimal;
import org.samplesize.method.logistic.study.OddsRatios;
import org.samplesize.method.logistic.study.Term;

/**
 * The relative excess risk due to interaction, J - B - G + 1, and Wald's test of it. J is the joint odds ratio, and B and G
 * are those of the exposure and the gene alone.
 */
public final class ExcessRisk {
    private ExcessRisk() {}

    /**
     * The joint odds ratio B + G - 1 at which the effects add. It is found in decimals, so that typing it gives exactly no
     * effect.
     */
    public static double additiveJoint(double exposure, double gene) {
        return BigDecimal.valueOf(exposure)
                .add(BigDecimal.valueOf(gene))
                .subtract(BigDecimal.ONE)
                .doubleValue();
    }

    /** The interaction odds ratio at which the effects add. */
    public static double none(OddsRatios effects) {
        double joint = additiveJoint(effects.exposure(), effects.gene());
        return OddsRatios.fromJoint(effects.exposure(), effects.gene(), joint).interaction();
    }

    public static double of(OddsRatios effects) {
        return effects.exposure() * effects.gene() * (effects.interaction() - none(effects));
    }

    /** The estimate from a table. */
    public static double of(Cells cells) {
        return oddsRatio(cells, 3) - oddsRatio(cells, 1) - oddsRatio(cells, 2) + 1;
    }

    /** By the delta method. For counts it is the estimate's variance, and for shares n times that. */
    public static double variance(Cells cells) {
        double b = oddsRatio(cells, 1);
        double g = oddsRatio(cells, 2);
        double j = oddsRatio(cells, 3);
        return part(cells, 0, j - b - g) + part(cells, 1, b) + part(cells, 2, g) + part(cells, 3, j);
    }

    /** An empty cell leaves no finite standard error, which counts as no evidence. */
    public static double wald(Cells counts) {
        if (counts.smallest(Term.INTERACTION) == 0) {
            return 0;
        }
        return of(counts) / Math.sqrt(variance(counts));
    }

    private static double part(Cells cells, int cell, double weight) {
        return weight * weight * (1 / cells.cases(cell) + 1 / cells.controls(cell));
    }

    private static double oddsRatio(Cells cells, int cell) {
        return cells.cases(cell) / cells.controls(cell) * (cells.controls(0) / cells.cases(0));
    }
}
