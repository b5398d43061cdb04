package org.samplesize.method.matched.analysis;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.conditional.ExactFit;
import org.samplesize.core.conditional.Likelihood;
import org.samplesize.method.matched.score.Score;

/**
 * The conditional likelihood of sets with one case each, in which a subject's terms depend only on its level of exposure.
 * Sets of one composition are summed at once, so the cost does not grow with their number.
 *
 * @param columns for each term, its value at each level
 */
record LevelLikelihood(List<Composition> sets, int levels, List<double[]> columns, Runnable checkCancelled)
        implements Likelihood {

    /** The likelihood where the levels have these log odds ratios, with the score and information for all levels. */
    static final class Evaluation {
        final double[] logOdds;
        final Score score;
        final double logLikelihood;

        Evaluation(List<Composition> sets, double[] logOdds) {
            this.logOdds = logOdds;
            score = new Score(logOdds.length);
            double sum = 0;
            for (Composition alike : sets) {
                sum += alike.addTo(score, logOdds);
            }
            logLikelihood = sum;
        }
    }

    /** The likelihood at its maximum. The caller has made sure that every coefficient is finite there. */
    Evaluation maximum() {
        return evaluated(
                ExactFit.at(this, new double[columns.size()]).maximised().estimates());
    }

    @Override
    public Point at(double[] coefficients) {
        Evaluation here = evaluated(coefficients);
        return new Point(
                here.logLikelihood,
                columns.stream().mapToDouble(here.score::along).toArray(),
                here.score.information(columns));
    }

    private Evaluation evaluated(double[] coefficients) {
        checkCancelled.run();
        double[] logOdds = new double[levels];
        for (int j = 0; j < coefficients.length; j++) {
            logOdds = MathArrays.ebeAdd(logOdds, MathArrays.scale(coefficients[j], columns.get(j)));
        }
        return new Evaluation(sets, logOdds);
    }
}
