package org.samplesize.core.effect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.Effect;

/** The effect of a vaccine or another protection as people quote it, which is 1 less the odds ratio. */
public final class Effectiveness {

    public static final Parameter<Double> OPTION = Parameter.of(
                    "effectiveness",
                    "Effectiveness",
                    NullHypothesis.EFFECTIVENESS_TYPE,
                    "In place of --odds-ratio, for a vaccine or another protection: 1 less the odds ratio.")
            .alsoCalled("efficacy")
            .assumed(Variation.ODDS)
            .advanced();

    /** Holds when the effect or the margin is given as an effectiveness. */
    public static final Condition IS_USED = OPTION.isGiven().or(NullHypothesis.EFFECTIVENESS.isGiven());

    private Effectiveness() {}

    /**
     * The three options that a method declares together: the effectiveness, and the margin as an odds ratio or as an
     * effectiveness.
     */
    public static Parameter<?>[] withMargin() {
        return new Parameter<?>[] {OPTION, NullHypothesis.ODDS_RATIO, NullHypothesis.EFFECTIVENESS};
    }

    /** The rules between the options of {@link #withMargin}, for a method whose exposure is always binary. */
    public static List<Rule> rules() {
        return List.of(
                Rule.onlyWhen(NullHypothesis.ODDS_RATIO, NullHypothesis.EFFECTIVENESS.isLeftOut()),
                Rule.alternatives(NullHypothesis.ODDS_RATIO, NullHypothesis.EFFECTIVENESS));
    }

    /**
     * The {@link #rules}, for a method whose exposure may have more levels, have scores or be measured. An effectiveness is
     * then allowed only while the exposure is binary.
     */
    public static List<Rule> rulesForAnyExposure() {
        Condition isBinary = LevelOptions.AT_MOST_TWO
                .and(ExposureLaw.IS_NOT_NORMAL)
                .and(LevelOptions.SCORES.isLeftOut())
                .describedAs("the exposure is binary, with no scores");
        List<Rule> rules = new ArrayList<>(rules());
        rules.add(Rule.onlyWhen(OPTION, isBinary));
        rules.add(Rule.onlyWhen(NullHypothesis.EFFECTIVENESS, isBinary));
        return rules;
    }

    /** The odds ratio, 1 - effectiveness. The subtraction is decimal: in doubles, 1 - 0.7 is not 0.3. */
    static double oddsRatio(double effectiveness) {
        return BigDecimal.ONE.subtract(BigDecimal.valueOf(effectiveness)).doubleValue();
    }

    /** "an effectiveness of 70%, which is an odds ratio of 0.3". */
    static String words(double effectiveness) {
        return "an effectiveness of " + Prose.statedPercent(effectiveness) + ", which is an odds ratio of "
                + Effect.spell(oddsRatio(effectiveness));
    }

    /** The pattern with the odds ratio that {@link #OPTION} gives, or unchanged if that was left out. */
    static EffectPattern applyTo(EffectPattern pattern, Inputs inputs) {
        if (!inputs.isGiven(OPTION)) {
            return pattern;
        }
        double effectiveness = inputs.get(OPTION);
        return new EffectPattern(
                pattern.effect().assumed(oddsRatio(effectiveness), "--effectiveness is 0"),
                pattern.powers(),
                "The effect is stated as " + words(effectiveness) + ".",
                /* isImplied= */ true);
    }
}
