package org.samplesize.core.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Significance;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

class PowerAnalysisTest {
    private static final String DOUBLED = "--risk 0.1 --risk-ratio 2";

    private static Outcome run(CohortMethod method, String options, CalculationContext context) {
        return InstalledMethod.standalone(method).run(Example.of("", options).options(), context);
    }

    private static Result answer(String options) {
        return answer(
                run(new CohortMethod(), options, CalculationContext.standard().withCurves(true)));
    }

    private static Result answer(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    /** R's power.prop.test gives 198.96 in each group. */
    @Test
    void aMethodGetsItsSizeInItsOwnNouns() {
        assertThat(answer(DOUBLED).number("unexposed")).isEqualTo(199);
        Result all = answer(DOUBLED + " --ratio optimal --exposed-cost 4 --dropout 0.1");
        assertThat(all.headline() + all.statement() + all.notes() + all.curves() + all.tables())
                .contains("unexposed")
                .doesNotContain("case", "control");
    }

    /** (1.96 + 0.8416)² × 4 / ln(2)² is 65.3. */
    @Test
    void matchedSetsAreCountedInSets() {
        Layout layout = Layout.matchedSets();
        SampleSizeMethod method = new SampleSizeMethod() {
            @Override
            public Declaration declaration() {
                return Declaration.named("sets")
                        .family("Sets")
                        .question("How many sets?")
                        .options(layout.options())
                        .example("Pairs", "--ratio 1")
                        .citation("None.")
                        .build();
            }

            @Override
            public Result calculate(Inputs inputs, Context context) {
                return PowerAnalysis.of(layout, Effect.ratio("odds ratio").assumed(2, "It is fixed."), "score test")
                        .formula((effect, ratio) -> Signal.of(Math.log(effect), 4))
                        .trial((effect, size, random) -> Math.log(effect) * Math.sqrt(size.first() / 4.0)
                                + ZigguratSampler.NormalizedGaussian.of(random).sample())
                        .answer(inputs, context)
                        .result("Sets.", "");
            }
        };
        Result result = answer(InstalledMethod.standalone(method)
                .run(Example.of("", "--ratio 3").options(), CalculationContext.standard()));
        assertThat(result.number("sets")).isEqualTo(66);
        assertThat(result.number("controls")).isEqualTo(198);
        assertThat(result.number("real-power")).isCloseTo(0.804, within(0.016));
    }

    @Test
    void anEffectIsSoughtWithinItsBounds() {
        Result result = answer("--risk 0.9 --exposed 20 --solve effect");
        assertThat(result.value("effect-above")).contains(Value.none());
        assertThat(answer("--risk 0.9 --exposed 20 --risk-ratio " + result.number("effect-below"))
                        .number("power"))
                .isCloseTo(0.8, within(1e-9));
        assertThat(run(new CohortMethod(), "--risk 0.9 --risk-ratio 2", CalculationContext.standard())
                        .message())
                .contains("--risk-ratio 2", "below 1.111");
    }

    @Test
    void aSimulatedSizeLiesWithinItsErrorOfTheSummedOne() {
        Result result = answer("--risk 0.02 --risk-ratio 5 --ratio 4 --size-by real");
        Rejection test = Rejection.of(new Significance(0.05, 2), 5, 1);
        long summed = LongStream.range(10, 300)
                        .filter(n -> ChiSquareTest.PEARSON
                                        .sum(TwoProportions.of(0.1, 0.02), new StudySize(n, 4 * n), test)
                                        .chance()
                                        .getAsDouble()
                                < 0.8)
                        .max()
                        .orElseThrow()
                + 1;
        assertThat(result.number("exposed"))
                .isCloseTo((double) summed, within(1 + 4 * result.number("standard-error")));
    }

    @ParameterizedTest
    @CsvSource({
        "PEARSON, 0.3, 0.1, 17, 40, 2",
        "YATES, 0.02, 0.4, 30, 9, 1",
        "PEARSON, 0.99, 0.97, 5, 200, 2",
        "PEARSON, 1, 0.5, 1, 30, 1"
    })
    void theSumIsThatOverEveryTable(ChiSquareTest kind, double p1, double p2, int n1, int n2, int sides) {
        Rejection test = Rejection.of(new Significance(0.2, sides), p1, p2);
        double chance = 0;
        for (int a = 0; a <= n1; a++) {
            for (int c = 0; c <= n2; c++) {
                double mass = (p1 == 1 ? a : new BinomialDistribution(null, n1, p1).probability(a))
                        * new BinomialDistribution(null, n2, p2).probability(c);
                chance += test.rejects(kind.z(new TwoByTwo(a, n1 - a, c, n2 - c))) ? mass : 0;
            }
        }
        assertThat(kind.sum(TwoProportions.of(p1, p2), new StudySize(n1, n2), test)
                        .chance()
                        .getAsDouble())
                .isCloseTo(chance, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"200, auto, true", "201, auto, false", "201, on, true", "1, off, false"})
    void aCheckThatIsLeftOutIsSaidToBe(int scenarios, String check, boolean checked) {
        Result result = answer(run(
                new CohortMethod(),
                DOUBLED + " --check " + check,
                CalculationContext.standard().withScenarios(scenarios)));
        assertThat(result.value("real-power").equals(Optional.of(Value.none()))).isEqualTo(!checked);
        assertThat(result.notes().toString().contains("not checked")).isEqualTo(!checked);
    }

    @Test
    void aLevelTooSmallToSimulateIsNull() {
        assertThat(answer(DOUBLED + " --alpha 1e-5").value("real-level")).contains(Value.none());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "size-by", "simulate", "tests"})
    void aMethodKeepsItsOwnOptionWithOneOfOurNames(String name) {
        CohortMethod method = new CohortMethod(Parameter.of(name, "Its own", TextType.NAME, "Any text."));
        Result result = answer(run(method, DOUBLED + " --" + name + " mine", CalculationContext.standard()));
        assertThat(result.number("real-power")).isEqualTo(answer(DOUBLED).number("real-power"));
    }

    @Test
    void aRefusalWaitsForItsOptionAndNamesIt() {
        Parameter<Double> share = Parameter.of("share", "Share", NumberType.of(Bounds.from(0, 1)), "A share.");
        Signature signature = new Signature(
                List.of(share),
                List.of(Rule.refuse(
                        share, Condition.of("it is high", inputs -> inputs.get(share) > 0.5), "Too high.")));
        assertThat(signature.read(Map.of()).find(share)).isEmpty();
        assertThatThrownBy(() -> signature.read(Map.of("share", "0.9"))).hasMessage("--share: Too high.");
    }

    @Test
    void testsDivideAlphaInTheFormulaAndTheCheck() {
        Result divided = answer(DOUBLED + " --tests 10");
        Result direct = answer(DOUBLED + " --alpha 0.005");
        assertThat(List.of("exposed", "real-power", "real-level"))
                .allMatch(key -> divided.number(key) == direct.number(key));
        assertThat(answer(DOUBLED + " --tests 500000").number("test-alpha")).isEqualTo(1e-7);
        assertThat(answer(DOUBLED + " --tests 3").statement()).contains("the 1.667% level", "among 3 tests");
        assertThat(run(new CohortMethod(), DOUBLED + " --alpha 1e-10 --tests 1000000", CalculationContext.standard())
                        .message())
                .contains("below 1e-15");
    }
}
