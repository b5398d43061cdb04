package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;

/**
 * The level and sides of a planned test. A one-sided test looks in the direction of the effect assumed.
 *
 * @param alpha the chance of rejecting when there is no effect, over all sides together
 * @param sides 1 or 2
 */
public record Significance(double alpha, int sides) {
    /**
     * Reads {@code --alpha} and {@code --sides}. The test is two-sided where {@code --sides} is not declared or does not
     * apply.
     */
    public static Significance from(Inputs inputs) {
        return new Significance(
                inputs.get(Options.ALPHA), inputs.find(Options.SIDES).orElse(2L).intValue());
    }

    /** The rules that {@code --power} applies only when the condition holds, and must then exceed {@code --alpha}. */
    public static List<Rule> rules(Condition needsPower) {
        return List.of(
                Rule.onlyWhen(Options.POWER, needsPower), Rule.check(Options.POWER, Significance::powerWithinAlpha));
    }

    /** The critical value of a normal statistic: its quantile at 1 - alpha / sides. */
    public double critical() {
        return -Normal.quantile(alpha / sides);
    }

    /** Describes the test for a sentence. The name "score test" gives "two-sided score test at the 5% level". */
    public String words(String test) {
        // A level that is a quotient, such as 0.05 / 3, is shown to four digits.
        double spelt =
                Prose.exact(alpha).length() > 14 ? new BigDecimal(alpha, new MathContext(4)).doubleValue() : alpha;
        String level = alpha < 1e-4 ? Prose.exact(spelt) : Prose.statedPercent(spelt);
        return (sides == 1 ? "one" : "two") + "-sided " + test + " at the " + level + " level";
    }

    /**
     * Describes a chi-square test for a sentence. On several degrees of freedom it has no sides, and the words give that
     * number and end in a comma.
     */
    public String words(String test, int df) {
        return df == 1 ? words(test) : words(test).replace("two-sided ", "") + ", on " + df + " degrees of freedom,";
    }

    private static Optional<String> powerWithinAlpha(Inputs inputs) {
        return inputs.find(Options.POWER)
                .filter(power -> power <= inputs.get(Options.ALPHA))
                .map(power -> {
                    String likely =
                            BigDecimal.ONE.subtract(BigDecimal.valueOf(power)).toPlainString();
                    return "--power " + Prose.exact(power) + " is not above --alpha "
                            + Prose.exact(inputs.get(Options.ALPHA)) + ", which the test reaches with no effect at all."
                            + (power >= 0.001 && power <= 0.25 ? " Did you mean " + likely + "?" : "")
                            + " Give a power above alpha, such as 0.8.";
                });
    }
}
