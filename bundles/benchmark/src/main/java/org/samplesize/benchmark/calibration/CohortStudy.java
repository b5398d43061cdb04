package org.samplesize.benchmark.calibration;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.samplesize.api.result.Result;

/**
 * A study that {@code cohort}, {@code rates}, {@code survival} or {@code prevalence} has planned. Its effect is a ratio, or a
 * prevalence.
 */
final class CohortStudy implements PlannedStudy {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final TypedCommand command;
    private final Result answer;
    private final CohortSubjects subjects;
    private final SplittableRandom random;

    CohortStudy(TypedCommand command, Result answer, SplittableRandom random) {
        this.command = command;
        this.answer = answer;
        this.random = random;
        subjects = new CohortSubjects(command, answer, random);
    }

    @Override
    public double cost() {
        if (command.runs("survival") || command.has("population")) {
            return answer.number("total");
        } else if (command.is("formula", "fisher")) {
            return answer.number("total") * command.number("baseline-risk", 1);
        }
        return command.has("icc") ? answer.number("clusters") : 2;
    }

    @Override
    public BooleanSupplier asStated() {
        return command.runs("prevalence") && !command.has("null-prevalence")
                ? subjects::intervalCovers
                : at(statedEffect());
    }

    @Override
    public BooleanSupplier at(double effect) {
        double planned = Math.signum(effect - noEffect());
        return command.is("sides", "1") ? () -> sideOfRejection(effect) == planned : () -> sideOfRejection(effect) != 0;
    }

    /**
     * A belief is normal for a prevalence, and log-normal for a ratio. An effect beyond what is possible counts as that
     * bound.
     */
    @Override
    public BooleanSupplier underBelief() {
        boolean isRatio = !command.runs("prevalence");
        double[] limits = Numbers.array(2, i -> isRatio ? Math.log(command.belief()[i]) : command.belief()[i]);
        DoubleUnaryOperator effectAt = z -> {
            double place = (limits[0] + limits[1]) / 2
                    + z * (limits[1] - limits[0]) / 2 / NORMAL.inverseCumulativeProbability(0.975);
            return isRatio ? Math.exp(place) : Math.max(0, Math.min(1, place));
        };
        double believed = Math.signum(effectAt.applyAsDouble(0) - noEffect());
        return () -> {
            double effect = effectAt.applyAsDouble(random.nextGaussian());
            return Math.signum(effect - noEffect()) == believed && sideOfRejection(effect) == believed;
        };
    }

    /** The sign of the estimate if the test rejects, and otherwise 0. */
    private double sideOfRejection(double effect) {
        CohortSubjects.Tested tested = subjects.test(effect, noEffect());
        return tested.pValue() <= SimulatedStudy.alpha(command) ? tested.side() : 0;
    }

    private double statedEffect() {
        double baseline = command.number("baseline-risk", command.number("baseline-rate", 1));
        if (command.has("exposed-risk") || command.has("exposed-rate")) {
            return command.number("exposed-risk", command.number("exposed-rate", 0)) / baseline;
        } else if (command.has("risk-difference")) {
            return 1 + command.number("risk-difference", 0) / baseline;
        }
        return Stream.of("prevalence", "risk-ratio", "rate-ratio", "hazard-ratio")
                .filter(command::has)
                .map(option -> command.number(option, 1))
                .findFirst()
                .orElse(1 - command.number("effectiveness", 0));
    }

    private double noEffect() {
        return command.number(
                        "null-prevalence", command.number("null-risk-ratio", command.number("null-rate-ratio", 1)))
                + command.number("null-risk-difference", 0) / command.number("baseline-risk", 1);
    }
}
