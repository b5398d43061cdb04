package org.samplesize.core.exposure;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.PowerOptions;

/** The options for a binary exposure and the ways to state its effect. {@link LevelOptions} has the same for several levels. */
public final class EffectOptions {

    static final double MOST_ODDS_RATIO = 1e6;

    /** A share from 1e-9 to below 1, as a fraction or a percentage. */
    public static final NumberType SHARE = NumberType.probability(new Bounds(1e-9, true, 1, false));
    /** A ratio from a millionth to a million. */
    public static final NumberType RATIO = NumberType.of(Bounds.from(1 / MOST_ODDS_RATIO, MOST_ODDS_RATIO));

    /** The share who are exposed. A method in which they are not the controls gives it its own label and help. */
    public static final Parameter<Double> EXPOSURE = Parameter.of(
                    "exposure", "Exposure among controls", SHARE, "The share of controls who are exposed.")
            .alsoCalled("p0")
            .assumed(Variation.ODDS);

    /** The odds ratio of the exposed against the unexposed. */
    public static final Parameter<Double> ODDS_RATIO = Parameter.of(
                    "odds-ratio", "Odds ratio", RATIO, "The odds ratio to detect; below 1 if exposure protects.")
            .alsoCalled("or")
            .assumed(Variation.LOGARITHM);
    /** The share of cases who are exposed, from which a {@link Conversion} finds the odds ratio. */
    public static final Parameter<Double> CASE_EXPOSURE = Parameter.of(
                    "case-exposure",
                    "Exposure among cases",
                    SHARE,
                    "In place of --odds-ratio: the share of cases who are exposed.")
            .alsoCalled("p1")
            .assumed(Variation.ODDS);
    /** The risk ratio, from which a {@link Conversion} finds the odds ratio. It needs a {@link Risk}. */
    public static final Parameter<Double> RISK_RATIO = Parameter.of(
                    "risk-ratio",
                    "Risk ratio",
                    RATIO,
                    "In place of --odds-ratio: the risk of the exposed over that of the unexposed. It needs a risk.")
            .alsoCalled("rr")
            .assumed(Variation.LOGARITHM);

    private EffectOptions() {}

    /**
     * The rules that exactly one of the odds ratio and the options that replace it is given, unless the effect is to be
     * found.
     */
    public static List<Rule> rules(Parameter<?> oddsRatio, Parameter<?>... others) {
        return rules(oddsRatio, List.of(others), PowerOptions.INTERVAL);
    }

    /**
     * The same rules for any effect.
     *
     * @param belief the method's option for a belief about the effect, from {@link PowerOptions#intervalFor}
     */
    public static List<Rule> rules(Parameter<?> usual, List<Parameter<?>> others, Parameter<?> belief) {
        List<Rule> rules = new ArrayList<>();
        List<Parameter<?>> earlier = new ArrayList<>(List.of(usual));
        for (Parameter<?> other : others) {
            rules.add(Rule.onlyWhen(other, PowerOptions.NEEDS_EFFECT));
            earlier.forEach(rival -> rules.add(Rule.refuse(
                    other, rival.isGiven(), rival + " and " + other + " cannot be given together. Keep one.")));
            earlier.add(other);
        }
        Condition alone = Condition.of("", inputs -> others.stream().noneMatch(inputs::isGiven));
        earlier.add(belief);
        rules.add(Rule.alternatives(earlier.toArray(Parameter<?>[]::new)));
        rules.add(Rule.requiredWhen(
                usual,
                PowerOptions.NEEDS_EFFECT
                        .and(alone)
                        .describedAs("the effect is neither sought nor given by "
                                + Prose.either(earlier.stream()
                                        .skip(1)
                                        .map(Parameter::option)
                                        .toList()))));
        return rules;
    }

    /** The odds ratio, from whichever of these options gives it. */
    public static EffectPattern read(Inputs inputs, Conversion conversion) {
        if (inputs.find(CASE_EXPOSURE).isPresent()) {
            return conversion.ofCaseShares(List.of(inputs.get(CASE_EXPOSURE)), inputs);
        } else if (inputs.find(RISK_RATIO).isPresent()) {
            return conversion.ofRiskRatios(List.of(inputs.get(RISK_RATIO)), inputs);
        }
        return EffectPattern.alike(EffectPattern.ODDS_RATIO.assumed(ODDS_RATIO, inputs), 2);
    }
}
