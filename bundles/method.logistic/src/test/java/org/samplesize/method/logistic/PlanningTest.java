package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

class PlanningTest {
    private static final String ASTHMA = "interaction --exposure 0.4 --gene 0.25 ";
    private static final String COHORT = ASTHMA + "--prevalence-in sample --baseline-risk 0.5 ";

    @Test
    void everyResultSaysWhosePrevalencesItUsed() {
        Result controls = RUN.result(ASTHMA + "--odds-ratio 2");
        assertThat(controls.value("prevalence-in")).contains(Value.of("controls"));
        assertThat(controls.statement()).contains("Among controls");
        Result sample = RUN.result(COHORT + "--odds-ratio 2");
        assertThat(sample.value("prevalence-in")).contains(Value.of("sample"));
        assertThat(sample.statement()).contains("Among all subjects");
    }

    @Test
    void aRareDiseaseLeavesTheControlsLikeThePopulation() {
        assertThat(RUN.number("cases", ASTHMA + "--odds-ratio 2 --prevalence-in population --baseline-risk 1e-8"))
                .isEqualTo(RUN.number("cases", ASTHMA + "--odds-ratio 2"));
    }

    @Test
    void theJointOddsRatioIsDividedByTheSeparateOnes() {
        String design = ASTHMA + "--exposure-or 2 --gene-or 1.5 ";
        assertThat(RUN.result(design + "--joint-or 6").quantities())
                .isEqualTo(RUN.result(design + "--odds-ratio 2").quantities());
    }

    @Test
    void swappingTheFactorsSwapsTheMainEffects() {
        String both = "interaction --odds-ratio 1.5 --association-or 3 ";
        assertThat(RUN.number("cases", both + "--exposure 0.4 --gene 0.1 --exposure-or 2 --gene-or 3 --term exposure"))
                .isEqualTo(RUN.number(
                        "cases", both + "--exposure 0.1 --gene 0.4 --exposure-or 3 --gene-or 2 --term gene"));
    }

    @Test
    void anOddsRatioGivenWithSolveEffectHasItsPowerReported() {
        Result both = RUN.result(ASTHMA + "--cases 500 --odds-ratio 2 --solve effect");
        assertThat(both.number("power")).isEqualTo(RUN.number("power", ASTHMA + "--cases 500 --odds-ratio 2"));
        assertThat(both.number("effect-above"))
                .isEqualTo(RUN.number("effect-above", ASTHMA + "--cases 500 --solve effect"));
    }

    @Test
    void aTotalIsDividedByTheRatio() {
        assertThat(RUN.result(ASTHMA + "--odds-ratio 2 --total 900 --ratio 2").quantities())
                .isEqualTo(RUN.result(ASTHMA + "--odds-ratio 2 --cases 300 --controls 600")
                        .quantities());
    }

    /** Formula (10) of the paper. */
    @Property(tries = 40, seed = "4")
    void theBestBaselineOddsAreThePapers(
            @ForAll @DoubleRange(min = 0.05, max = 0.9) double exposure,
            @ForAll @DoubleRange(min = 0.05, max = 0.9) double gene,
            @ForAll @DoubleRange(min = 1.2, max = 10) double k) {
        double w = exposure + gene - exposure * gene;
        String command = "interaction --prevalence-in sample --ratio optimal --exposure " + exposure + " --gene " + gene
                + " --odds-ratio " + k;
        assertThat(RUN.number("baseline-odds", command))
                .isCloseTo(Math.sqrt((1 + (k - 1) * w) / (k * (k - (k - 1) * w))), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "unmatched --exposure 0.4 --odds-ratio 2, 1, 1",
        "unmatched --exposure 0.1 --odds-ratio 3, 1, 3",
        ASTHMA + "--odds-ratio 5, 4, 1"
    })
    void noWholeDesignIsCheaperThanTheOptimalOne(String design, int perCase, int perControl) {
        Result best = RUN.result(design + " --ratio optimal --case-cost " + perCase + " --control-cost " + perControl);
        assertThat(best.number("power")).isGreaterThanOrEqualTo(0.8);
        long budget = (long) best.number("cost") - 1;
        for (long cases = 1; budget - cases * perCase >= perControl; cases++) {
            long controls = (budget - cases * perCase) / perControl;
            assertThat(RUN.number("power", design + " --cases " + cases + " --controls " + controls))
                    .isLessThan(0.8);
        }
    }

    /** The expected powers are from an independent simulation, known to the digits given. */
    @ParameterizedTest
    @CsvSource({
        ASTHMA + "--odds-ratio 10, 0.819, 0.005",
        COHORT + "--odds-ratio 10 --test likelihood-ratio, 0.83, 0.01",
        COHORT + "--odds-ratio 10 --test null-variance, 0.46, 0.01",
        COHORT + "--odds-ratio 20, 0.62, 0.01"
    })
    void simulatedPowerAgreesWithAnotherSimulation(String design, double power, double tolerance) {
        assertThat(RUN.number("simulated-power", design + " --simulate 100000")).isCloseTo(power, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--odds-ratio 1.0002",
                "--odds-ratio 0.99 --sides 1 --ratio 3",
                "--odds-ratio 0.9998 --sides 1 --test likelihood-ratio",
                "--odds-ratio 2 --gene-or 0.99 --term gene --test likelihood-ratio",
                "--odds-ratio 1 --cases 100000"
            })
    void theFormulaIsRightForALargeStudy(String options) {
        Result result = RUN.result(ASTHMA + options + " --simulate 40000");
        assertThat(result.number("simulated-power"))
                .isCloseTo(result.number("power"), within(4 * result.number("standard-error")));
    }

    @ParameterizedTest
    @CsvSource({
        COHORT + "--odds-ratio 10, below the formula",
        COHORT + "--odds-ratio 2 --test null-variance, comparison only",
        ASTHMA + "--odds-ratio 2 --prevalence-in sample --ratio optimal, may not be real",
        "unmatched --exposure 0.05 --odds-ratio 8 --check off, smallest cell",
        "unmatched --exposure 0.05 --odds-ratio 8 --ratio 0.1 --formula kelsey, real power",
        "logistic --exposure 0.0211 --baseline-risk 0.0317 --odds-ratio 2.6 --alpha 0.001, below the formula",
        "logistic --exposure-law normal --baseline-risk 0.367 --odds-ratio 0.139 --alpha 0.001, above the formula",
        "logistic --exposure-law normal --baseline-risk 0.01 --odds-ratio 4 --total 150 --check off, smallest cell"
    })
    void doubtfulCornersAreFlagged(String command, String words) {
        assertThat(RUN.warnings(command)).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ASTHMA + "--odds-ratio 2",
                "unmatched --exposure 0.4 --odds-ratio 2 --formula kelsey",
                "logistic --exposure 0.25 --baseline-risk 0.1 --odds-ratio 2"
            })
    void ordinaryDesignsAreNot(String command) {
        assertThat(RUN.warnings(command)).isEmpty();
    }

    @Test
    void curvesPassThroughTheAnswer() {
        List<Curve> curves = RUN.result(ASTHMA + "--odds-ratio 0.5 --ratio 3").curves();
        assertThat(curves).extracting(Curve::key).containsExactly("power", "effect", "odds-ratios", "ratios");
        for (Curve curve : curves) {
            Curve.Point answer = curve.answer().orElseThrow();
            assertThat(curve.series().get(0).points()).anySatisfy(point -> {
                assertThat(point.x()).isEqualTo(answer.x());
                assertThat(point.y()).isCloseTo(answer.y(), withinPercentage(0.2));
            });
        }
    }
}
