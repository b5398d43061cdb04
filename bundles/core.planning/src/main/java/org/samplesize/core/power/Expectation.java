package org.samplesize.core.power;

import java.util.List;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Chance;

/**
 * One study's power averaged over a belief, and what a result says of it.
 *
 * @param power the chance that the truth lies on the believed side and that the test finds it there
 * @param sumIsTooLong whether it should have come from exact sums, but is the formula's because the study is so large
 */
record Expectation(Belief belief, double power, boolean sumIsTooLong) {
    /** The figure that must reach the target: the expected power, or the conditional one. */
    double planned() {
        return belief.planned(power);
    }

    /** The name of that figure. */
    String noun() {
        return (belief.chance() == Chance.CONDITIONAL ? "conditional " : "") + "expected power";
    }

    String key() {
        return noun().replace(' ', '-');
    }

    void report(Result.Builder result) {
        result.section("Averaged over the belief")
                .value("expected-power", "Expected power", Value.probability(power))
                .value("ceiling", "Its ceiling: the chance that " + belief.side(), Value.probability(belief.ceiling()))
                .value("conditional-expected-power", "Expected power if it is", Value.probability(conditional()));
        if (sumIsTooLong) {
            result.note("This study has too many outcomes to sum at every effect, so its expected power is by a"
                    + " large-sample formula.");
        }
    }

    /** The sentences that follow the one on the power at the belief's centre. */
    List<Sentence> sentences() {
        Effect effect = belief.effect();
        return List.of(
                Sentence.assumption("That effect is the centre of a " + (effect.isRatio() ? "log-normal" : "normal")
                                + " belief about the " + effect.qualifiedNoun() + ", with a median of "
                                + Prose.number(belief.centre())
                                + " and 95% limits of " + Prose.number(belief.lower()) + " and "
                                + Prose.number(belief.upper())
                                + ", under which " + belief.side() + " with probability "
                                + Prose.percent(belief.ceiling()) + ".")
                        .stating(belief.option()),
                Sentence.answer("The expected power, which is the chance that this is so and that the test finds it,"
                                + " is "
                                + Prose.percent(power) + "; given that it is so, the chance is "
                                + Prose.percent(conditional())
                                + (belief.chance() == Chance.CONDITIONAL ? ", and the size was chosen by this." : "."))
                        .stating(Chance.OPTION));
    }

    private double conditional() {
        return Math.min(1, power / belief.ceiling());
    }
}
