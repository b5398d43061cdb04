package org.samplesize.api.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;

class SentenceTest {
    private static final Parameter<Double> RISK = Parameter.of("risk", "Risk", NumberType.PROBABILITY, "The risk.");
    private static final Citation WORK =
            new Citation("Fleiss et al. (2003)", "Fleiss JL (2003). Statistical Methods. Wiley.");

    @Test
    void aParagraphIsItsSentencesAndKeepsWhatTheyKnow() {
        Result result = Result.headline("10 subjects")
                .statement(List.of(
                        Sentence.assumption("The risk is 10%.").stating(RISK),
                        Sentence.source("See", WORK).after("For each:")));
        assertThat(result.statement())
                .isEqualTo("The risk is 10%. For each: See Fleiss JL (2003). Statistical Methods. Wiley.");
        assertThat(result.sentences())
                .extracting(sentence -> sentence.states(RISK))
                .containsExactly(true, false);
        assertThat(result.sentences().get(1).briefText()).isEqualTo("For each: See Fleiss et al. (2003).");
    }

    @Test
    void plainTextIsCutBetweenSentencesButNotInANumber() {
        assertThat(Result.headline("10 subjects")
                        .statement("The risk is 0.1. It is known.")
                        .sentences())
                .extracting(Sentence::text)
                .containsExactly("The risk is 0.1.", "It is known.");
    }

    @Test
    void aTablesColumnsComputeItsCells() {
        Table table = Table.of("words", "Words", List.of("a", "bcd"))
                .column("word", "Word", Value::of)
                .column("length", "Length", word -> Value.of(word.length()))
                .build();
        assertThat(table.rows())
                .containsExactly(List.of(Value.of("a"), Value.of(1)), List.of(Value.of("bcd"), Value.of(3)));
    }
}
