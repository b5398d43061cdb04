package org.samplesize.method.cohort;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerOptions;

/**
 * The ways in which one method takes its effect, which is a ratio of the exposed to the unexposed.
 *
 * @param ratio the option that gives the ratio itself
 * @param belief the option for a belief about it
 * @param others the options that can replace it, with {@link #EFFECTIVENESS} last
 */
record RatioOptions(Parameter<Double> ratio, Parameter<List<Double>> belief, List<Parameter<?>> others) {
    static final Parameter<Double> EFFECTIVENESS = Parameter.of(
                    "effectiveness",
                    "Effectiveness",
                    NumberType.probability(new Bounds(0, true, 1, false)),
                    "In place of the ratio, for a vaccine or another protection: 1 less that ratio.")
            .alsoCalled("efficacy")
            .assumed(Variation.ODDS);

    /**
     * Ratios are rounded to these digits, so that two ways of writing one ratio give the same double: 0.55 / 0.65 and 1 - 0.1
     * / 0.65.
     */
    private static final MathContext DIGITS = new MathContext(13);

    static RatioOptions of(Parameter<Double> ratio, Parameter<?>... others) {
        return new RatioOptions(
                ratio,
                PowerOptions.intervalFor(ratio),
                Stream.concat(Stream.of(others), Stream.of(EFFECTIVENESS)).toList());
    }

    static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }

    Parameter<?>[] parameters() {
        return Stream.concat(Stream.of(ratio), others.stream()).toArray(Parameter<?>[]::new);
    }

    List<Rule> rules() {
        return EffectOptions.rules(ratio, others, belief);
    }

    /** The option in which the user gave the effect. It is the ratio's own if none was given. */
    Parameter<?> given(Inputs inputs) {
        return others.stream().filter(inputs::isGiven).findFirst().orElse(ratio);
    }

    /** The ratio, if the user gave it as itself or as an effectiveness. */
    Optional<Double> read(Inputs inputs) {
        return inputs.find(ratio).or(() -> inputs.find(EFFECTIVENESS).map(share -> 1 - share));
    }

    /** The effect whose null hypothesis is the ratio {@code none}, and which is assumed to have this value if there is one. */
    Effect effect(double none, Optional<Double> value, Inputs inputs) {
        String noun = ratio.label().toLowerCase(Locale.ROOT);
        Effect effect = Effect.ratio(noun).nullAt(rounded(none));
        if (inputs.isGiven(EFFECTIVENESS)) {
            effect = effect.phrased(each -> Prose.withArticle(noun) + " of " + Effect.spell(each)
                    + (each < 1 ? " (an effectiveness of " + Prose.statedPercent(rounded(1 - each)) + ")" : ""));
        }
        return value.isEmpty()
                ? effect
                : effect.assumed(
                        rounded(value.get()),
                        "By " + given(inputs) + ", the " + noun + " is " + Effect.spell(none)
                                + " as under the null hypothesis");
    }
}
