package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.WhatIf;

/** A what-if keeps a one-sided test looking the way that was planned. */
class WhatIfDirectionTest {
    private static Outcome lookingAbove(String command) {
        Calculation calculation = RUN.calculation(command + " --sides 1");
        return calculation
                .method()
                .run(
                        Example.of("", command.split(" ", 2)[1] + " --sides 1").options(),
                        CalculationContext.standard().withPlannedSide(Side.ABOVE));
    }

    /** The two tails of a two-sided test at the 10% level are the two one-sided tests at 5%. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "unmatched --exposure 0.35 --case-exposure 0.32 --cases 300",
                "logistic --exposure 0.3 --baseline-risk 0.2 --odds-ratio 0.9 --total 600",
                "stratified --exposure 0.3,0.2 --odds-ratio 0.9 --cases 300",
                "trend --exposure 0.3,0.2 --odds-ratio 1.2,0.85 --cases 300",
                "adjusted --exposure 0.3 --scores 1,0 --odds-ratio 1.1 --cases 300",
                "interaction --exposure 0.3 --gene 0.4 --exposure-or 2 --gene-or 3 --joint-or 5 --cases 500"
            })
    void thePowerAgainstTheEffectIsTheFarTail(String command) {
        Result away = ((Outcome.Answered) lookingAbove(command)).result();
        Result towards = RUN.result(command + " --sides 1");
        Result both = RUN.result(command + " --alpha 0.1");
        assertThat(away.side()).contains(Side.BELOW);
        assertThat(away.number("power")).isCloseTo(both.number("power") - towards.number("power"), within(2e-4));
        assertThat(away.number("real-power"))
                .isCloseTo(both.number("real-power") - towards.number("real-power"), within(0.005));
    }

    @Test
    void noSizeServesAgainstTheEffect() {
        assertThat(lookingAbove("unmatched --exposure 0.35 --case-exposure 0.32"))
                .isInstanceOf(Outcome.Unattainable.class);
    }

    @ParameterizedTest
    @CsvSource({
        "unmatched --exposure 0.3 --case-exposure 0.32, exposure among cases 27.4%",
        "interaction --exposure 0.3 --gene 0.4 --exposure-or 2 --gene-or 3 --joint-or 7, joint odds ratio 4.7"
    })
    void theFatalRowComesFirstAndIsNamed(String command, String change) {
        Grid grid = new Grid(RUN.calculation(command + " --sides 1"), DataFiles.inCurrentFolder());
        CalculationContext context = CalculationContext.standard();
        WhatIf found = grid.withWhatIf(grid.run(context), WhatIf.USUAL_FACTOR, context)
                .whatIf()
                .orElseThrow();
        assertThat(found.table().rows().subList(1, 3))
                .anyMatch(row -> Double.parseDouble(row.get(3).exact()) < 1e-6
                        && row.get(4).equals(Value.none()));
        assertThat(found.note()).contains(change, "no size would then serve");
        String gap = found.table().rows().stream()
                .map(row -> row.get(4))
                .filter(Value.none()::equals)
                .findFirst()
                .orElseThrow()
                .text();
        assertThat(found.note()).contains("\"" + gap + "\" marks");
    }
}
