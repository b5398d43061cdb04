package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** The conditional log likelihood of some matched sets, as a function of the coefficients of their columns. */
public interface Likelihood {

    /**
     * The log likelihood at some coefficients, with its derivatives.
     *
     * @param information the lower triangle of the matrix, row by row
     */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared, and a list would slow every fit.
    record Point(double logLikelihood, double[] score, double[][] information) {

        /** The point for two groups of sets together, at the same coefficients. */
        Point plus(Point other) {
            double[][] sums = new double[information.length][];
            Arrays.setAll(sums, j -> MathArrays.ebeAdd(information[j], other.information[j]));
            return new Point(logLikelihood + other.logLikelihood, MathArrays.ebeAdd(score, other.score), sums);
        }
    }

    /** Evaluates the likelihood. There must be a coefficient for each of the {@link #columns}. */
    Point at(double[] coefficients);

    /**
     * The columns, each measured from a value near its middle. {@link ExactFit} uses them to find how much a step changes the
     * log odds.
     */
    List<double[]> columns();

    /** The likelihood of the other coefficients, when that of the last column is held at this value. */
    default Likelihood holdingLastAt(double value) {
        Likelihood whole = this;
        return new Likelihood() {
            @Override
            public Point at(double[] coefficients) {
                int free = coefficients.length;
                double[] all = Arrays.copyOf(coefficients, free + 1);
                all[free] = value;
                Point point = whole.at(all);
                return new Point(
                        point.logLikelihood(),
                        Arrays.copyOf(point.score(), free),
                        Arrays.copyOf(point.information(), free));
            }

            @Override
            public List<double[]> columns() {
                return whole.columns().subList(0, whole.columns().size() - 1);
            }
        };
    }
}
