package org.samplesize.method.logistic;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.DetectableEffects;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;

/**
 * A study with its size, odds ratio and power, whichever of the three was to be found.
 *
 * @param oddsRatio the one assumed, or else a detectable one, or else 1
 */
record Plan(PowerFormula formula, Inputs inputs, Size size, double oddsRatio, Optional<DetectableEffects> detectable) {

    /**
     * The odds ratio under test.
     *
     * @param value 1 if it was left out
     * @param given whether the user gave it, as they need not when it is to be found
     * @param noEffect says which option makes it 1, for the refusal: "--odds-ratio is 1"
     */
    record Effect(double value, boolean given, String noEffect) {
        static Effect of(Parameter<Double> parameter, Inputs inputs) {
            return new Effect(
                    inputs.find(parameter).orElse(1.0), inputs.isGiven(parameter), parameter.option() + " is 1");
        }
    }

    static Plan solve(Signals signals, Effect effect, boolean cohort, Inputs inputs) {
        PowerFormula formula = new PowerFormula(signals, Significance.from(inputs));
        Size size = Sizing.given(inputs, cohort).orElseGet(() -> {
            if (effect.value() == 1) {
                throw new UnattainableException(effect.noEffect() + ", so there is no effect to detect and no size"
                        + " gives more power than alpha. Give the smallest effect that would matter.");
            }
            Sizing sizing = new Sizing(formula, effect.value(), inputs.get(Options.POWER), inputs);
            return cohort ? sizing.cohort() : sizing.groups();
        });
        if (!Family.findsEffect(inputs)) {
            return new Plan(formula, inputs, size, effect.value(), Optional.empty());
        }
        DetectableEffects found = DetectableEffects.scan(
                oddsRatio -> formula.power(oddsRatio, size.ratio(), size.total()), inputs.get(Options.POWER));
        return new Plan(
                formula,
                inputs,
                size,
                effect.given() ? effect.value() : found.either().orElse(1),
                Optional.of(found));
    }

    double power() {
        return powerAt(oddsRatio);
    }

    double powerAt(double otherOddsRatio) {
        return formula.power(otherOddsRatio, size.ratio(), size.total());
    }

    /** Each odds ratio about which the result makes a claim. */
    List<Double> claimed() {
        DoubleStream found = detectable.stream()
                .flatMapToDouble(effects -> DoubleStream.concat(effects.above().stream(), effects.below().stream()));
        return DoubleStream.concat(DoubleStream.of(oddsRatio), found)
                .distinct()
                .boxed()
                .toList();
    }

    /** The heading of what a method derives from its inputs. */
    String implied() {
        return "What the inputs imply" + (detectable.isPresent() ? " at that odds ratio" : "");
    }

    /** The start of a warning that holds at one of the claimed odds ratios. */
    String at(double claimed) {
        return detectable.isPresent() ? "At an odds ratio of " + Prose.number(claimed) + ", the" : "The";
    }

    /** Starts the result with the answer, the sizes and the curves. */
    Result.Builder report(Context context) {
        double power = power();
        Result.Builder result = Result.headline(size.words() + verdict(power));
        if (detectable.isPresent()) {
            detectable.get().report(result, inputs.get(Options.POWER));
            result.section("At an odds ratio of " + Prose.number(oddsRatio))
                    .value("power", "Power", Value.probability(power));
        } else {
            result.section("What this size achieves").value("power", "Power", Value.probability(power));
            if (inputs.find(Options.POWER).isPresent() && !inputs.isGiven(Family.GROUPS.cases())) {
                reportUnrounded(result);
            }
        }
        size.report(result);
        if (context.wantsCurves()) {
            new PlanCurves(this).addTo(result);
        }
        return result;
    }

    /**
     * The sentences of the protocol that give size and power, with their leading space.
     *
     * @param effect what is detected, with its article: "an odds ratio"
     */
    String sentences(String test, String effect) {
        String start = " With " + size.words() + ", a " + formula.significance().words(test);
        if (detectable.isEmpty()) {
            String power = Prose.percent(power());
            return start
                    + (oddsRatio == 1
                            ? " rejects with probability " + power + " at " + effect + " of 1."
                            : " has " + power + " power to detect " + effect + " of " + spell(oddsRatio) + ".")
                    + size.sentences();
        }
        String wanted = Prose.exactPercent(inputs.get(Options.POWER)) + " power";
        return start
                + (detectable.get().either().isEmpty()
                        ? " does not reach " + wanted + " at any odds ratio."
                        : " has " + wanted + " to detect " + effect + " of "
                                + detectable.get().words() + ".")
                + size.sentences();
    }

    /** As typed if it was typed; a quotient such as 5/3 is cut short. */
    static String spell(double oddsRatio) {
        String exact = Prose.exact(oddsRatio);
        return exact.length() > 12 ? Prose.number(oddsRatio) : exact;
    }

    private String verdict(double power) {
        if (detectable.isPresent()) {
            return detectable.get().either().isEmpty()
                    ? ": no odds ratio is detectable"
                    : ": detectable odds ratio " + detectable.get().words();
        }
        return inputs.find(Options.POWER).isPresent() ? "" : ": power " + Prose.percent(power);
    }

    /** The figure from which other tools round, so that a user can reconcile theirs with ours. */
    private void reportUnrounded(Result.Builder result) {
        double subjects = formula.subjects(oddsRatio, size.plannedRatio(), inputs.get(Options.POWER));
        boolean groups = size instanceof Size.Groups;
        result.value(
                groups ? "unrounded-cases" : "unrounded-total",
                (groups ? "Cases" : "Subjects") + " by the formula, before rounding",
                Double.isFinite(subjects)
                        ? Value.of(groups ? subjects / (1 + size.plannedRatio()) : subjects)
                        : Value.none());
    }
}
