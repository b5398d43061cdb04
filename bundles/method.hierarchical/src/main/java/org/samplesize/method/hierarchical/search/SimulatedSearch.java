package org.samplesize.method.hierarchical.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.engine.CriterionSimulator;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;

/**
 * Finds sizes by simulation. A few data sets give the neighbourhood of the answer and the slope there; the slope says
 * how many data sets the wanted precision takes; and those decide between neighbouring sizes.
 */
public final class SimulatedSearch {
    /** The relative standard error of a size that is promised when the user does not set the effort. */
    public static final double PROMISED_ERROR = 0.03;

    /**
     * The relative standard errors to aim at: of a size that is found, and below it of the length that a given size achieves.
     */
    private static final double SIZE_AIM = 0.025;

    private static final double LENGTH_AIM = 0.005;

    /** The step of the rough search, in the logarithm of the size. */
    private static final double RUNG = 0.04;

    /** A slope spans a factor of 2 or more, so it also serves the sizes whose logarithms are this near its own. */
    private static final double SAME_SLOPE = 0.15;

    /** Below this slope, noise in the margin would send a step along the slope too far. */
    private static final double LEAST_SLOPE = 0.1;

    private final DesignRange sizes;
    private final CriterionSimulator simulator;
    private final Effort effort;
    private final Goal goal;

    /** The least size still in question. */
    private long floor;

    /** A lasting size, and a smaller one that also meets the target. */
    private record Meeting(long size, OptionalLong smaller) {}

    public SimulatedSearch(DesignRange sizes, CriterionSimulator simulator, OptionalInt dataSets) {
        this.sizes = sizes;
        this.simulator = simulator;
        effort = new Effort(simulator.analysis(), dataSets);
        goal = simulator.goal();
        floor = sizes.least();
    }

    public JudgedDesign judge(ClusterDesign design) {
        AchievedPrecision first = simulator.estimate(design, effort.usual(design));
        int dataSets = effort.raised(design, first.dataSets(), first.marginError(goal), LENGTH_AIM);
        return new JudgedDesign(design, simulator.estimate(design, dataSets), OptionalDouble.empty());
    }

    /** Judges a design that another search found, and gives the standard error of its size. */
    JudgedDesign describe(ClusterDesign design) {
        return found(sizes.of(design), effort.usual(design), slope(sizes.of(design)));
    }

    public JudgedDesign solve() {
        return lasting(this::refine);
    }

    /** The paper's way: smooths the criterion over an even grid of sizes, and reads the answer off the curve. */
    public JudgedDesign solve(Lowess lowess) {
        return lasting(centre -> {
            ClusterDesign design = sizes.at(centre);
            double slope = slope(centre);
            AchievedPrecision first = simulator.estimate(design, effort.fixed().orElse(effort.usual(design) / 4));
            int dataSets = effort.raised(design, first.dataSets(), first.marginError(goal), SIZE_AIM * slope);
            Lowess.Reading reading = lowess.read(
                    sizes,
                    goal,
                    centre,
                    n -> simulator.estimate(sizes.at(n), dataSets).achieved());
            return found(reading.size(), dataSets, slope(reading.size())).readFrom(reading);
        });
    }

    /**
     * Takes the first size that meets the target, and searches again past any larger size that misses it.
     *
     * @param near finds the answer in the neighbourhood of a size
     */
    private JudgedDesign lasting(LongFunction<JudgedDesign> near) {
        Optional<JudgedDesign> smallest = smallestPossible();
        JudgedDesign first = smallest.orElseGet(() -> near.apply(roughSize()));
        if (smallest.isEmpty() && !sizes.mayWorsen()) {
            return first;
        }
        long size = sizes.of(first.design());
        long holding = SizeSearch.between(size, sizes.most())
                .startingAt((double) size)
                .withTeeth(other -> sizes.teeth())
                .settledFrom(sizes.settled())
                .lasting(other -> other == size
                        ? Math.max(1, Math.exp(goal.margin(first.estimate().achieved())))
                        : Math.exp(margin(other, effort.usual(sizes.at(other)))))
                .orElseThrow(() -> sizes.notLasting(size))
                .size();
        if (holding == size) {
            return first;
        }
        floor = Math.max(size + 1, holding / 2);
        return near.apply(holding).despite(OptionalLong.of(first.smaller().orElse(size)));
    }

    /**
     * The goal's margin at a size. It is taken from a few data sets if they leave no doubt of its sign, and otherwise from so
     * many.
     */
    private double margin(long size, int dataSets) {
        AchievedPrecision rough = rough(size);
        double margin = goal.margin(rough.achieved());
        return Math.abs(margin) > 4 * rough.marginError(goal)
                ? margin
                : goal.margin(simulator.estimate(sizes.at(size), dataSets).achieved());
    }

    /**
     * The smallest study, if it meets the target: no subjects, or the fewest clusters. It is tried by itself because slightly
     * larger studies may do worse, so a search could pass it by.
     */
    private Optional<JudgedDesign> smallestPossible() {
        long size = sizes.ofClusters() ? sizes.least() : 0;
        if (isHopeless(rough(size))) {
            return Optional.empty();
        }
        JudgedDesign answer = judge(sizes.at(size));
        return goal.margin(answer.estimate().achieved()) < 0
                ? Optional.empty()
                : Optional.of(new JudgedDesign(answer.design(), answer.estimate(), OptionalDouble.of(0)));
    }

    private boolean isHopeless(AchievedPrecision estimate) {
        return goal.margin(estimate.achieved()) < -4 * estimate.marginError(goal);
    }

    private AchievedPrecision rough(long size) {
        ClusterDesign design = sizes.at(size);
        return simulator.estimate(design, effort.rough(design));
    }

    private double roughMargin(long size) {
        return goal.margin(rough(size).achieved());
    }

    private long roughSize() {
        boolean mayWorsen = sizes.mayWorsen();
        long most = mayWorsen ? firstDoublingThatMeets() : sizes.most();
        long start = mayWorsen ? most : sizes.guess(goal);
        LongUnaryOperator sizeAt = rung -> Math.min(most, sizes.clamp(Math.exp(RUNG * rung)));
        long size = SizeSearch.between(0, (long) Math.ceil(Math.log((double) most) / RUNG))
                .startingAt(Math.log((double) start) / RUNG)
                .smallest(rung -> 1 + roughMargin(sizeAt.applyAsLong(rung)))
                .map(found -> sizeAt.applyAsLong(found.size()))
                .orElse(most);
        if (isHopeless(rough(size))) {
            throw sizes.unattainable(goal, size, rough(size).achieved());
        }
        return size;
    }

    /** The first of 2, 4, 8 and so on times the least size that meets the target; if none does, the best of them. */
    private long firstDoublingThatMeets() {
        long best = sizes.least();
        long size = best;
        while (size < sizes.most() && (best == sizes.least() || roughMargin(best) < 0)) {
            size = sizes.clamp(2.0 * size);
            best = roughMargin(size) > roughMargin(best) ? size : best;
        }
        return best;
    }

    /** The change of the margin with the logarithm of the size: 1/2 if the length falls as one over its root. */
    private double slope(long size) {
        double factor = sizes.ofClusters() ? 2 : 1.4;
        long below = sizes.clamp(Math.floor(size / factor));
        long above = sizes.clamp(Math.ceil(size * factor));
        int dataSets = effort.rough(sizes.at(above));
        double rise = goal.margin(simulator.estimate(sizes.at(above), dataSets).achieved())
                - goal.margin(simulator.estimate(sizes.at(below), dataSets).achieved());
        return rise > 0 ? rise / Math.log((double) above / below) : 0;
    }

    private JudgedDesign refine(long roughSize) {
        long size = roughSize;
        int dataSets = effort.usual(sizes.at(size));
        long sizeOfSlope = size;
        double slope = slope(size);
        Optional<Meeting> meeting = Optional.empty();
        while (true) {
            if (slope == 0 || Math.abs(Math.log((double) size / sizeOfSlope)) > SAME_SLOPE) {
                sizeOfSlope = size;
                slope = slope(size);
            }
            AchievedPrecision here = simulator.estimate(sizes.at(size), dataSets);
            double error = here.marginError(goal);
            int raised = effort.raised(sizes.at(size), dataSets, error, SIZE_AIM * slope);
            if (meeting.isPresent() && (raised == dataSets || error <= PROMISED_ERROR * slope)) {
                return found(size, dataSets, slope).despite(meeting.get().smaller());
            }
            dataSets = raised;
            // The data sets were counted for this size, and a far larger design could take much longer.
            long most = Math.min(sizes.most(), 4 * size);
            meeting = lastingSize(Math.min(most, alongSlope(size, here, slope)), most, dataSets, slope);
            if (meeting.isEmpty() && most == sizes.most()) {
                throw sizes.unattainable(
                        goal, most, simulator.estimate(sizes.at(most), dataSets).achieved());
            }
            size = meeting.map(Meeting::size).orElse(most);
            dataSets = meeting.isPresent() ? dataSets : effort.usual(sizes.at(size));
        }
    }

    /** The size at which the margin would reach 0 if it kept this slope. A nearly flat slope is no guide, and leaves the size. */
    private long alongSlope(long size, AchievedPrecision achieved, double slope) {
        double move = -goal.margin(achieved.achieved()) / slope;
        return slope >= LEAST_SLOPE && Math.abs(move) < 1 ? Math.max(floor, sizes.clamp(size * Math.exp(move))) : size;
    }

    /**
     * The lasting size near the start, or empty if there is none up to the most. A large size is sought only to as many
     * digits as the noise leaves it, but to at least three.
     */
    private Optional<Meeting> lastingSize(long start, long most, int dataSets, double slope) {
        double error = simulator.estimate(sizes.at(start), dataSets).marginError(goal);
        double resolution = start * (error < 0.005 * slope ? 2 * error / slope : 0.01);
        long step = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, resolution))));

        double power = 1 / Math.max(LEAST_SLOPE, slope);
        return SizeSearch.between((floor + step - 1) / step, (most + step - 1) / step)
                .startingAt((double) start / step)
                .withTeeth(steps -> step == 1 ? sizes.teeth() : Teeth.NONE)
                .lasting(steps -> {
                    ClusterDesign design = sizes.at(Math.min(most, steps * step));
                    return Math.exp(power
                            * goal.margin(simulator.estimate(design, dataSets).achieved()));
                })
                .map(found -> new Meeting(
                        Math.min(most, found.size() * step), step == 1 ? found.smaller() : OptionalLong.empty()));
    }

    private JudgedDesign found(long size, int dataSets, double slope) {
        AchievedPrecision estimate = simulator.estimate(sizes.at(size), dataSets);
        double error = size * estimate.marginError(goal) / slope;
        return new JudgedDesign(
                sizes.at(size), estimate, Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty());
    }

    /**
     * A quick estimate of what designs near the answer achieve, for a chart. It uses only the first few data sets, and is scaled
     * to agree with the answer's full estimate.
     */
    public ToDoubleFunction<ClusterDesign> roughlyAround(JudgedDesign answer) {
        int few = Math.min(answer.estimate().dataSets(), effort.rough(answer.design()));
        DoubleUnaryOperator shortfall = value -> goal.isCoverage() ? 1 - value : value;
        ToDoubleFunction<ClusterDesign> rough =
                other -> shortfall.applyAsDouble(simulator.estimate(other, few).achieved());
        return other -> {
            double here = rough.applyAsDouble(answer.design());
            double scale = here > 0 ? shortfall.applyAsDouble(answer.estimate().achieved()) / here : 1;
            return Math.max(0, shortfall.applyAsDouble(scale * rough.applyAsDouble(other)));
        };
    }
}
