package org.samplesize.method.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.sequential.Methods.PLAN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class PlanningTest {
    private static final String BINARY = "--exposure 0.3 --odds-ratio 4 ";

    /** Follows every path of the rule with its probability, in place of sampling them. */
    @Test
    void sizesAgreeWithAnExactEnumeration() {
        double[] exposure = {1.2 / 1.9, 0.3};
        Map<List<Integer>, Double> open = Map.of(List.of(0, 0, 0, 0), 1.0);
        double mean = 0;
        double square = 0;
        double capped = 0;
        for (int n = 0; n <= 36; n++) {
            Map<List<Integer>, Double> next = new HashMap<>();
            for (Map.Entry<List<Integer>, Double> state : open.entrySet()) {
                List<Integer> t = state.getKey();
                boolean met =
                        n >= 10 && t.stream().mapToDouble(cell -> 1.0 / cell).sum() <= 0.02 * n + 1e-12;
                if (met || n == 36) {
                    mean += state.getValue() * n;
                    square += state.getValue() * n * n;
                    capped += met ? 0 : state.getValue();
                    continue;
                }
                int slope = n < 10 ? 2 * n - 9 : t.get(0) * t.get(1) - t.get(2) * t.get(3);
                double toCase = (1 - Integer.signum(slope)) / 2.0;
                for (int cell = 0; cell < 4; cell++) {
                    double chance = (cell < 2 ? toCase : 1 - toCase)
                            * (cell % 2 == 0 ? exposure[cell / 2] : 1 - exposure[cell / 2]);
                    List<Integer> grown = new ArrayList<>(t);
                    grown.set(cell, t.get(cell) + 1);
                    if (chance > 0) {
                        next.merge(grown, chance * state.getValue(), Double::sum);
                    }
                }
            }
            open = next;
        }
        Result result = PLAN.result(BINARY + "--cost 0.02 --cap 36");
        assertThat(result.number("mean-total")).isCloseTo(mean, within(4 * result.number("standard-error")));
        assertThat(result.number("variance-total")).isCloseTo(square - mean * mean, withinPercentage(4));
        assertThat(result.number("cap-rate")).isCloseTo(capped, within(4 * Math.sqrt(capped / 40_000)));
    }

    @Test
    void theHistogramHoldsEveryStudyAndItsCurveHasUnitArea() {
        Result result = PLAN.result(BINARY + "--cost 0.001 --batch 7 --runs 2000");
        Table histogram = result.tables().get(1);
        assertThat(histogram.rows().stream()
                        .mapToLong(row -> Long.parseLong(row.get(2).exact()))
                        .sum())
                .isEqualTo(2000);
        List<Curve.Point> outline = result.curves().get(0).series().get(0).points();
        double area = IntStream.range(1, outline.size())
                .mapToDouble(i -> (outline.get(i).x() - outline.get(i - 1).x())
                        * outline.get(i).y())
                .sum();
        assertThat(area).isCloseTo(1, within(1e-9));
        assertThat((result.number("median-total") - 10) % 7).isZero();
    }

    @Test
    void aWantedStandardErrorIsJustReached() {
        Result result = PLAN.result(BINARY + "--standard-error 0.2 --runs 4000");
        assertThat(result.number("mean-standard-error")).isBetween(0.1995, 0.2);
        assertThat(result.number("mse-mle")).isCloseTo(0.04, withinPercentage(9));
        assertThat(result.number("equivalent-cost"))
                .isCloseTo(0.0016 / result.number("unit-variance"), withinPercentage(1));
    }

    @Test
    void theSavingTendsToThatOfTheBestSplit() {
        // With 1 / u = 4 and 1 / 0.0475, a 1:1 study has n Var = 2 (4 + 21.05) and the best (2 + 4.588)^2.
        Result result = PLAN.result("--exposure 0.05 --odds-ratio 19 --standard-error 0.07 --runs 500");
        assertThat(result.number("large-sample-saving")).isCloseTo(0.13370, within(1e-5));
        assertThat(result.number("saving")).isCloseTo(0.1337, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"normal --exposure-sd 3, 9", "exponential --exposure 2, 4", "poisson --exposure 5, 5"})
    void withNoEffectTheUnitVarianceIsFourOverTheExposuresVariance(String distribution, double variance) {
        Result result = PLAN.result("--exposure-law " + distribution + " --odds-ratio 1 --cost 1 --runs 10");
        assertThat(result.number("unit-variance")).isCloseTo(4 / variance, within(1e-8));
    }

    /** These studies are large enough to be refitted at intervals. */
    @ParameterizedTest
    @ValueSource(strings = {"normal --odds-ratio 2", "exponential --odds-ratio 0.4", "poisson --odds-ratio 2.5"})
    void simulationMeetsQuadrature(String population) {
        Result result = PLAN.result("--exposure-law " + population + " --cost 0.000005 --runs 100");
        assertThat(result.number("mean-total")).isCloseTo(result.number("expected-total"), withinPercentage(2));
        assertThat(result.number("mean-case-fraction")).isCloseTo(result.number("case-fraction"), within(0.015));
        assertThat(result.number("bias-mle")).isCloseTo(0, within(4 * Math.sqrt(result.number("mse-mle") / 100)));
    }

    @Test
    void anArmThatNeverVariesRunsToTheCapAndSaysSo() {
        Result result = PLAN.result("--exposure 1e-9 --odds-ratio 2 --cost 0.01 --cap 50 --runs 100");
        assertThat(result.number("cap-rate")).isEqualTo(1);
        assertThat(Run.notes(result)).contains("cap of 50", "empty cell");
    }

    @Test
    void tooFewCasesAreUnattainable() {
        Outcome outcome = PLAN.outcome("--exposure 0.5 --odds-ratio 1 --standard-error 0.3 --cases-available 25");
        assertThat(outcome.status()).isEqualTo(ExitStatus.UNATTAINABLE);
        assertThat(outcome.message()).contains("cannot fall below 0.4");
    }

    @Test
    void controlsMakeUpForScarceCases() {
        // 4 / 60 + 4 / n0 = 0.09 at n0 = 171.4.
        Result result =
                PLAN.result("--exposure 0.5 --odds-ratio 1 --standard-error 0.3 --cases-available 60 --runs 500");
        assertThat(result.number("expected-total")).isEqualTo(232);
        assertThat(result.number("mean-cases")).isEqualTo(60);
    }

    @Test
    void aHugeStudyGetsTheFormulaAlone() {
        Result result = PLAN.result("--exposure 0.5 --odds-ratio 1 --standard-error 0.0001");
        assertThat(result.number("expected-total")).isEqualTo(1.6e9);
        assertThat(Run.notes(result)).contains("too large to simulate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --exposure 25 --odds-ratio 2 --cost 0.01                        | Did you mean 25%
            --exposure-law exponential --odds-ratio 3 --cost 0.01           | 2.718
            --exposure 0.2 --odds-ratio 2 --cost 0.01 --cap 9               | Raise it to 10
            --exposure 0.2 --odds-ratio 2 --cost 0.01 --stop-on laplace     | needs a prior
            --exposure-law normal --odds-ratio 2 --cost 1 --effect-prior 1  | a mean and a standard deviation
            """)
    void badPlansAreRefused(String options, String advice) {
        assertThat(PLAN.refusal(options)).contains(advice);
    }
}
