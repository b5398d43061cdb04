package org.samplesize.core.power;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;

/** Finds the size at which the real test has the power: by sums where they are short enough, and otherwise by simulation. */
final class RealSearch {
    /**
     * The most work for all sums together, in the units of {@link Trial}. A saw-tooth can make a search try thousands of
     * sizes.
     */
    private static final double MOST_FOR_THE_SUMS = 2e10;

    /** Choosing a ratio takes several hundred sums, so it is done by simulation if each takes more work than this. */
    private static final double LONGEST_SUM_FOR_A_RATIO = 1e7;

    /** The work that may go on designs that would save a few subjects. */
    private static final double WORK_FOR_SAVINGS = 1e9;

    /** The slope of a simulated power is taken between the size divided by this factor and the size multiplied by it. */
    private static final double SLOPE_STEP = 1.15;

    private final RealPowerCalculator real;
    private final FormulaPower formula;
    private final double effect;
    private final double wanted;
    private final double workOfSum;
    private final GuidedSimulation simulation;
    private final Map<StudySize, RealPower> known = new HashMap<>();
    private boolean sums;
    private double workLeft = MOST_FOR_THE_SUMS;

    /**
     * Where a search ended.
     *
     * @param reached the real power of the size that was found
     * @param sizeError the standard error of that size, if it was found by simulation and the power has a slope there
     */
    record Ending(RealPower reached, OptionalDouble sizeError) {}

    private static final class TooManySums extends RuntimeException {}

    /** The rough size decides between sums and simulation, and how many studies each size gets. */
    RealSearch(Powers powers, double effect, StudySize rough, double wanted) {
        real = powers.real();
        formula = powers.formula();
        this.effect = effect;
        this.wanted = wanted;
        sums = real.canSum(effect, rough);
        workOfSum = real.workOfSum(effect, rough);
        simulation = new GuidedSimulation(powers, effect, rough, wanted);
    }

    Sizing solve(SizeRequest request) {
        if (request.choosesRatio() && !request.countsSets() && workOfSum > LONGEST_SUM_FOR_A_RATIO) {
            sums = false;
        }
        double affordable = WORK_FOR_SAVINGS / workOfSum;
        try {
            return request.solveNearFormula(target(), affordable);
        } catch (TooManySums e) {
            sums = false;
            known.clear();
            return request.solveNearFormula(target(), affordable);
        }
    }

    Ending ending(Sizing found) {
        // The search is over, so the few sums that are still needed are not bounded.
        workLeft = Double.POSITIVE_INFINITY;
        RealPower reached = simulation.confirmed(found.size(), power(found.size()));
        return new Ending(reached, reached.isSimulated() ? sizeError(found, reached) : OptionalDouble.empty());
    }

    private PowerTarget target() {
        PowerTarget.Basis basis = sums ? PowerTarget.Basis.SUM : PowerTarget.Basis.SIMULATION;
        return PowerTarget.of(
                formula, effect, wanted, basis, size -> power(size).chance());
    }

    private RealPower power(StudySize size) {
        return known.computeIfAbsent(size, unused -> isSummed(size) ? summed(size) : simulation.power(size));
    }

    private boolean isSummed(StudySize size) {
        return sums && real.canSum(effect, size);
    }

    private RealPower summed(StudySize size) {
        workLeft -= real.workOfSum(effect, size);
        if (workLeft < 0) {
            throw new TooManySums();
        }
        return real.summed(effect, effect, size).orElseThrow();
    }

    private double powerBeside(Sizing found, StudySize other) {
        return (isSummed(other) ? power(other) : simulation.beside(found.size(), other)).chance();
    }

    /** The standard error of the size, which is that of the power over its slope. Empty where the power is flat. */
    private OptionalDouble sizeError(Sizing found, RealPower reached) {
        SizePath path = found.searchPath();
        long position = path.positionOf(found.size());
        long below = Math.max(1, (long) (position / SLOPE_STEP));
        long above = (long) Math.ceil(position * SLOPE_STEP);
        double rise = powerBeside(found, path.at(above)) - powerBeside(found, path.at(below));
        return rise > 0 ? OptionalDouble.of(reached.standardError() * (above - below) / rise) : OptionalDouble.empty();
    }
}
