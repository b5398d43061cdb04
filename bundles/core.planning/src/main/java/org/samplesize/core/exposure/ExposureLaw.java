package org.samplesize.core.exposure;

import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** How the exposure is distributed, and the units of a measured one. */
public enum ExposureLaw implements Choice {
    /** Exposed or not. */
    BINARY("exposed or not"),
    /** Two or more levels. */
    CATEGORICAL("two or more levels"),
    /** A normally distributed measurement. */
    NORMAL("a normal measurement; the odds ratio is then per standard deviation, unless --exposure-sd is given");

    /** The option {@code --exposure-law}, for a method whose exposure is otherwise binary. */
    public static final Parameter<ExposureLaw> BINARY_OR_NORMAL = option(BINARY);
    /** The same option, for a method whose exposure otherwise has levels. */
    public static final Parameter<ExposureLaw> CATEGORICAL_OR_NORMAL = option(CATEGORICAL);
    /** Holds when either form of that option is normal. */
    public static final Condition IS_NORMAL = BINARY_OR_NORMAL.is(NORMAL);
    /** Holds otherwise, and in a method without that option. */
    public static final Condition IS_NOT_NORMAL =
            Condition.of("--exposure-law is not normal", inputs -> !IS_NORMAL.holds(inputs));

    /** The standard deviation of a normal exposure, with which odds ratios are per unit. */
    public static final Parameter<Double> SD = Parameter.of(
                    "exposure-sd",
                    "Standard deviation of exposure",
                    NumberType.of(Bounds.from(1e-6, 1e6)),
                    "In the exposure's own units. With it, odds ratios are per unit and not per standard deviation.")
            .assumed(Variation.AMOUNT);

    /** The share of the exposure's variance that covariates explain. */
    public static final Parameter<Double> R_SQUARED = Parameter.of(
                    "r-squared",
                    "R-squared with covariates",
                    NumberType.probability(Bounds.from(0, 0.99)),
                    "The share of the exposure's variance that the covariates explain.")
            .alsoCalled("r2")
            .advanced()
            .assumed(Variation.ODDS);

    private final String help;

    ExposureLaw(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The exposure's standard deviation in the units of its odds ratio. It is 1 unless {@link #SD} was given. */
    public static double sd(Inputs inputs) {
        return inputs.find(SD).orElse(1.0);
    }

    /** What an odds ratio is for: "per standard deviation", or "per unit of exposure". */
    public static String unitWords(Inputs inputs) {
        return inputs.isGiven(SD) ? "per unit of exposure" : "per standard deviation";
    }

    /**
     * The same words after a space.
     *
     * @deprecated use {@link #unitWords}
     */
    @Deprecated
    public static String perUnit(Inputs inputs) {
        return " " + unitWords(inputs);
    }

    /** For a protocol: "the exposure is assumed to be normally distributed". */
    public static String normalWords(Inputs inputs) {
        return "the exposure is assumed to be normally distributed"
                + inputs.find(SD)
                        .map(sd -> " with a standard deviation of " + Prose.number(sd))
                        .orElse("");
    }

    /** Adds {@code odds-ratio-per-sd}, if the odds ratio is per unit. */
    public static void reportPerSd(Result.Builder result, double oddsRatio, Inputs inputs) {
        inputs.find(SD)
                .ifPresent(sd -> result.value(
                        "odds-ratio-per-sd", "Odds ratio per standard deviation", Value.of(Math.pow(oddsRatio, sd))));
    }

    private static Parameter<ExposureLaw> option(ExposureLaw standard) {
        return Parameter.of(
                        "exposure-law",
                        "Kind of exposure",
                        new ChoiceType<>(List.of(standard, NORMAL)),
                        "How the exposure is distributed.")
                .withDefault(standard)
                .under(Heading.ASSUMPTIONS);
    }
}
