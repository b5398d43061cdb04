package org.samplesize.method.logistic.study;

import java.math.BigDecimal;
import java.math.MathContext;

/** The odds ratios B, G and K of two factors: logit P(case) = ln A + x ln B + z ln G + x z ln K, for exposure x and gene z. */
public record OddsRatios(double exposure, double gene, double interaction) {
    /** K = joint / (B G), in decimal arithmetic: in doubles, 1.8 / (1.5 * 1.2) is not 1. */
    public static OddsRatios fromJoint(double exposure, double gene, double joint) {
        BigDecimal separate = BigDecimal.valueOf(exposure).multiply(BigDecimal.valueOf(gene));
        BigDecimal interaction = BigDecimal.valueOf(joint).divide(separate, MathContext.DECIMAL128);
        return new OddsRatios(exposure, gene, interaction.doubleValue());
    }

    /** The odds ratio of having both factors against having neither. */
    public double joint() {
        return exposure * gene * interaction;
    }

    /** The odds ratio of a cell against the first. The four cells are neither factor, exposure only, gene only, and both. */
    public double inCell(int cell) {
        return switch (cell) {
            case 0 -> 1;
            case 1 -> exposure;
            case 2 -> gene;
            default -> joint();
        };
    }

    /** The log odds ratio of someone with gene score z and exposure x. */
    public double logAt(double z, double x) {
        return x * Math.log(exposure) + z * Math.log(gene) + x * z * Math.log(interaction);
    }

    public double of(Term term) {
        return switch (term) {
            case INTERACTION -> interaction;
            case EXPOSURE -> exposure;
            case GENE -> gene;
        };
    }

    public OddsRatios with(Term term, double oddsRatio) {
        return switch (term) {
            case INTERACTION -> new OddsRatios(exposure, gene, oddsRatio);
            case EXPOSURE -> new OddsRatios(oddsRatio, gene, interaction);
            case GENE -> new OddsRatios(exposure, oddsRatio, interaction);
        };
    }
}
