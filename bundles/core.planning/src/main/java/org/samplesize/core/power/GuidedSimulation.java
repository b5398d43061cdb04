package org.samplesize.core.power;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.design.Normal;

/**
 * The simulated power at each size that one search asks about, from as few simulations as will do. A size that is quick to
 * simulate is simulated unless one within 0.05% of it has been. A slow one is simulated only if its power may be near the target,
 * and no size within a few percent has been simulated already.
 *
 * <p>Any other size has its power carried over from the nearest simulation. The signal, which is the power's normal quantile plus
 * the critical value, is taken to change between the two sizes by the same factor as the formula's signal.
 */
final class GuidedSimulation {
    /** The work, in the units of {@link Trial}, up to which a size counts as quick to simulate. */
    private static final double SMALL_WORK = 5e7;

    /** The most work for all the larger sizes together, and again for the size that is found. */
    private static final double MOST_WORK = 1.2e10;

    /** Two studies are close if the logarithms of their groups differ by no more than this. */
    private static final double CLOSE = 0.03;

    /**
     * Studies this close differ by far less than a simulation can tell, however quick it is. Simulating each would have a search
     * among millions of subjects chase its noise down to the last one.
     */
    private static final double ALIKE = 5e-4;

    /** A power is near the target if their normal quantiles differ by less than this: from 52% to 95%, for 80%. */
    private static final double NEAR_THE_TARGET = 0.8;

    /** A power of 0 or 1 has no normal quantile, so it is moved this far inwards. */
    private static final double EDGE = 1e-9;

    /** A power near alpha has a signal near 0, which could not be scaled, so it is raised to this. */
    private static final double LEAST_SIGNAL = 0.1;

    private final RealPowerCalculator real;
    private final FormulaPower formula;
    private final double effect;
    private final double wanted;
    private final StudySize rough;
    private final long runs;
    private final Map<StudySize, Simulated> simulated = new LinkedHashMap<>();

    /** The sizes whose power was carried over from a study that is not close. Such a figure may steer, but not be reported. */
    private final Set<StudySize> guessed = new HashSet<>();

    private double workLeft = MOST_WORK;

    private record Simulated(StudySize size, RealPower power, double work) {}

    /** The rough size decides how many studies each size gets. */
    GuidedSimulation(Powers powers, double effect, StudySize rough, double wanted) {
        real = powers.real();
        formula = powers.formula();
        this.effect = effect;
        this.wanted = wanted;
        this.rough = rough;
        runs = real.usualRuns(effect, rough).orElseThrow(GuidedSimulation::tooLarge);
    }

    RealPower power(StudySize size) {
        if (hasLargeNeighbour(size) || hasNeighbourWithin(ALIKE, size)) {
            return carried(nearest(size), size);
        }
        double work = work(size);
        if (work <= SMALL_WORK) {
            return simulate(size, work);
        } else if (simulated.isEmpty()) {
            simulate(rough, work(rough));
            return power(size);
        }
        Simulated nearest = nearest(size);
        RealPower guess = carried(nearest, size);
        boolean isClear = isNearTheTarget(nearest.power()) && !isNearTheTarget(guess);
        if (isClear || work > workLeft) {
            guessed.add(size);
            return guess;
        }
        workLeft -= work;
        return simulate(size, work);
    }

    /** The power to report for the size that was found. It is simulated now if the search only guessed it from a distant size. */
    RealPower confirmed(StudySize size, RealPower found) {
        if (!guessed.contains(size)) {
            return found;
        }
        double work = work(size);
        if (work > MOST_WORK) {
            throw tooLarge();
        }
        return simulate(size, work);
    }

    /** The power a little way from the size found, for the slope there. Beside a large study it is the formula's slope. */
    RealPower beside(StudySize found, StudySize other) {
        return hasLargeNeighbour(found) ? carried(nearest(found), other) : power(other);
    }

    private boolean hasLargeNeighbour(StudySize size) {
        return hasNeighbourWithin(CLOSE, size) && nearest(size).work() > SMALL_WORK;
    }

    private boolean hasNeighbourWithin(double most, StudySize size) {
        return !simulated.isEmpty() && distance(nearest(size).size(), size) <= most;
    }

    private RealPower simulate(StudySize size, double work) {
        return simulated
                .computeIfAbsent(size, unused -> new Simulated(size, real.simulated(effect, size, runs), work))
                .power();
    }

    private double work(StudySize size) {
        return runs * real.workOfStudy(effect, size);
    }

    private Simulated nearest(StudySize size) {
        return Collections.min(simulated.values(), Comparator.comparingDouble(other -> distance(other.size(), size)));
    }

    private RealPower carried(Simulated from, StudySize size) {
        if (from.size().equals(size)) {
            return from.power();
        }

        // Where every study gave the same verdict, half a study is counted for the other, so that the quantile is not
        // extreme.
        double chance =
                Math.max(0.5 / runs, Math.min(1 - 0.5 / runs, from.power().chance()));
        double signal = signal(chance) * growth(from.size(), size);
        return new RealPower(
                Normal.below(signal - real.critical()), runs, from.power().standardError());
    }

    /**
     * The factor on the signal from one size to another. Where the formula's power is too near 1, the root of the size gives
     * it.
     */
    private double growth(StudySize from, StudySize to) {
        double before = formula.at(effect, from);
        double after = formula.at(effect, to);
        if (Math.max(before, after) > 1 - EDGE) {
            return Math.sqrt(effectiveSize(to) / effectiveSize(from));
        }
        return signal(after) / signal(before);
    }

    private static double effectiveSize(StudySize size) {
        return 1 / (1.0 / size.first() + (size.second() == 0 ? 0 : 1.0 / size.second()));
    }

    private double signal(double power) {
        return Math.max(LEAST_SIGNAL, z(power) + real.critical());
    }

    private boolean isNearTheTarget(RealPower power) {
        return Math.abs(z(power.chance()) - z(wanted)) < NEAR_THE_TARGET;
    }

    private static double z(double chance) {
        return Normal.quantile(Math.max(EDGE, Math.min(1 - EDGE, chance)));
    }

    private static double distance(StudySize one, StudySize other) {
        return Math.max(
                Math.abs(Math.log((one.first() + 1.0) / (other.first() + 1.0))),
                Math.abs(Math.log((one.second() + 1.0) / (other.second() + 1.0))));
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException(
                PowerOptions.SIZE_BY,
                "--size-by real would take too long for a study this large. Leave it out, and try sizes with --simulate.");
    }
}
