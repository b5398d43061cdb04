package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class PlanningTest {
    private static Result plan(String options) {
        return Run.of(new MatchedMethod()).result(options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--exposure 0.3,0.1,0.05 --odds-ratio 0.6,1.5,2 --ratio 4",
                "--exposure 0.3,0.1 --odds-ratio 1.5,2 --formula satterthwaite",
                "--exposure 0.3,0.1 --slope -0.4 --test trend --formula normal --sides 1",
                "--exposure 0.000001 --odds-ratio 1.05 --alpha 5e-8",
                "--exposure 0.3 --odds-ratio 2 --formula dupont --correlation 0.3 --ratio 2"
            })
    void theSetsFoundAreTheFewestWithThatPower(String design) {
        long sets = (long) plan(design).number("sets");
        assertThat(plan(design + " --sets " + sets).number("power")).isGreaterThanOrEqualTo(0.8);
        assertThat(plan(design + " --sets " + (sets - 1)).number("power")).isLessThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"effect-above", "effect-below"})
    void aDetectableEffectHasTheWantedPower(String key) {
        String design = "--exposure 0.3,0.2 --ratio 2 --sets 150 ";
        double common = plan(design + "--solve effect").number(key);
        double strongest = plan(design + "--solve effect --odds-ratio 2,4").number(key);
        String trend = design + "--test trend --scores 10,20,50 ";
        double perUnit = plan(trend + "--solve effect").number(key);
        assertThat(List.of(
                        design + "--odds-ratio " + common + "," + common,
                        design + "--odds-ratio " + Math.sqrt(strongest) + "," + strongest,
                        trend + "--slope " + Math.log(perUnit)))
                .allSatisfy(options -> assertThat(plan(options).number("power")).isCloseTo(0.8, within(1e-9)));
    }

    @Test
    void noFixedRatioIsCheaperThanTheOptimalOne() {
        String design = "--exposure 0.2,0.1 --odds-ratio 1.5,2 --case-cost 9 --ratio ";
        double least = IntStream.rangeClosed(1, 12)
                .mapToDouble(m -> plan(design + m).number("cost"))
                .min()
                .orElseThrow();
        Result best = plan(design + "optimal");
        assertThat(best.number("cost")).isEqualTo(least);
        // The square-root rule.
        assertThat(best.number("ratio")).isEqualTo(3);
    }

    @Test
    void theControlsFoundAreTheFewestWithThatPower() {
        String design = "--exposure 0.2 --odds-ratio 2 --sets 110 ";
        Result found = plan(design + "--solve controls");
        assertThat(found.number("power")).isGreaterThanOrEqualTo(0.8);
        assertThat(plan(design + "--ratio " + (found.number("ratio") - 1)).number("power"))
                .isLessThan(0.8);
    }

    @Test
    void dupontsSizeStaysWithAWarningThatGivesTheSizeNeeded() {
        String design = "--exposure 0.3 --odds-ratio 2 --ratio 4 --correlation 0.3";
        Result dupont = plan(design + " --formula dupont");
        assertThat(dupont.number("sets")).isEqualTo(109);
        assertThat(dupont.notes())
                .anyMatch(note -> note.warning() && note.text().contains("needs 128 sets"));
        assertThat(dupont.statement()).contains("the power is 73.");
        assertThat(Run.notes(plan("--exposure 0.3 --odds-ratio 2")))
                .contains("--correlation")
                .doesNotContain("dupont");
    }

    @Test
    void dropoutLosesWholeSets() {
        Result result = plan("--exposure 0.2 --odds-ratio 2 --ratio 3 --sets 101 --dropout 0.2");
        assertThat(result.number("enrol-sets")).isEqualTo(127);
        assertThat(result.number("enrol-controls")).isEqualTo(381);
    }

    @Test
    void aSparseLevelIsWarnedOfOnlyWhereTheCheckIsNotMade() {
        String design = "--exposure 0.3,0.002 --odds-ratio 2,2";
        assertThat(Run.notes(plan(design + " --check off"))).contains("smallest cell", "not checked");
        assertThat(Run.notes(plan(design))).doesNotContain("smallest cell");
    }

    /** An effect makes the far tail rarer than it is with none, however skewed the statistic. */
    @ParameterizedTest
    @ValueSource(strings = {"corrected", "normal", "dupont"})
    void theFarTailAddsLessThanHalfOfAlpha(String formula) {
        String design = "--exposure 1e-4 --odds-ratio 50 --ratio 100 --sets 200 --check off --formula " + formula;
        assertThat(plan(design).number("power")
                        - plan(design + " --sides 1 --alpha 0.025").number("power"))
                .isBetween(0.0, 0.025);
    }

    @Test
    void aStudyThatWillHardlySeeTheExposureHasHardlyAnyPower() {
        // Ten sets hold 0.1 exposed subjects on average.
        assertThat(plan("--exposure 0.0001 --odds-ratio 50 --ratio 50 --sets 10")
                        .number("power"))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--exposure 0.25,0.25 --odds-ratio 2,1 --test trend --scores 0,0,0 | 2 | all the same",
                "--exposure 0.7,0.2,0.1 --odds-ratio 2,2,2 | 2 | reference level",
                "--exposure 0.2,0.1 --odds-ratio 2,2 --formula dupont | 2 | binary exposure",
                "--exposure 0.2,0.1 --odds-ratio 2,2 --formula normal | 2 | --test trend",
                "--exposure 0.2,0.1 --odds-ratio 2,2 --sides 1 | 2 | would be ignored",
                "--exposure 0.2 --odds-ratio 2 --slope 1 | 2 | Keep one",
                "--exposure 0.2 --odds-ratio 2 --ratio 1.5 | 2 | not whole",
                "--exposure 0.2 --odds-ratio 2 --ratio 100 --sets 1000000 --simulate 100000000 | 2 | at most",
                "--exposure 0.4,0.3 --odds-ratio 2,1 --test trend | 3 | no trend",
                "--exposure 0.2 --odds-ratio 1.000000001 | 3 | too small",
                "--exposure 0.2 --odds-ratio 2 --sets 20 --solve controls | 3 | Raise --sets"
            })
    void aRefusalSaysWhy(String options, int status, String words) {
        Outcome outcome = Run.of(new MatchedMethod()).outcome(options);
        assertThat(outcome.status().code()).isEqualTo(status);
        assertThat(outcome.message()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 20, 1", "0.15, 1.8, 60", "0.9, 0.1, 9"})
    void noNumberOfControlsIsCheaperThanTheOptimalOne(double exposure, double oddsRatio, double caseCost) {
        Run run = Run.of(new MatchedMethod());
        String study = "--check off --exposure " + exposure + " --odds-ratio " + oddsRatio + " --case-cost " + caseCost
                + " --ratio ";

        assertThat(IntStream.rangeClosed(1, 100)
                        .mapToDouble(controls -> run.number("cost", study + controls))
                        .min())
                .hasValue(run.number("cost", study + "optimal"));
    }
}
