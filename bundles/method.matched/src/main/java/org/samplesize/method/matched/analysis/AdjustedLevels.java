package org.samplesize.method.matched.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.method.matched.score.Score;

/** The analysis of an exposure in levels, beside covariates or in sets with several cases. */
public final class AdjustedLevels implements LevelAnalysis {

    private final CovariateModel regression;
    private final int[] levelOf;
    private final int reference;
    private final List<Integer> others;
    private final CovariateModel.WithExposure full;
    private final Map<List<Double>, CovariateModel.WithExposure> byScores = new HashMap<>();

    /**
     * Fits the model with a term for each level but the reference. The array of each subject's level is kept without a
     * copy.
     */
    public AdjustedLevels(CovariateModel regression, int[] levelOf, int levels, int reference) {
        this.regression = regression;
        this.levelOf = levelOf;
        this.reference = reference;
        others = IntStream.range(0, levels)
                .filter(level -> level != reference)
                .boxed()
                .toList();
        full = regression.with(others.stream()
                .map(level -> column(other -> other == level ? 1 : 0))
                .toList());
    }

    public CovariateModel.WithExposure model() {
        return full;
    }

    @Override
    public Optional<ChiSquare> scoreTest() {
        return full.scoreTest();
    }

    @Override
    public Optional<ChiSquare> likelihoodRatioTest() {
        return full.likelihoodRatioTest();
    }

    @Override
    public Optional<ChiSquare> trendTest(double[] scores) {
        return along(scores).scoreTest();
    }

    @Override
    public Optional<ChiSquare> homogeneityTest() {
        return others.size() < 2
                ? Optional.empty()
                : full.against(regression.with(List.of(column(level -> level == reference ? 0 : 1))));
    }

    /**
     * The odds ratio is undetermined if the data do not link the level to the reference. The fit would then have dropped a
     * redundant term, and measured this level against that one instead.
     */
    @Override
    public LogOddsRatio oddsRatio(int level) {
        return full.df() == others.size() || isIdentified(level)
                ? full.exposure(others.indexOf(level))
                : LogOddsRatio.UNDETERMINED;
    }

    @Override
    public LogOddsRatio slope(double[] scores) {
        LogOddsRatio whole = along(scores).exposure(0);
        return new LogOddsRatio(whole.log() / Score.range(scores), whole.standardError() / Score.range(scores));
    }

    /** A term is identified if the model without it has a lower rank. */
    private boolean isIdentified(int level) {
        return regression.rank(others.stream()
                        .filter(other -> other != level)
                        .map(other -> column(own -> own == other ? 1 : 0))
                        .toList())
                < full.df();
    }

    private CovariateModel.WithExposure along(double[] scores) {
        double[] unit = Score.unitScores(scores);
        return byScores.computeIfAbsent(
                Arrays.stream(unit).boxed().toList(), key -> regression.with(List.of(column(level -> unit[level]))));
    }

    private double[] column(IntToDoubleFunction byLevel) {
        return regression.membership().within(subject -> byLevel.applyAsDouble(levelOf[subject]));
    }
}
