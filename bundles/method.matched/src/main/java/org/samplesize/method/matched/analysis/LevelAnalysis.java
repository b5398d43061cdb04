package org.samplesize.method.matched.analysis;

import java.util.Optional;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.power.ChiSquare;

/** The tests and estimates for an exposure in levels. A test is empty if the data hold no information for it. */
public interface LevelAnalysis {

    Optional<ChiSquare> scoreTest();

    Optional<ChiSquare> likelihoodRatioTest();

    Optional<ChiSquare> trendTest(double[] scores);

    /** The score test that all levels but the reference share one odds ratio, at the estimate of that ratio. */
    Optional<ChiSquare> homogeneityTest();

    /** The conditional maximum-likelihood estimate against the reference. */
    LogOddsRatio oddsRatio(int level);

    /** The estimate for one unit of score, if the log odds ratio is linear in the score. */
    LogOddsRatio slope(double[] scores);
}
