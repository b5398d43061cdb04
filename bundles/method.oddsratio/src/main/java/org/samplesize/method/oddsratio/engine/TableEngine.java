package org.samplesize.method.oddsratio.engine;

import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.IntervalTarget;

/**
 * A way to summarise the posteriors of all the tables that a study may give. An engine supplies three operations, and {@link
 * #achieved} defines every criterion from them.
 */
public interface TableEngine {
    /** The distribution of the measure over the tables, as the design prior predicts them. */
    Spread spread(StudySize sizes, Measure measure);

    /** The largest value on the most probable tables that together have this probability. */
    BatchedValue worstInRegion(StudySize sizes, Measure measure, double region);

    /** The largest value on any table. */
    BatchedValue worst(StudySize sizes, Measure measure);

    /** The criterion's value at these sizes. */
    default BatchedValue achieved(IntervalTarget target, StudySize sizes) {
        double k = target.norm();
        return switch (target.criterion()) {
            case ALC -> meanLength(sizes, Measure.logLength(target, k));
            case PGT2 -> meanLength(sizes, Measure.logNormalLength(target, 2));
            case ACC ->
                spread(sizes, Measure.coverage(target, 1))
                        .estimate(spread -> Math.exp(spread.logMean(coverage -> k * logUnit(coverage)) / k))
                        .map(TableEngine::unit);
            case MLC ->
                spread(sizes, Measure.logLength(target, 0))
                        .estimate(Spread::median)
                        .map(Math::exp);
            case MCC -> spread(sizes, Measure.coverage(target, -1)).estimate(spread -> unit(-spread.median()));
            case ASSURANCE ->
                spread(sizes, Measure.logLength(target, 0))
                        .estimate(spread -> unit(spread.probabilityAtMost(
                                Math.log(target.length().orElseThrow()))));
            case MWOC ->
                worstInRegion(
                                sizes,
                                Measure.logLength(target, 0),
                                target.share().orElseThrow())
                        .map(Math::exp);
            case WOC -> worst(sizes, Measure.logLength(target, 0)).map(Math::exp);
            case PGT1 -> worst(sizes, Measure.logNormalLength(target, 0)).map(Math::exp);
            case UTILITY ->
                spread(sizes, Measure.gain(target))
                        .estimate(spread -> Math.exp(spread.logMean(TableEngine::logUnit)))
                        .map(gain -> gain - target.losses().perSubject() * sizes.total());
        };
    }

    private BatchedValue meanLength(StudySize sizes, Measure logLength) {
        double k = logLength.power();
        return spread(sizes, logLength).estimate(spread -> Math.exp(spread.logMean(value -> k * value) / k));
    }

    /** Clamps a probability, which interpolation and rounding can push just outside 0 and 1. */
    private static double unit(double probability) {
        return Math.max(0, Math.min(1, probability));
    }

    private static double logUnit(double probability) {
        return Math.log(Math.max(1e-300, probability));
    }
}
