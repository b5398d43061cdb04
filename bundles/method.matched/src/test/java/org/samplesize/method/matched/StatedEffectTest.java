package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.testkit.internal.Run;

class StatedEffectTest {

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.3"})
    void theCasesHaveTheSharesThatWereGiven(String correlation) {
        List<List<Value>> levels = plan("--exposure 0.3,0.2 --case-exposure 0.25,0.4 --correlation " + correlation)
                .tables()
                .get(0)
                .rows();
        assertThat(((Value.Probability) levels.get(1).get(3)).fraction()).isCloseTo(0.25, within(1e-10));
        assertThat(((Value.Probability) levels.get(2).get(3)).fraction()).isCloseTo(0.4, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--exposure 0.3 --risk-ratio 2 --baseline-risk 0.1 | --exposure 0.3 --odds-ratio 2.25",
                "--allele-frequency 0.3 --odds-ratio 1.5 --test trend | --exposure 0.42,0.09 --odds-ratio 1.5,2.25 --test trend"
            })
    void twoWaysToStateAnEffectAgree(String one, String other) {
        assertThat(plan(one + " --sets 80").number("power"))
                .isCloseTo(plan(other + " --sets 80").number("power"), within(1e-12));
    }

    @Test
    void casesAreCalledSets() {
        Calculation typed = Calculation.of(
                InstalledMethod.standalone(new MatchedMethod()),
                Example.of("", "--p0 0.3 --or 2 --cases 100 --ratio 1:4"));
        assertThatThrownBy(() -> new Grid(typed, DataFiles.inCurrentFolder()))
                .hasMessageEndingWith("matched --exposure 0.3 --odds-ratio 2 --sets 100 --ratio 4");
    }

    private static Result plan(String options) {
        return Run.of(new MatchedMethod()).result(options);
    }
}
