package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;

/**
 * What a {@link Bias} does to one study, and what a result says of that.
 *
 * @param nullRate the chance of rejecting when there is no effect, by the formula
 * @param loss a clause that says that the bias hides or reverses the effect, if it does
 */
record BiasEffect(Bias bias, double nullRate, double alpha, Optional<String> loss, Effect effect) {
    /** How many times alpha the test may reject with no effect before it is called biased. */
    private static final double TOLERATED = 1.2;

    boolean isBiased() {
        return nullRate > TOLERATED * alpha;
    }

    void report(Result.Builder result) {
        result.value(
                "null-rejection-rate",
                "Chance of rejecting " + underTheNull() + ", by the formula",
                Value.probability(nullRate));
        if (isBiased()) {
            result.warning(biasWords() + " A rejection is then poor evidence, and a larger study makes this worse. "
                    + bias.remedy());
        }
        loss.ifPresent(words -> result.warning(words + ", so a rejection would mislead."));
    }

    List<Sentence> sentences() {
        List<Sentence> sentences = new ArrayList<>();
        if (isBiased()) {
            sentences.add(Sentence.check(biasWords()));
        }
        loss.ifPresent(words -> sentences.add(Sentence.check(words + ".")));
        return sentences;
    }

    private String biasWords() {
        return "The test is biased by " + bias.cause() + ": " + underTheNull() + " it rejects with probability "
                + Prose.number(nullRate) + ", not " + Effect.spell(alpha) + ".";
    }

    private String underTheNull() {
        return effect.hasMovedNull() ? "under the null hypothesis" : "with no effect";
    }
}
