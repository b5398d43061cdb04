package org.samplesize.method.sequential.rule;

/** The precision at which a study stops. */
public sealed interface StoppingTarget {
    /** A tie stops the study, whichever way it was rounded. */
    double TIE = 1 + 1e-12;

    /** The stopping boundary: the largest variance that ends a study of this size. */
    double boundary(long total);

    default boolean isMet(Evidence evidence) {
        return evidence.varianceAtMost(boundary(evidence.total()) * TIE);
    }

    /** V <= c n, which minimises V + c n in large samples. */
    record Cost(double perSubject) implements StoppingTarget {
        @Override
        public double boundary(long total) {
            return perSubject * (double) total;
        }
    }

    /** V <= s^2. This is the cost rule with c = s^4 / G, where the running U_n stands for the unknown G. */
    record StandardError(double wanted) implements StoppingTarget {
        @Override
        public double boundary(long total) {
            return wanted * wanted;
        }
    }

    /**
     * Chen's n >= z^2 K(r_hat) / d^2. That takes the study to be split at its best, and would stop a lopsided one with
     * a far wider interval than it claims. So the study's own half-width must also be within {@link #LEEWAY} of d.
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
