package org.samplesize.method.matched.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.method.matched.score.Score;

/** The analysis of sets with one case each and no covariates, which needs only their compositions. */
public final class MatchedAnalysis implements LevelAnalysis {
    private final SetCompositions sets;
    private final int levels;
    private final int reference;
    private final Runnable checkCancelled;
    private final LevelLikelihood.Evaluation noEffect;
    private final LevelLikelihood.Evaluation best;
    /** Whether some set has its case at the first level and a control at the second. */
    private final boolean[][] beats;
    /**
     * Whether a chain of {@link #beats} leads from the first level to the second. An odds ratio is finite if and only if
     * its two levels reach each other.
     */
    private final boolean[][] reaches;

    public MatchedAnalysis(SetCompositions sets, int reference, Runnable checkCancelled) {
        this.sets = sets;
        this.reference = reference;
        this.checkCancelled = checkCancelled;
        levels = sets.levels();
        beats = new boolean[levels][levels];
        for (Composition alike : sets.discordant()) {
            alike.levels()
                    .filter(level -> alike.cases(level) > 0)
                    .forEach(level -> alike.levels().forEach(other -> beats[level][other] = true));
        }
        reaches = closure(beats);
        noEffect = new LevelLikelihood.Evaluation(sets.discordant(), new double[levels]);
        best = withFreeOddsRatios();
    }

    @Override
    public Optional<ChiSquare> scoreTest() {
        return informative(noEffect.score.test());
    }

    @Override
    public Optional<ChiSquare> likelihoodRatioTest() {
        return scoreTest()
                .map(score ->
                        new ChiSquare(Math.max(0, 2 * (best.logLikelihood - noEffect.logLikelihood)), score.df()));
    }

    @Override
    public Optional<ChiSquare> trendTest(double[] scores) {
        double[] unit = Score.unitScores(scores);
        double information = noEffect.score.informationAlong(unit);
        return information > 0
                ? Optional.of(new ChiSquare(Math.pow(noEffect.score.along(unit), 2) / information, 1))
                : Optional.empty();
    }

    @Override
    public Optional<ChiSquare> homogeneityTest() {
        double[] exposed = IntStream.range(0, levels)
                .mapToDouble(level -> level == reference ? 0 : 1)
                .toArray();
        if (!someCaseIs(exposed, 1) || !someCaseIs(exposed, -1)) {
            return Optional.empty();
        }
        ChiSquare test = along(exposed).score.test();
        return informative(new ChiSquare(test.statistic(), test.df() - 1));
    }

    @Override
    public LogOddsRatio oddsRatio(int level) {
        if (!areLinked(level, reference)) {
            return LogOddsRatio.unbounded(reaches[level][reference], reaches[reference][level]);
        }
        return new LogOddsRatio(
                best.logOdds[level] - best.logOdds[reference], Math.sqrt(best.score.variance(level, reference)));
    }

    @Override
    public LogOddsRatio slope(double[] scores) {
        double[] unit = Score.unitScores(scores);
        boolean higher = someCaseIs(unit, 1);
        boolean lower = someCaseIs(unit, -1);
        if (!higher || !lower) {
            return LogOddsRatio.unbounded(higher, lower);
        }
        LevelLikelihood.Evaluation fit = along(unit);
        Comparator<Integer> byScore = Comparator.comparingDouble(level -> unit[level]);
        List<Integer> ordered =
                IntStream.range(0, levels).boxed().sorted(byScore).toList();
        double range = Score.range(scores);
        return new LogOddsRatio(
                (fit.logOdds[ordered.get(levels - 1)] - fit.logOdds[ordered.get(0)]) / range,
                1 / (range * Math.sqrt(fit.score.informationAlong(unit))));
    }

    /**
     * Sinha and Mukherjee's Mantel-Haenszel estimate is R / S, where R counts the reference members of sets whose case is at
     * the level, and S the reverse. Given such a set's m members at the level and m0 at the reference, its part of R - psi S
     * has variance psi m m0, so the log of the estimate has variance sum(m m0) / (R S).
     */
    public LogOddsRatio mantelHaenszel(int level) {
        double higher = 0;
        double lower = 0;
        double pairs = 0;
        for (Composition alike : sets.discordant()) {
            double exposed = alike.members(level);
            double unexposed = alike.members(reference);
            higher += alike.cases(level) * unexposed;
            lower += alike.cases(reference) * exposed;
            pairs += (alike.cases(level) + alike.cases(reference)) * exposed * unexposed;
        }
        return higher > 0 && lower > 0
                ? new LogOddsRatio(Math.log(higher / lower), Math.sqrt(pairs / (higher * lower)))
                : LogOddsRatio.unbounded(higher > 0, lower > 0);
    }

    /** The maximum over log odds ratios that are in proportion to the scores. */
    private LevelLikelihood.Evaluation along(double[] scores) {
        return new LevelLikelihood(sets.discordant(), levels, List.of(scores), checkCancelled).maximum();
    }

    /** The maximum over all odds ratios. Each group of linked levels has a term for every level but its first. */
    private LevelLikelihood.Evaluation withFreeOddsRatios() {
        int[] groups = IntStream.range(0, levels)
                .map(level -> IntStream.rangeClosed(0, level)
                        .filter(other -> areLinked(level, other))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        List<double[]> indicators = IntStream.range(0, levels)
                .filter(level -> groups[level] != level)
                .mapToObj(this::indicator)
                .toList();
        return new LevelLikelihood(atTheLimit(groups), levels, indicators, checkCancelled).maximum();
    }

    private double[] indicator(int level) {
        double[] column = new double[levels];
        column[level] = 1;
        return column;
    }

    /**
     * The sets as they count once every infinite odds ratio has reached its limit: a control whose level cannot reach
     * its case's has no chance left of being the case. What remains has a finite maximum, the supremum of the whole.
     *
     * @param groups for each level, the first level that is linked to it
     */
    private List<Composition> atTheLimit(int[] groups) {
        if (Arrays.stream(groups).allMatch(group -> group == 0)) {
            return sets.discordant();
        }
        return sets.discordant().stream()
                .flatMap(alike -> alike.levels()
                        .filter(level -> alike.cases(level) > 0)
                        .map(level -> groups[level])
                        .distinct()
                        .mapToObj(group -> alike.keeping(level -> groups[level] == group)))
                .toList();
    }

    private boolean areLinked(int level, int other) {
        return level == other || (reaches[level][other] && reaches[other][level]);
    }

    /** Whether some case has a higher score than one of its controls, for the sign 1, or a lower, for -1. */
    private boolean someCaseIs(double[] scores, int sign) {
        return IntStream.range(0, levels)
                .anyMatch(level -> IntStream.range(0, levels)
                        .anyMatch(other -> beats[level][other] && sign * (scores[level] - scores[other]) > 0));
    }

    private static boolean[][] closure(boolean[][] steps) {
        boolean[][] reaches = Arrays.stream(steps).map(boolean[]::clone).toArray(boolean[][]::new);
        for (int via = 0; via < steps.length; via++) {
            for (boolean[] from : reaches) {
                for (int to = 0; to < steps.length; to++) {
                    from[to] |= from[via] && reaches[via][to];
                }
            }
        }
        return reaches;
    }

    private static Optional<ChiSquare> informative(ChiSquare test) {
        return test.df() > 0 ? Optional.of(test) : Optional.empty();
    }
}
