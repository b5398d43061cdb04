package org.samplesize.core.power;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.design.Normal;

/** The distribution of a weighted sum of independent noncentral chi-squares, which no library of ours has. */
public final class ChiSquareSum {
    private static final double NEGLIGIBLE = 1e-16;
    private static final double RESCALE = 1e100;

    /** A weight above 0 times a chi-square with at least one degree of freedom. */
    public record Term(double weight, double df, double noncentrality) {}

    private ChiSquareSum() {}

    /**
     * P(sum &gt; x) by Ruben's series: a mixture of central chi-squares, scaled by the least weight beta, with
     * df + 2j degrees of freedom. It takes about x / (2 beta) terms, so the caller keeps the weights away from 0.
     */
    public static double above(List<Term> terms, double x) {
        if (terms.stream()
                .anyMatch(term ->
                        Normal.below(Math.sqrt(x / term.weight()) - Math.sqrt(term.noncentrality())) < NEGLIGIBLE)) {
            return 1;
        }
        double beta = terms.stream().mapToDouble(Term::weight).min().orElseThrow();
        double half = x / beta / 2;
        double shape = terms.stream().mapToDouble(Term::df).sum() / 2;
        double below = Gamma.regularizedGammaP(shape, half);
        // F(shape) - F(shape + 1), in logarithms because it starts far below the least double when x / beta is large.
        double logDrop = shape * Math.log(half) - half - Gamma.logGamma(shape + 1);
        Mixture mixture = new Mixture(terms, beta);
        double sum = 0;
        while (below > 0 && (shape < half || logDrop > Math.log(NEGLIGIBLE) - 10)) {
            sum += mixture.next() * below;
            below -= Math.exp(logDrop);
            shape++;
            logDrop += Math.log(half / shape);
        }
        return Math.max(0, 1 - sum);
    }

    /**
     * The mixture's weights c[j] = sum over l of b[j - l] c[l] / (2j), where b[n] sums df y^n + n ncp (1 - y) y^(n - 1)
     * over the terms and y = 1 - beta / weight. Both parts of b are geometric, so each c[j] takes one pass over the terms.
     */
    private static final class Mixture {
        private final List<Term> terms;
        private final double[] y;
        /** For each term, the sums of y^(n - 1) c[j - n] and of n y^(n - 1) c[j - n]. */
        private final double[] plain;

        private final double[] ramped;
        /** c[j] is kept as this times exp(logScale), since c[0] underflows at large noncentralities. */
        private double scaled = 1;

        private double logScale;
        private int j;

        Mixture(List<Term> terms, double beta) {
            this.terms = terms;
            y = terms.stream().mapToDouble(term -> 1 - beta / term.weight()).toArray();
            plain = new double[y.length];
            ramped = new double[y.length];
            logScale = terms.stream()
                    .mapToDouble(term -> (term.df() * Math.log(beta / term.weight()) - term.noncentrality()) / 2)
                    .sum();
        }

        double next() {
            double current = scaled * Math.exp(logScale);
            double sum = 0;
            for (int i = 0; i < y.length; i++) {
                plain[i] = scaled + y[i] * plain[i];
                ramped[i] = plain[i] + y[i] * ramped[i];
                sum += terms.get(i).df() * y[i] * plain[i] + terms.get(i).noncentrality() * (1 - y[i]) * ramped[i];
            }
            scaled = sum / (2.0 * ++j);
            if (scaled > RESCALE) {
                scaled /= RESCALE;
                MathArrays.scaleInPlace(1 / RESCALE, plain);
                MathArrays.scaleInPlace(1 / RESCALE, ramped);
                logScale += Math.log(RESCALE);
            }
            return current;
        }
    }
}
