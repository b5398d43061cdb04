package org.samplesize.core.power;

import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Side;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.SimulatedPower;

/**
 * What the user asks of the engine, as read from the options. The assumed effect is not here: the method's {@link Effect} has it.
 *
 * @param significance the level and sides of each test
 * @param overallAlpha the level before it is divided among several tests
 * @param tests the number of tests that share that level
 * @param wantedPower the target, which is absent when the power is what is asked
 * @param interval the limits of a belief about the effect, if one was given in its place
 * @param skip why the real power and level are not to be computed, if they are not
 * @param simulations the number of studies that {@code --simulate} asks for
 * @param committedSide the side of its statistic on which a one-sided test must look, whatever the effect, as in a what-if
 */
record Question(
        SizeRequest size,
        Sought sought,
        Significance significance,
        double overallAlpha,
        Optional<Long> tests,
        Optional<Double> wantedPower,
        Optional<Belief.Stated> interval,
        Chance chance,
        Optional<Skip> skip,
        Optional<Long> simulations,
        long seed,
        Optional<Side> committedSide) {

    /** What the user asks the engine to find. */
    enum Sought {
        SIZE,
        SIZE_BY_REAL_POWER,
        POWER,
        EFFECT
    }

    /** A reason to leave out the real power and level, in the words that follow "not checked:". */
    record Skip(String reason) {
        /** The front end will ask again for the full answer. */
        static final Skip QUICK_ANSWER = new Skip("this is the formula's quick answer");

        static final Skip TURNED_OFF = new Skip("--check is off");
        static final Skip LARGE_GRID =
                new Skip("there are more than " + PowerOptions.LARGEST_CHECKED_GRID + " scenarios. Add --check on");
    }

    /**
     * Reads the question. {@code whyUnchecked} is present if no study can be drawn from the method's inputs, and says why.
     */
    static Question read(Layout layout, Inputs inputs, Context context, Optional<String> whyUnchecked) {
        whyUnchecked.ifPresent(reason -> refuseSimulation(inputs, reason));
        Significance significance = PowerOptions.significance(inputs);
        return new Question(
                layout.read(inputs),
                sought(layout, inputs),
                significance,
                inputs.get(Options.ALPHA),
                PowerOptions.tests(inputs),
                inputs.find(Options.POWER),
                PowerOptions.interval(inputs),
                PowerOptions.read(inputs, Chance.OPTION),
                whyUnchecked.map(Skip::new).or(() -> skip(inputs, context)),
                PowerOptions.runs(inputs),
                PowerOptions.read(inputs, Options.SEED),
                significance.sides() == 1 ? context.plannedSide() : Optional.empty());
    }

    boolean findsSize() {
        return sought == Sought.SIZE || sought == Sought.SIZE_BY_REAL_POWER;
    }

    /** The target, for a question that has one. */
    double wanted() {
        return wantedPower.orElseThrow();
    }

    double alpha() {
        return significance.alpha();
    }

    private static Sought sought(Layout layout, Inputs inputs) {
        if (layout.findsSize().holds(inputs)) {
            return PowerOptions.read(inputs, PowerOptions.SIZE_BY) == PowerOptions.SizeBy.REAL
                    ? Sought.SIZE_BY_REAL_POWER
                    : Sought.SIZE;
        }
        return PowerOptions.FINDS_EFFECT.holds(inputs) ? Sought.EFFECT : Sought.POWER;
    }

    private static void refuseSimulation(Inputs inputs, String reason) {
        if (PowerOptions.runs(inputs).isPresent()) {
            throw new InvalidInputException(
                    SimulatedPower.SIMULATE, "--simulate has no study to draw: " + reason + ".");
        } else if (PowerOptions.read(inputs, PowerOptions.SIZE_BY) == PowerOptions.SizeBy.REAL) {
            throw new InvalidInputException(
                    PowerOptions.SIZE_BY, "--size-by real has no real power to go by: " + reason + ".");
        }
    }

    static Optional<Skip> skip(Inputs inputs, Context context) {
        PowerOptions.CheckChoice choice = PowerOptions.read(inputs, PowerOptions.CHECK);
        if (choice == PowerOptions.CheckChoice.OFF) {
            return Optional.of(Skip.TURNED_OFF);
        } else if (!context.wantsChecks()) {
            return Optional.of(Skip.QUICK_ANSWER);
        } else if (choice == PowerOptions.CheckChoice.AUTO && context.scenarios() > PowerOptions.LARGEST_CHECKED_GRID) {
            return Optional.of(Skip.LARGE_GRID);
        }
        return Optional.empty();
    }
}
