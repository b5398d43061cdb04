package org.samplesize.core.exposure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.PowerOptions;

/** The ways to state the effect of a binary exposure. {@link LevelOptions} has the same for several levels. */
public final class EffectOptions {

    static final double MOST_ODDS_RATIO = 1e6;

    public static final NumberType SHARE = NumberType.probability(new Bounds(1e-9, true, 1, false));
    public static final NumberType RATIO = NumberType.of(Bounds.from(1 / MOST_ODDS_RATIO, MOST_ODDS_RATIO));

    public static final Parameter<Double> ODDS_RATIO = Parameter.of(
                    "odds-ratio", "Odds ratio", RATIO, "The odds ratio to detect; below 1 if exposure protects.")
            .alsoCalled("or")
            .assumed(Variation.LOGARITHM);
    public static final Parameter<Double> CASE_EXPOSURE = Parameter.of(
                    "case-exposure",
                    "Exposure among cases",
                    SHARE,
                    "In place of --odds-ratio: the share of cases who are exposed.")
            .alsoCalled("p1")
            .assumed(Variation.ODDS);
    public static final Parameter<Double> RISK_RATIO = Parameter.of(
                    "risk-ratio",
                    "Risk ratio",
                    RATIO,
                    "In place of --odds-ratio: the risk of the exposed over that of the unexposed. It needs a risk.")
            .alsoCalled("rr")
            .assumed(Variation.LOGARITHM);

    private EffectOptions() {}

    /** Of the odds ratio and the options that replace it, one must be given unless the effect is to be found. */
    public static List<Rule> rules(Parameter<?> oddsRatio, Parameter<?>... others) {
        List<Rule> rules = new ArrayList<>();
        List<Parameter<?>> earlier = new ArrayList<>(List.of(oddsRatio));
        for (Parameter<?> other : others) {
            rules.add(Rule.onlyWhen(other, PowerOptions.NEEDS_EFFECT));
            earlier.forEach(rival -> rules.add(Rule.refuse(
                    other, rival.isGiven(), rival + " and " + other + " cannot be given together. Keep one.")));
            earlier.add(other);
        }
        Condition alone = Condition.of(
                "it is not replaced by "
                        + Prose.either(Stream.of(others).map(Parameter::option).toList()),
                inputs -> Stream.of(others).noneMatch(inputs::isGiven));
        earlier.add(PowerOptions.INTERVAL);
        rules.add(Rule.alternatives(earlier.toArray(Parameter<?>[]::new)));
        rules.add(Rule.requiredWhen(oddsRatio, PowerOptions.NEEDS_EFFECT.and(alone)));
        return rules;
    }

    /** The odds ratio, from whichever of these options gives it. */
    public static EffectPattern read(Inputs inputs, Conversion conversion) {
        return inputs.find(CASE_EXPOSURE)
                .map(share -> conversion.ofCaseShares(List.of(share), inputs))
                .or(() -> inputs.find(RISK_RATIO).map(ratio -> conversion.ofRiskRatios(List.of(ratio), inputs)))
                .orElseGet(() -> EffectPattern.alike(EffectPattern.ODDS_RATIO.assumed(ODDS_RATIO, inputs), 2));
    }
}
