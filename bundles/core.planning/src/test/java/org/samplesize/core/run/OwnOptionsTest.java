package org.samplesize.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Signal;

/** A plugin's own option may have the name of any that the engine shares. */
class OwnOptionsTest {
    private enum Word implements Choice {
        LEFT;

        @Override
        public String help() {
            return "a word of the plugin's";
        }
    }

    private record Plugin(Layout layout, Parameter<?> own) implements SampleSizeMethod {
        @Override
        public Declaration declaration() {
            return Declaration.named("plugin")
                    .family("Tests")
                    .question("How many?")
                    .parameters(own)
                    .options(layout.options())
                    .example("Plain", "--alpha 0.05")
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            return PowerAnalysis.of(layout, Effect.ratio("odds ratio").assumed(own, 2), "Wald test")
                    .formula((effect, ratio) -> Signal.of(Math.log(effect), 20))
                    .trial((effect, size, random) -> effect == 1 ? 0 : 10 * random.nextDouble())
                    .answer(inputs, context)
                    .result("Nothing else is assumed.", "A source.");
        }
    }

    static Stream<Layout> layouts() {
        return Stream.of(
                Layout.caseControl(),
                Layout.groups("exposed", "unexposed"),
                Layout.sample(),
                Layout.matchedSets(),
                Layout.unevenSets());
    }

    private static Parameter<String> text(String name) {
        return Parameter.of(name, "Own", TextType.NAME, "The plugin's own.");
    }

    private static Result run(Layout layout, Parameter<?> own, Map<String, String> options) {
        InstalledMethod method = InstalledMethod.standalone(new Plugin(layout, own));
        return method.service()
                .calculate(method.read(options, DataFiles.inCurrentFolder()), CalculationContext.standard());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void anOptionOfAnotherKindLeavesTheAnswerAsItWas(Layout layout) {
        Result plain = run(layout, text("unrelated"), Map.of());
        List<String> names = layouts()
                .flatMap(any -> any.options().parameters().stream())
                .map(Parameter::name)
                .distinct()
                .toList();
        assertThat(names).contains("dropout", "ratio", "sides");
        assertThat(names).allSatisfy(name -> {
            for (Result result : List.of(
                    run(layout, text(name), Map.of()),
                    run(layout, text(name), Map.of(name, "left")),
                    run(layout, Parameter.choice(name, "Own", Word.LEFT, "The plugin's own."), Map.of()))) {
                assertThat(result.quantities()).isEqualTo(plain.quantities());
                assertThat(result.statement()).isEqualTo(plain.statement());
            }
        });
    }

    /** The size is 20 (1.960 + 1.282)^2 / ln(2)^2 = 437.4. */
    @Test
    void anOptionOfTheSameKindIsReadAsTheEnginesOwn() {
        assertThat(run(Layout.sample(), Options.POWER.withDefault(0.9), Map.of())
                        .headline())
                .startsWith("438 ");
    }
}
