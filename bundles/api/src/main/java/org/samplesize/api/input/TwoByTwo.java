package org.samplesize.api.input;

import java.util.List;

/** Exposed cases (a), unexposed cases (b), exposed controls (c) and unexposed controls (d). */
public record TwoByTwo(double a, double b, double c, double d) {
    public TwoByTwo plus(TwoByTwo other) {
        return new TwoByTwo(a + other.a, b + other.b, c + other.c, d + other.d);
    }

    public double cases() {
        return a + b;
    }

    public double controls() {
        return c + d;
    }

    public List<Double> cells() {
        return List.of(a, b, c, d);
    }
}
