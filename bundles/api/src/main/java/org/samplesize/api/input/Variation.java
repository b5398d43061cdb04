package org.samplesize.api.input;

/** The scale on which an assumed number is varied, to ask what happens if it is wrong. */
public enum Variation {
    /** A share or a risk: its odds are multiplied. */
    ODDS,
    /** A ratio: its logarithm is multiplied, so that an effect keeps its direction. A ratio of 1 is itself multiplied. */
    LOGARITHM,
    /** An amount: it is multiplied. */
    AMOUNT;

    /** The value after it is varied by a positive factor on this scale. A factor of 1 leaves it as it is. */
    public double apply(double value, double factor) {
        return switch (this) {
            case ODDS -> value * factor / (1 - value + value * factor);
            case LOGARITHM -> value == 1 ? factor : Math.pow(value, factor);
            case AMOUNT -> value * factor;
        };
    }
}
