package org.samplesize.method.sequential.rule;

/** The precision at which a study stops. */
public sealed interface StoppingTarget {
    /** The boundary is multiplied by this, so that a variance exactly on it stops the study however the two were rounded. */
    double TIE = 1 + 1e-12;

    /** The stopping boundary: the largest variance that ends a study of this size. */
    double boundary(long total);

    default boolean isMet(Evidence evidence) {
        return evidence.varianceAtMost(boundary(evidence.total()) * TIE);
    }

    /**
     * Stops when the variance V is at most c n, for n subjects at a cost of c each. In large samples that minimises V + c
     * n.
     */
    record Cost(double perSubject) implements StoppingTarget {
        @Override
        public double boundary(long total) {
            return perSubject * (double) total;
        }
    }

    /** Stops when the variance is at most the square of the wanted standard error. */
    record StandardError(double wanted) implements StoppingTarget {
        @Override
        public double boundary(long total) {
            return wanted * wanted;
        }
    }

    /**
     * Stops by Chen's (2000) rule n >= z^2 K / d^2, where d is the wanted half-width and K / n the variance at the best
     * share of cases. That rule alone would stop a lopsided study with a far wider interval than it claims, so the study's
     * own half-width must also be within a factor {@link #LEEWAY} of d.
     */
    record HalfWidth(double wanted, double z) implements StoppingTarget {
        public static final double LEEWAY = 1.02;

        @Override
        public double boundary(long total) {
            return wanted * wanted / (z * z);
        }

        @Override
        public boolean isMet(Evidence evidence) {
            double boundary = boundary(evidence.total()) * TIE;
            return evidence.varianceAtMost(boundary * LEEWAY * LEEWAY) && evidence.bestSplitVariance() <= boundary;
        }
    }
}
