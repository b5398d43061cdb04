package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.counts.AveragedChance;
import org.samplesize.core.design.Significance;
import org.samplesize.core.sampling.Replicates;

/**
 * Applies the planned test to the planned study, by a sum over its outcomes or by simulation. The work is bounded by a count and
 * not by time, so that every machine gives the same result.
 */
final class RealPowerCalculator {
    /** The most work, in the units of {@link Trial}, for one sum, for one simulated check, and for {@code --simulate}. */
    private static final double MOST_FOR_A_SUM = 1e8;

    private static final double MOST_FOR_A_CHECK = 2e9;
    private static final double MOST_ASKED_FOR = 1e11;

    /** A design gets the usual number of studies if they take no more work than this, and otherwise the fewest. */
    private static final double LIGHT_WORK = 3e7;

    private static final long FEWEST_RUNS = 10_000;
    private static final long USUAL_RUNS = 40_000;
    private static final long MOST_RUNS = 200_000;
    private static final double NEEDED_REJECTIONS = 100;
    private static final int SLICES = 200;
    private static final int SLICES_AT_ONCE = 10;

    private final PowerAnalysis analysis;
    private final Significance significance;
    private final Direction direction;
    private final long seed;
    private final Context context;

    RealPowerCalculator(PowerAnalysis analysis, Question question, Direction direction, Context context) {
        this.analysis = analysis;
        this.direction = direction;
        this.context = context;
        significance = question.significance();
        seed = question.seed();
    }

    boolean canSum(double effect, StudySize size) {
        return workOfSum(effect, size) <= MOST_FOR_A_SUM;
    }

    /** Whether the sum is an average over drawn studies, and so has a standard error. */
    boolean isAveraged(double effect, StudySize size) {
        return analysis.sums().of(effect, size, test(effect)).chance() instanceof AveragedChance;
    }

    double workOfSum(double effect, StudySize size) {
        return analysis.sums().of(effect, size, test(effect)).work();
    }

    /**
     * The exact chance of rejecting at an effect, for a test that looks towards the one claimed. Empty if no sum is short
     * enough.
     */
    Optional<RealPower> summed(double effect, double claimed, StudySize size) {
        context.checkCancelled();
        ExactSum sum = analysis.sums().of(effect, size, test(claimed));
        return sum.work() <= MOST_FOR_A_SUM ? Optional.of(RealPower.of(sum)) : Optional.empty();
    }

    /** The real power, by a sum or else by simulation. Empty if both would take too much work. */
    Optional<RealPower> power(double effect, StudySize size) {
        return summed(effect, effect, size).or(() -> {
            Trial trial = trial(effect, effect, size);
            return usualRuns(trial).map(runs -> run(trial, runs));
        });
    }

    /** Doubles the studies, as far as the work allows, for as long as the estimate leaves a question open. */
    RealPower sharpened(RealPower first, Predicate<RealPower> isUndecided, double effect, StudySize size) {
        if (!isUndecided.test(first)) {
            return first;
        }
        Trial trial = trial(effect, effect, size);
        long most = (long) Math.min(MOST_RUNS, MOST_FOR_A_CHECK / trial.work());
        RealPower found = first;
        while (found.runs() < most && isUndecided.test(found)) {
            long runs = Math.min(most, 2 * found.runs());
            long rejections = found.asSimulation().rejections() + count(trial, found.runs(), runs);
            found = RealPower.counted(rejections, runs);
        }
        return found;
    }

    /** The real level. Empty if it would take too much work, or is too small to count and the design has no tilted trial. */
    Optional<RealPower> level(double claimed, StudySize size) {
        double none = analysis.effect().none();
        return summed(none, claimed, size).or(() -> {
            Trial trial = trial(none, claimed, size);
            if (isTooRare(significance.alpha())) {
                return usualRuns(trial)
                        .flatMap(any -> weighed(analysis.tiltedTrials().of(none, size, test(claimed))));
            }
            double runs = Math.max(FEWEST_RUNS, Math.ceil(NEEDED_REJECTIONS / significance.alpha()));
            return runs * trial.work() > MOST_FOR_A_CHECK ? Optional.empty() : Optional.of(run(trial, (long) runs));
        });
    }

    /** The mean weight of equally many studies from each tilt. Empty if that is too much work. */
    private Optional<RealPower> weighed(TiltedTrial trial) {
        long wanted = USUAL_RUNS * trial.work() <= MOST_FOR_A_CHECK ? USUAL_RUNS : FEWEST_RUNS;
        if (wanted * trial.work() > MOST_FOR_A_CHECK) {
            return Optional.empty();
        }
        long each = Math.max(2, (wanted + trial.tilts() - 1) / trial.tilts());
        List<SummaryStatistics> byTilt = Replicates.map(
                context,
                "Simulating the level",
                trial.tilts(),
                tilt -> summary(trial.studies().apply(tilt), tilt * each, each));
        return Optional.of(pooled(byTilt, 1));
    }

    /**
     * The chance that the truth lies on the believed side and that the test finds it there. Empty if it is too much work.
     *
     * <p>A trial can take long to set up, so the believed side is cut into slices of equal probability, and each slice draws one
     * effect for its studies. That leaves the mean as it would be if every study drew its own, and makes its error less.
     */
    Optional<RealPower> expected(Belief belief, StudySize size, Rejection oneSided) {
        double work = analysis.trials().of(belief.centre(), size, oneSided).work();
        long runs = 2 * FEWEST_RUNS * work <= MOST_FOR_A_CHECK ? 2 * FEWEST_RUNS : FEWEST_RUNS;
        if (runs * work > MOST_FOR_A_CHECK) {
            return Optional.empty();
        }
        long each = runs / SLICES;
        UniformRandomProvider places = Replicates.random(context, seed, -1);
        List<SummaryStatistics> bySlice = new ArrayList<>();
        for (int first = 0; first < SLICES; first += SLICES_AT_ONCE) {
            context.progress("Simulating studies", (double) first / SLICES);
            List<Trial> trials = IntStream.range(first, first + SLICES_AT_ONCE)
                    .mapToObj(slice -> analysis.trials()
                            .of(belief.quantile((slice + places.nextDouble()) / SLICES), size, oneSided))
                    .toList();
            long done = first * each;
            bySlice.addAll(Replicates.map(
                    context,
                    trials.size(),
                    i -> summary(random -> trials.get(i).rejects().test(random) ? 1 : 0, done + i * each, each)));
        }
        return Optional.of(pooled(bySlice, belief.ceiling()));
    }

    private SummaryStatistics summary(ToDoubleFunction<UniformRandomProvider> study, long firstRun, long runs) {
        SummaryStatistics found = new SummaryStatistics();
        for (long run = firstRun; run < firstRun + runs; run++) {
            context.checkCancelled();
            found.addValue(study.applyAsDouble(Replicates.random(context, seed, run)));
        }
        return found;
    }

    /** The mean of equal samples from several populations, times a factor. Only the spread within each adds to its error. */
    private static RealPower pooled(List<SummaryStatistics> samples, double factor) {
        double mean = samples.stream()
                .mapToDouble(SummaryStatistics::getMean)
                .average()
                .orElseThrow();
        double variance = samples.stream()
                .mapToDouble(SummaryStatistics::getVariance)
                .average()
                .orElseThrow();
        long runs = samples.stream().mapToLong(SummaryStatistics::getN).sum();
        return new RealPower(Math.min(1, factor * mean), runs, factor * Math.sqrt(variance / runs));
    }

    /** Whether a simulation would need more than the most studies to see enough rejections. */
    static boolean isTooRare(double alpha) {
        return NEEDED_REJECTIONS / alpha > MOST_RUNS;
    }

    /** How many studies a check of this design simulates. Empty if even the fewest are too much work. */
    Optional<Long> usualRuns(double effect, StudySize size) {
        return usualRuns(trial(effect, effect, size));
    }

    private static Optional<Long> usualRuns(Trial trial) {
        double work = trial.work();
        if (work * FEWEST_RUNS > MOST_FOR_A_CHECK) {
            return Optional.empty();
        }
        return Optional.of(work * USUAL_RUNS <= LIGHT_WORK ? USUAL_RUNS : FEWEST_RUNS);
    }

    double critical() {
        return significance.critical();
    }

    double workOfStudy(double effect, StudySize size) {
        return trial(effect, effect, size).work();
    }

    /** The most studies that a user may ask for. */
    long mostRuns(double effect, StudySize size) {
        return (long) (MOST_ASKED_FOR / workOfStudy(effect, size));
    }

    RealPower simulated(double effect, StudySize size, long runs) {
        return run(trial(effect, effect, size), runs);
    }

    private RealPower run(Trial trial, long runs) {
        return RealPower.counted(count(trial, 0, runs), runs);
    }

    private long count(Trial trial, long from, long to) {
        return Replicates.count(context, "Simulating studies", seed, from, to, trial.rejects());
    }

    private Trial trial(double effect, double claimed, StudySize size) {
        return analysis.trials().of(effect, size, test(claimed));
    }

    private Rejection test(double claimed) {
        return Rejection.of(significance, claimed, analysis.effect().none()).looking(direction.towards(claimed));
    }
}
