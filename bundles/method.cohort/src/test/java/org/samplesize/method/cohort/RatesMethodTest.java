package org.samplesize.method.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class RatesMethodTest extends MethodContract {
    private static final Run RUN = Run.of(new RatesMethod());

    @Override
    protected SampleSizeMethod method() {
        return new RatesMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--baseline-rate 0.5 --rate-ratio-interval 1.1,2", "--baseline-rate 0.05 --exposed 300 --solve effect");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rate-ratio 2 --exposed-rate 0.5 | --exposed-rate",
                "--effectiveness 1 | --effectiveness",
                "--rate-ratio 2 --follow-up 0 | --follow-up",
                "--rate-ratio-interval 2,1.1 | --rate-ratio-interval",
                "--odds-ratio-interval 1.1,2 | --odds-ratio-interval"
            })
    void aClashIsRefusedWithTheOptionAtFault(String options, String named) {
        RUN.assertRefused("--baseline-rate 0.4 " + options, named);
    }

    /** With so many events the sum is too long, and the statistic is as good as normal. */
    @Test
    void aStudyOfTrillionsOfEventsIsSimulated() {
        Result result = RUN.result("--baseline-rate 1000 --rate-ratio 1.000002 --exposed 3000000000");
        assertThat(result.number("real-power"))
                .isCloseTo(result.number("power"), within(4 * result.number("standard-error")));
    }

    @Test
    void commonEventsPointToSurvival() {
        assertThat(Run.notes(RUN.result("--baseline-rate 0.15 --rate-ratio 1.5")))
                .contains("survival");
        assertThat(Run.notes(RUN.result("--baseline-rate 0.15 --rate-ratio 0.5")))
                .doesNotContain("survival");
    }
}
