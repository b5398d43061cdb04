package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.samplesize.core.regression.LogisticFitter;

/**
 * The conditional log likelihood of sets that each have one case, which is a quicker special case of {@link ExactLikelihood}.
 * A member's chance of being the case is in proportion to exp(x'b). The score is the case's x less the mean under those
 * chances, and the information is the covariance. Simulations spend most of their time here, so each loop runs over all
 * members at once: a loop over one small set costs more to start than to run.
 */
final class OneCaseLikelihood {

    private final int firstSubject;

    /** Each member's set. Members are counted from {@link #firstSubject}, and sets from the first that is summed. */
    private final int[] setOf;

    /** For each set, the member who is its case. */
    private final int[] caseOf;

    private final double[] copies;

    /** For the sets from {@code firstSet} to before {@code endSet}. Each counts as many times as {@code copiesOfSet} says. */
    OneCaseLikelihood(SetMembership membership, int firstSet, int endSet, IntToDoubleFunction copiesOfSet) {
        firstSubject = membership.start(firstSet);
        setOf = new int[membership.start(endSet) - firstSubject];
        caseOf = new int[endSet - firstSet];
        copies = new double[endSet - firstSet];
        for (int set = 0; set < copies.length; set++) {
            Arrays.fill(
                    setOf,
                    membership.start(firstSet + set) - firstSubject,
                    membership.start(firstSet + set + 1) - firstSubject,
                    set);
            caseOf[set] = membership.firstCase(firstSet + set) - firstSubject;
            copies[set] = copiesOfSet.applyAsDouble(firstSet + set);
        }
    }

    Likelihood.Point at(List<double[]> columns, double[] coefficients) {
        double[] chances = Columns.combined(columns, coefficients, firstSubject, firstSubject + setOf.length);
        double[] weights = new double[chances.length];
        double logLikelihood = weigh(chances, weights);
        double[] score = new double[coefficients.length];
        double[][] information = new double[score.length][];
        double[][] centred = new double[score.length][];
        double[] weighted = new double[chances.length];
        for (int j = 0; j < score.length; j++) {
            double[] column = centred(columns.get(j), chances);
            centred[j] = column;
            score[j] = sumOverCases(column);
            for (int i = 0; i < weighted.length; i++) {
                weighted[i] = weights[i] * column[i];
            }
            information[j] = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                information[j][k] = Columns.product(weighted, centred[k]);
            }
        }
        return new Likelihood.Point(logLikelihood, score, information);
    }

    /**
     * Replaces each member's x'b by its chance of being the case, fills {@code weights} with that chance times the set's
     * copies, and returns the log likelihood.
     */
    private double weigh(double[] members, double[] weights) {
        double[] totals = new double[copies.length];
        for (int i = 0; i < members.length; i++) {
            double gap = members[i] - members[caseOf[setOf[i]]];
            weights[i] = gap == 0 ? 1 : Math.exp(gap > LogisticFitter.EXTREME ? LogisticFitter.EXTREME : gap);
            totals[setOf[i]] += weights[i];
        }
        for (int i = 0; i < members.length; i++) {
            members[i] = weights[i] / totals[setOf[i]];
            weights[i] = members[i] * copies[setOf[i]];
        }
        double logLikelihood = 0;
        for (int set = 0; set < totals.length; set++) {
            logLikelihood -= copies[set] * Math.log(totals[set]);
        }
        return logLikelihood;
    }

    /** Each member's value less the mean of its set under the chances. */
    private double[] centred(double[] column, double[] chances) {
        double[] values = Arrays.copyOfRange(column, firstSubject, firstSubject + chances.length);
        double[] means = new double[copies.length];
        for (int i = 0; i < values.length; i++) {
            means[setOf[i]] += chances[i] * values[i];
        }
        for (int i = 0; i < values.length; i++) {
            values[i] -= means[setOf[i]];
        }
        return values;
    }

    private double sumOverCases(double[] values) {
        double sum = 0;
        for (int set = 0; set < copies.length; set++) {
            sum += copies[set] * values[caseOf[set]];
        }
        return sum;
    }
}
