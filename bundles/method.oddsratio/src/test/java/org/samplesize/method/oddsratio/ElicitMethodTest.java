package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.oddsratio.Methods.RUN;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.MethodContract;

class ElicitMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new ElicitMethod();
    }

    @Override
    protected boolean isInstant() {
        return true;
    }

    private Result elicit(String options) {
        return ((Outcome.Answered) InstalledMethod.standalone(method())
                        .run(Example.of("", options).options(), CalculationContext.standard()))
                .result();
    }

    private static double[] cells(Result result) {
        return Arrays.stream(result.value("prior").orElseThrow().exact().split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aTableComesBackFromItsOwnWoolfInterval() {
        double ratio = 96.0 * 666 / (104 * 109);
        double factor = Math.exp(1.959964 * Math.sqrt(1.0 / 96 + 1.0 / 104 + 1.0 / 109 + 1.0 / 666));
        assertThat(cells(elicit("--odds-ratio-interval " + ratio / factor + "," + ratio * factor
                        + " --controls 775 --exposure " + 109.0 / 775)))
                .containsExactly(new double[] {96, 104, 109, 666}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--length 3", "--length 0.4", "--criterion evidence --probability 0.7 --analysis-prior 1,1,1,1"})
    void theOptionToPasteLeavesTheSizeUnchanged(String target) {
        Result result = elicit("--odds-ratio-interval 1.1,3.6 --exposure 0.25 --controls 200 --discount 0.7");
        String unrounded =
                Arrays.stream(cells(result)).mapToObj(Double::toString).collect(Collectors.joining(","));
        String pasted = result.value("option").orElseThrow().text();
        assertThat(pasted.length()).isLessThan(unrounded.length());
        assertThat(RUN.result(pasted + " " + target).number("cases"))
                .isEqualTo(RUN.result("--prior " + unrounded + " " + target).number("cases"));
    }
}
