package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;

/** The level and sides of a planned test. A one-sided test looks in the direction of the effect assumed. */
public record Significance(double alpha, int sides) {
    /** Two-sided, for a method or a test that takes no {@code --sides}. */
    public static Significance from(Inputs inputs) {
        return new Significance(
                inputs.get(Options.ALPHA), inputs.find(Options.SIDES).orElse(2L).intValue());
    }

    /** {@code --power} applies only when something is to be found, and must then exceed {@code --alpha}. */
    public static List<Rule> rules(Condition needsPower) {
        return List.of(
                Rule.onlyWhen(Options.POWER, needsPower), Rule.check(Options.POWER, Significance::powerWithinAlpha));
    }

    /** z(1 - alpha / sides). */
    public double critical() {
        return -Normal.quantile(alpha / sides);
    }

    /** "two-sided score test at the 5% level", for the name "score test". */
    public String words(String test) {
        // A quotient such as 0.05 / 3 is cut short.
        double shown = new BigDecimal(alpha, new MathContext(4)).doubleValue();
        double spelt = Prose.exact(alpha).length() > 14 ? shown : alpha;
        String level = alpha < 1e-4 ? Prose.exact(spelt) : Prose.statedPercent(spelt);
        return (sides == 1 ? "one" : "two") + "-sided " + test + " at the " + level + " level";
    }

    /** The same for a chi-square test, which has no sides on several degrees of freedom. It then ends in a comma. */
    public String words(String test, int df) {
        return df == 1 ? words(test) : words(test).replace("two-sided ", "") + ", on " + df + " degrees of freedom,";
    }

    private static Optional<String> powerWithinAlpha(Inputs inputs) {
        double alpha = inputs.get(Options.ALPHA);
        return inputs.find(Options.POWER).filter(power -> power <= alpha).map(power -> {
            String likely = BigDecimal.ONE.subtract(BigDecimal.valueOf(power)).toPlainString();
            return "--power " + Prose.exact(power) + " is not above --alpha " + Prose.exact(alpha)
                    + ", which the test reaches with no effect at all."
                    + (power >= 0.001 && power <= 0.25 ? " Did you mean " + likely + "?" : "")
                    + " Give a power above alpha, such as 0.8.";
        });
    }
}
