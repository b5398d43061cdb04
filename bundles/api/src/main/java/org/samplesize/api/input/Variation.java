package org.samplesize.api.input;

/** The scale on which an assumed number is varied, to ask what happens if it is wrong. */
public enum Variation {
    /** A share or a risk: its odds are multiplied. */
    ODDS,
    /** A ratio: its logarithm is multiplied, so that an effect keeps its direction. A ratio of 1 is itself multiplied. */
    LOGARITHM,
    /** An amount: it is multiplied. */
    AMOUNT,
    /**
     * One of two inputs of which only the difference counts, such as two means. A method must mark exactly two. The one that
     * is declared first is varied, by multiplying its distance from the other.
     */
    DIFFERENCE;

    /**
     * The value after it is varied by a positive factor on this scale. For a {@link #DIFFERENCE}, pass the distance between
     * the two inputs as the value. A factor of 1 leaves it as it is.
     */
    public double apply(double value, double factor) {
        return switch (this) {
            case ODDS -> value * factor / (1 - value + value * factor);
            case LOGARITHM -> value == 1 ? factor : Math.pow(value, factor);
            case AMOUNT, DIFFERENCE -> value * factor;
        };
    }
}
