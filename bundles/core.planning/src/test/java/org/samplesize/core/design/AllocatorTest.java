package org.samplesize.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Result;

class AllocatorTest {
    private static final CaseControlOptions OPTIONS = new CaseControlOptions(CaseControlOptions.HUGE, Solve.CONTROLS);
    private static final Signature SIGNATURE = new Signature(List.of(OPTIONS.parameters()), OPTIONS.rules());

    private static double attainment(GroupSizes sizes) {
        return 1 / (100.3 / sizes.cases() + 225.7 / sizes.controls());
    }

    private static Result allocate(String options) {
        Inputs inputs = SIGNATURE.read(Example.of("", options).options());
        Result.Builder result = Result.headline("Sizes");
        new Allocator(OPTIONS, AllocatorTest::attainment, 50).allocate(inputs).report(result);
        return result.statement("None.");
    }

    @Test
    void roundsInDecimals() {
        assertThat(GroupSizes.atRatio(50, 1.1).controls()).isEqualTo(55);
        assertThat(new Dropout(0.3).enrol(21)).isEqualTo(30);
        assertThat(new Dropout(0.2).enrol(133)).isEqualTo(167);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "4,1", "1,9", "2.5,1", "7,11", "1,1.37"})
    void theCheapestDesignIsThatOfAnExhaustiveSearch(double perCase, double perControl) {
        Result result = allocate("--ratio optimal --case-cost " + perCase + " --control-cost " + perControl);
        double least = LongStream.range(101, 3000)
                .mapToDouble(n -> perCase * n + perControl * Math.ceil(225.7 / (1 - 100.3 / n)))
                .min()
                .orElseThrow();
        assertThat(result.number("cost")).isCloseTo(least, within(1e-9));
        DoubleUnaryOperator cost = ratio -> (100.3 + 225.7 / ratio) * (perCase + perControl * ratio);
        double best = cost.applyAsDouble(Math.sqrt(225.7 * perCase / (100.3 * perControl)));
        assertThat(cost.applyAsDouble(result.number("ratio-lowest")) / best).isCloseTo(1.01, within(0.002));
        assertThat(cost.applyAsDouble(result.number("ratio-highest")) / best).isCloseTo(1.01, within(0.002));
    }

    @Test
    void solvesForControlsOrSaysThatTheCasesAreTooFew() {
        assertThat(allocate("--cases 200 --solve controls").number("controls"))
                .isEqualTo(Math.ceil(225.7 / (1 - 100.3 / 200)));
        assertThatThrownBy(() -> allocate("--cases 100 --solve controls"))
                .isInstanceOf(UnattainableException.class)
                .hasMessageContaining("--cases");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--controls 5",
                "--solve controls",
                "--cases 5 --controls 5 --ratio 2",
                "--cases 5 --ratio optimal",
                "--cases 5 --controls 5 --solve controls",
                "--cases 1e12 --ratio 2"
            })
    void refusesSizesThatContradictEachOther(String options) {
        assertThatThrownBy(() -> allocate(options)).isInstanceOf(InvalidInputException.class);
    }
}
