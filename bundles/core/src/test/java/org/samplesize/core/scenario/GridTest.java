package org.samplesize.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;

class GridTest {
    private enum Kind implements Choice {
        PLAIN,
        SCALED;

        @Override
        public String help() {
            return name();
        }
    }

    private static final Parameter<Double> X = Parameter.of("x", "The x", NumberType.POSITIVE, "Help.");
    private static final Parameter<Kind> KIND = Parameter.choice("kind", "Kind", Kind.PLAIN, "Help.");
    private static final Parameter<Double> FACTOR =
            Parameter.of("factor", "Factor", NumberType.POSITIVE, "Help.").withDefault(1.0);

    /** x times the factor, which is unattainable past 100. */
    private static final InstalledMethod PRODUCT = InstalledMethod.standalone(new SampleSizeMethod() {
        @Override
        public Declaration declaration() {
            return Declaration.named("product")
                    .family("Tests")
                    .question("What?")
                    .parameters(X, KIND, FACTOR)
                    .rules(Rule.required(X), Rule.onlyWhen(FACTOR, KIND.is(Kind.SCALED)))
                    .example("One", "--x 1")
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            double total = inputs.get(X) * inputs.find(FACTOR).orElse(1.0);
            if (total > 100) {
                throw new UnattainableException("Too large.");
            }
            return Result.headline("Done")
                    .told("total", "Total", Value.of(total))
                    .statement("Done.");
        }
    });

    private static Grid grid(String options) {
        return new Grid(
                new Calculation("", PRODUCT, new Arguments(List.of(options.split(" ")), 0).rest()),
                DataFiles.inCurrentFolder());
    }

    private static Sheet run(String options) {
        return grid(options).run(CalculationContext.standard().withThreads(3));
    }

    private static List<String> totals(Sheet sheet) {
        return sheet.scenarios().stream()
                .map(scenario -> scenario.result()
                        .map(result -> Prose.exact(result.number("total")))
                        .orElse(scenario.status()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.1:0.3:0.1,0.1 0.2 0.3", "3:1:-1,3 2 1", "80%:90%:5%,0.8 0.85 0.9", "1:2:0.4,1 1.4 1.8", "5:5:1,5"})
    void rangesAreCountedInDecimals(String range, String values) {
        assertThat(String.join(" ", Range.parse(range).values())).isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1:3", "1:3:0", "3:1:1", "1:0.5:3", "1:2:5", "1:x:1", "80%:0.9:5%", "0:1e300:1e-300", "1:2:3:4"})
    void badRangesAreRefused(String range) {
        assertThatThrownBy(() -> Range.parse(range)).isInstanceOf(BadValueException.class);
    }

    @Provide
    Arbitrary<String> typed() {
        return Arbitraries.of(
                        "0", "1", "9", "17", ".", ",", ":", ":", "-", "+", "e", "E", "%", " ", "NaN", "1e308",
                        "1e-9999", "\u0661", "optimal")
                .list()
                .ofMaxSize(9)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 5000, seed = "7")
    void anyTextIsAValueThatReadsBackOrIsRefusedInWords(@ForAll("typed") String text) {
        List<ValueType<?>> types = List.of(
                NumberType.ANY,
                NumberType.PROBABILITY,
                new WholeType(-5, Long.MAX_VALUE),
                TwoByTwoType.COUNTS,
                TextsType.NAMES,
                NumbersType.listOf(NumberType.PROBABILITY),
                new NumberOrWordType(NumberType.POSITIVE, "optimal"));
        types.forEach(type -> readsBack(type, text));
        try {
            Range range = Range.parse(text);
            assertThat(range.count()).isBetween(1, Grid.LIMIT);
        } catch (BadValueException e) {
            assertThat(e.getMessage()).endsWith(".");
        }
    }

    private static <T> void readsBack(ValueType<T> type, String text) {
        T value;
        try {
            value = type.parse(text);
        } catch (BadValueException e) {
            assertThat(e.getMessage()).endsWith(".");
            return;
        }
        assertThat(type.toValue(type.parse(type.format(value))).exact())
                .isEqualTo(type.toValue(value).exact());
    }

    @Test
    void everyCombinationRunsInOrderAndAnUnattainableOneIsARow() {
        Sheet sheet = run("--kind scaled --x 1:3:1 --factor 10 --factor 50");
        assertThat(totals(sheet)).containsExactly("10", "50", "20", "100", "30", "unattainable");
        assertThat(new Report("", List.of(sheet), Report.Origin.COMMAND, false).status())
                .isEqualTo(ExitStatus.DONE);
        assertThat(sheet.remarks())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).startsWith("With ").endsWith(": Too large."));
        Curve chart = sheet.curves().get(0);
        assertThat(chart.x().label()).isEqualTo("The x");
        assertThat(chart.series()).extracting(Curve.Series::label).containsExactly("factor 10", "factor 50");
        assertThat(chart.series().get(1).points()).containsExactly(new Curve.Point(1, 50), new Curve.Point(2, 100));
    }

    @Test
    void aScenarioLeavesOutAnOptionThatOnlyOthersUse() {
        assertThat(totals(run("--x 2 --kind plain --kind scaled --factor 3 --factor 4")))
                .containsExactly("2", "6", "8");
        assertThatThrownBy(() -> grid("--x 1 --x 2 --factor 3")).hasMessageContaining("--factor would be ignored");
    }

    @Test
    void aBadValueOrTooManyScenariosIsRefusedBeforeAnyRuns() {
        assertThatThrownBy(() -> grid("--x 2:-1:-1")).hasMessageContaining("--x: 0 is out of range");
        assertThat(grid("--kind scaled --x 1:1000:1 --factor 1:100:1").size()).isEqualTo(Grid.LIMIT);
        assertThatThrownBy(() -> grid("--kind scaled --x 1:1000:1 --factor 1:101:1"))
                .hasMessageContaining("limit of 100,000");
    }

    @Test
    void aCommandIsQuotedForBothShellsAndHasNoPercentSign() {
        Calculation calculation =
                new Calculation("", PRODUCT, Map.of("x", List.of("80%", "10%:30%:2.5%", "a b", "C:\\my data\\")));
        assertThat(calculation.commandLine(false))
                .endsWith("--x 0.8 --x 0.1:0.3:0.025 --x \"a b\" --x 'C:\\my data\\'");
        assertThat(calculation.commandLine(true))
                .endsWith("--x 0.8 --x 0.1:0.3:0.025 --x \"a b\" --x \"C:\\my data\\\\\"");
    }
}
