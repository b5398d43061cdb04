package org.samplesize.core.conditional;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.samplesize.core.regression.LogisticFitter;

/**
 * What {@link ExactLikelihood} sums, for sets that each have one case. No recursion is then needed, and working column by
 * column is several times as quick. A member's chance of being the case is in proportion to exp(x'b). The score is the case's
 * x less the mean under those chances, and the information is the covariance.
 */
final class OneCaseLikelihood {

    private final int firstSubject;

    /** The place of each set's first member, and then the number of members. Places are counted from {@link #firstSubject}. */
    private final int[] starts;

    private final int[] casePlaces;
    private final double[] copies;

    /** For the sets from {@code firstSet} to before {@code endSet}, each of which counts as so many copies. */
    OneCaseLikelihood(SetMembership membership, int firstSet, int endSet, IntToDoubleFunction copiesOfSet) {
        firstSubject = membership.start(firstSet);
        starts = new int[endSet - firstSet + 1];
        casePlaces = new int[endSet - firstSet];
        copies = new double[endSet - firstSet];
        for (int set = 0; set < copies.length; set++) {
            starts[set + 1] = membership.start(firstSet + set + 1) - firstSubject;
            casePlaces[set] = membership.firstCase(firstSet + set) - firstSubject;
            copies[set] = copiesOfSet.applyAsDouble(firstSet + set);
        }
    }

    Likelihood.Point at(List<double[]> columns, double[] coefficients) {
        double[] chances = Columns.combined(columns, coefficients, firstSubject, firstSubject + starts[copies.length]);
        double logLikelihood = turnIntoChances(chances);
        double[] score = new double[coefficients.length];
        double[][] information = new double[score.length][];
        double[][] centred = new double[score.length][chances.length];
        double[] weighted = new double[chances.length];
        for (int j = 0; j < score.length; j++) {
            score[j] = centre(columns.get(j), chances, centred[j], weighted);
            information[j] = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                information[j][k] = Columns.product(weighted, centred[k]);
            }
        }
        return new Likelihood.Point(logLikelihood, score, information);
    }

    /** Replaces each member's x'b by its chance of being the case, and returns the log likelihood. */
    private double turnIntoChances(double[] members) {
        double logLikelihood = 0;
        for (int set = 0; set < copies.length; set++) {
            double ofCase = members[casePlaces[set]];
            double total = 0;
            for (int i = starts[set]; i < starts[set + 1]; i++) {
                double gap = members[i] - ofCase;
                members[i] = gap == 0 ? 1 : Math.exp(gap > LogisticFitter.EXTREME ? LogisticFitter.EXTREME : gap);
                total += members[i];
            }
            double each = 1 / total;
            for (int i = starts[set]; i < starts[set + 1]; i++) {
                members[i] *= each;
            }
            logLikelihood -= copies[set] * Math.log(total);
        }
        return logLikelihood;
    }

    /**
     * Fills {@code centred} with each value less its set's mean, and {@code weighted} with that times the member's chance and the
     * set's copies. Returns the column's score.
     */
    private double centre(double[] column, double[] chances, double[] centred, double[] weighted) {
        double score = 0;
        for (int set = 0; set < copies.length; set++) {
            int start = starts[set];
            int end = starts[set + 1];
            double mean = 0;
            for (int i = start; i < end; i++) {
                mean += chances[i] * column[firstSubject + i];
            }
            double count = copies[set];
            for (int i = start; i < end; i++) {
                double value = column[firstSubject + i] - mean;
                centred[i] = value;
                weighted[i] = count * chances[i] * value;
            }
            score += count * centred[casePlaces[set]];
        }
        return score;
    }
}
