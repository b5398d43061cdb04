package org.samplesize.method.matched.analysis;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.method.matched.score.Score;

/** The conditional likelihood of sets with one case at some log odds ratios, with Newton's method to maximise it. */
final class ConditionalFit {
    private static final int MOST_STEPS = 500;
    private static final int MOST_HALVINGS = 60;
    /**
     * The fit ends after a step whose squared length, in standard errors, is below this. The next would be lost in
     * rounding.
     */
    private static final double SETTLED = 1e-14;

    private final List<Composition> sets;
    private final Runnable checkCancelled;
    private final double[] logOdds;
    private final Score score;
    private final double logLikelihood;

    private ConditionalFit(List<Composition> sets, double[] logOdds, Runnable checkCancelled) {
        checkCancelled.run();
        this.sets = sets;
        this.logOdds = logOdds;
        this.checkCancelled = checkCancelled;
        score = new Score(logOdds.length);
        double sum = 0;
        for (Composition alike : sets) {
            sum += alike.addTo(score, logOdds);
        }
        logLikelihood = sum;
    }

    static ConditionalFit withoutEffect(List<Composition> sets, int levels, Runnable checkCancelled) {
        return new ConditionalFit(sets, new double[levels], checkCancelled);
    }

    Score score() {
        return score;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    double logOddsRatio(int level, int reference) {
        return logOdds[level] - logOdds[reference];
    }

    /** The maximum over all odds ratios. The caller has made sure that it is finite. */
    ConditionalFit free() {
        return climb(Score::step);
    }

    /** The maximum over log odds ratios in proportion to the scores. The caller has made sure that it is finite. */
    ConditionalFit along(double[] scores) {
        return climb(at -> MathArrays.scale(at.along(scores) / at.informationAlong(scores), scores));
    }

    private ConditionalFit climb(Function<Score, double[]> newton) {
        ConditionalFit fit = this;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = newton.apply(fit.score);
            boolean last = fit.score.informationAlong(step) < SETTLED;
            fit = fit.moved(step);
            if (last) {
                return fit;
            }
        }
        throw new IllegalStateException("The conditional likelihood did not settle at its maximum");
    }

    /**
     * Takes a step, halved until the likelihood does not fall. With large sets a whole step can leap to where the
     * likelihood is flat, so a step may at most double the estimate.
     */
    private ConditionalFit moved(double[] step) {
        double length = Math.min(1, Math.max(2, Score.range(logOdds)) / Score.range(step));
        double tolerated = logLikelihood - 1e-11 * (1 + Math.abs(logLikelihood));
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
            ConditionalFit next = new ConditionalFit(
                    sets, MathArrays.ebeAdd(logOdds, MathArrays.scale(length, step)), checkCancelled);
            if (next.logLikelihood >= tolerated) {
                return next;
            }
        }
        return this;
    }
}
