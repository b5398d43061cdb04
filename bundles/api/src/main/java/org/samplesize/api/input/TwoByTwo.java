package org.samplesize.api.input;

import java.util.List;

/** Exposed cases (a), unexposed cases (b), exposed controls (c) and unexposed controls (d). */
public record TwoByTwo(double a, double b, double c, double d) {
    /** The sum cell by cell, as of a prior and the data. */
    public TwoByTwo plus(TwoByTwo other) {
        return new TwoByTwo(a + other.a, b + other.b, c + other.c, d + other.d);
    }

    /** The total of the cases, a + b. */
    public double cases() {
        return a + b;
    }

    /** The total of the controls, c + d. */
    public double controls() {
        return c + d;
    }

    /** The cells in the order a, b, c, d. */
    public List<Double> cells() {
        return List.of(a, b, c, d);
    }
}
