package org.samplesize.core.effect;

import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.power.Effect;

/** The options that move the null hypothesis from an odds ratio of 1 to another, which is called the margin. */
public final class NullHypothesis {

    /** The effectivenesses whose odds ratios run from a million down to a millionth. */
    static final NumberType EFFECTIVENESS_TYPE = NumberType.probability(Bounds.from(-999_999, 0.999_999));

    public static final Parameter<Double> ODDS_RATIO = Parameter.of(
                    "null-odds-ratio",
                    "Null odds ratio",
                    EffectOptions.RATIO,
                    "The odds ratio to rule out: a margin of non-inferiority, or a bound to beat. It is for one unit"
                            + " of a score or a measurement.")
            .withDefault(1.0)
            .under(Heading.TARGET)
            .advanced();

    public static final Parameter<Double> EFFECTIVENESS = Parameter.of(
                    "null-effectiveness",
                    "Null effectiveness",
                    EFFECTIVENESS_TYPE,
                    "In place of --null-odds-ratio: the effectiveness to rule out, which is 1 less that odds ratio.")
            .under(Heading.TARGET)
            .advanced();

    /** Holds when the null hypothesis is an odds ratio other than 1. */
    public static final Condition HAS_MARGIN = Condition.of("there is a margin", inputs -> oddsRatio(inputs) != 1);

    private NullHypothesis() {}

    /** The odds ratio of the null hypothesis, for one unit of the exposure. It is 1 in a method that takes no margin. */
    public static double oddsRatio(Inputs inputs) {
        return inputs.find(EFFECTIVENESS)
                .map(Effectiveness::oddsRatio)
                .orElse(inputs.find(ODDS_RATIO).orElse(1.0));
    }

    /**
     * The rule that refuses a margin where the condition holds.
     *
     * @param reason the words that follow "cannot go with", to the end of the message
     */
    public static Rule refusedWhen(Condition clashes, String reason) {
        return Rule.check(
                ODDS_RATIO,
                inputs -> HAS_MARGIN.and(clashes).holds(inputs)
                        ? Optional.of(option(inputs) + " cannot go with " + reason)
                        : Optional.empty());
    }

    /**
     * The rule that refuses a margin with {@code --r-squared}, since Hsieh's allowance for covariates assumes a null odds
     * ratio of 1.
     */
    public static Rule refusedByRSquared() {
        return refusedWhen(
                ExposureLaw.R_SQUARED.isGiven(),
                "--r-squared, whose allowance holds only for a null odds ratio of 1. Describe each confounder in"
                        + " adjusted.");
    }

    /** The option in which the user gave the margin. */
    static Parameter<Double> option(Inputs inputs) {
        return inputs.isGiven(EFFECTIVENESS) ? EFFECTIVENESS : ODDS_RATIO;
    }

    /** The protocol's sentence on a margin. The unit follows the odds ratio, and may be empty: "per standard deviation". */
    static Sentence sentence(Inputs inputs, String unit) {
        String margin = inputs.find(EFFECTIVENESS).map(Effectiveness::words).orElse(words(inputs, unit));
        return Sentence.design("The null hypothesis is " + margin + ".").stating(ODDS_RATIO, EFFECTIVENESS);
    }

    /** The margin as a sentence names it: "an odds ratio of 1.5 for one unit of score". */
    static String words(Inputs inputs, String unit) {
        return ("an odds ratio of " + Effect.spell(oddsRatio(inputs)) + " " + unit).strip();
    }
}
