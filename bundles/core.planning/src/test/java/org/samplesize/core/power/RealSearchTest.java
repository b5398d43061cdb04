package org.samplesize.core.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Sizing by the real power, where that is known and the formula is wrong. */
class RealSearchTest {
    private static final double EFFECT = 0.1;

    /** z(0.975) + z(0.8). */
    private static final double NEEDED = 2.801585;

    /**
     * The formula takes the estimate's variance as 1 / first + 1 / second, but it is really 1 / first + weight / second. So the
     * smallest study has a ratio of the weight's root.
     */
    private record Misjudged(Layout layout, double weight, double work, AtomicLong studies)
            implements SampleSizeMethod {
        @Override
        public Declaration declaration() {
            return Declaration.named("misjudged")
                    .family("Tests")
                    .question("How many?")
                    .options(layout.options())
                    .example("Equal groups", "--ratio 1")
                    .citation("None.")
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            boolean countsSets = layout instanceof SetsLayout;
            return PowerAnalysis.of(layout, Effect.difference("difference").assumed(EFFECT, "It is fixed."), "z test")
                    .formula((effect, ratio) -> Signal.of(effect, (1 + 1 / ratio) * (countsSets ? 1 : 1 + ratio)))
                    .trials((effect, size, test) -> new Trial(work, random -> {
                        studies.addAndGet(effect == 0 ? 0 : 1);
                        return test.rejects(effect / Math.sqrt(1.0 / size.first() + weight / size.second())
                                + ZigguratSampler.NormalizedGaussian.of(random).sample());
                    }))
                    .answer(inputs, context)
                    .result("Groups.", "");
        }

        Result sized(String options) {
            Outcome outcome = InstalledMethod.standalone(this)
                    .run(Example.of("", "--size-by real " + options).options(), CalculationContext.standard());
            assertThat(outcome).isInstanceOf(Outcome.Answered.class);
            return ((Outcome.Answered) outcome).result();
        }

        double firstGroupAt(double ratio) {
            return Math.pow(NEEDED / EFFECT, 2) * (1 + weight / ratio);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 1.3, 30})
    void costlyStudiesAreSimulatedAtFewSizesAndGiveTheTrueSize(double weight) {
        Misjudged method = new Misjudged(Layout.caseControl(), weight, 1e5, new AtomicLong());
        Result result = method.sized("--ratio 1");

        assertThat(result.number("cases"))
                .isCloseTo(method.firstGroupAt(1), within(3 * result.number("standard-error")));
        assertThat(result.number("standard-error") / result.number("cases")).isBetween(0.008, 0.013);
        Result everySize = new Misjudged(Layout.caseControl(), weight, 1000, new AtomicLong()).sized("--ratio 1");
        assertThat(result.number("cases"))
                .isCloseTo(everySize.number("cases"), within(result.number("standard-error")));
        assertThat(result.number("real-power")).isBetween(0.8, 0.81);
        assertThat(method.studies().get()).isLessThanOrEqualTo(50_000);
    }

    @Test
    void aSearchAmongMillionsDoesNotChaseItsNoiseToTheLastSubject() {
        Misjudged method = new Misjudged(Layout.caseControl(), 5000, 100, new AtomicLong());
        Result result = method.sized("--ratio 1");

        assertThat(result.number("cases"))
                .isCloseTo(method.firstGroupAt(1), within(3 * result.number("standard-error")));
        assertThat(method.studies().get() / 40_000).as("sizes simulated").isLessThan(15);
    }

    @ParameterizedTest
    @CsvSource({"false, 1000", "false, 1e5", "true, 1000", "true, 1e5"})
    void theRealPowerChoosesTheRatio(boolean isMatched, double work) {
        Misjudged method =
                new Misjudged(isMatched ? Layout.matchedSets() : Layout.caseControl(), 8, work, new AtomicLong());
        Result result = method.sized("--ratio optimal");

        assertThat(result.number("ratio")).isBetween(1.9, 4.1);
        assertThat(result.number("cases"))
                .isCloseTo(method.firstGroupAt(result.number("ratio")), within(3 * result.number("standard-error")));
    }
}
