package org.samplesize.method.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class PrevalenceMethodTest extends MethodContract {
    private static final Run RUN = Run.of(new PrevalenceMethod());

    @Override
    protected SampleSizeMethod method() {
        return new PrevalenceMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--prevalence 0.15 --relative-margin 0.3 --sensitivity 0.94 --specificity 0.88 --population 2000"
                        + " --interval wilson",
                "--prevalence 0.15 --margin 0.05 --design-effect 2 --clusters 30 --dropout 0.1",
                "--prevalence 0.15 --margin 0.05 --icc 0.05 --clusters 30 --size-cv 0.5",
                "--prevalence 0.02 --total 300 --interval exact",
                "--prevalence 0.3 --null-prevalence 0.2 --sensitivity 0.9 --design-effect 1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--margin 0.05 --relative-margin 0.2 | --relative-margin",
                "--margin 0.05 --per-cluster 10 | --icc",
                "--margin 0.05 --icc 0.1 | --clusters",
                "--margin 0.05 --icc 0.1 --clusters 20 --population 900 | --population",
                "--total 500 --population 400 | --population",
                "--design-effect 2 --clusters 50 --per-cluster 9 --population 400 | --population",
                "--design-effect 2 --clusters 50 --total 400 --margin 0.1 | --total",
                "--margin 0.05 --power 0.9 | --null-prevalence",
                "--margin 0.05 --simulate 100 | --null-prevalence",
                "--margin 0.05 --null-prevalence 0.1 | --margin",
                "--level 0.9 --null-prevalence 0.1 | --level",
                "--null-prevalence 0.1 --design-effect 2 --per-cluster 5 | --per-cluster"
            })
    void aClashIsRefusedWithTheOptionAtFault(String options, String named) {
        RUN.assertRefused("--prevalence 0.2 " + options, named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "wilson", "exact"})
    void aCensusWithAPerfectTestIsCertain(String interval) {
        Result result = RUN.result("--prevalence 0.3 --population 55 --total 55 --interval " + interval);
        assertThat(result.number("margin")).isZero();
        assertThat(result.number("real-coverage")).isEqualTo(1);
    }

    /** A finite population does not shrink the test's errors, so this needs more than the 169 that shrinking them gives. */
    @Test
    void aTestsErrorsOutlastACensus() {
        String survey = "--prevalence 0.2 --population 500 --sensitivity 0.9 --specificity 0.95 --margin ";
        assertThat(RUN.number("total", survey + 0.06)).isEqualTo(190);
        assertThat(RUN.outcome(survey + 0.01))
                .isInstanceOf(Outcome.Unattainable.class)
                .extracting(Outcome::message)
                .asString()
                .contains("--population");
    }

    /** The check finds the ends of each run of counts by bisection. Here every count is tried, by the textbook's formulas. */
    @ParameterizedTest
    @CsvSource({"0.02, 25", "0.5, 7", "0.93, 60", "0.3, 400"})
    void waldsCoverageAndChanceOfMarginAreSumsOverEveryCount(double p, int n) {
        double covering = 0;
        double precise = 0;
        for (int x = 0; x <= n; x++) {
            double share = (double) x / n;
            double mass = new BinomialDistribution(null, n, p).probability(x);
            covering += Math.abs(share - p) <= 1.959963985 * Math.sqrt(share * (1 - share) / n) ? mass : 0;
            precise += share * (1 - share) <= p * (1 - p) + 1e-12 ? mass : 0;
        }
        Result result = RUN.result("--prevalence " + p + " --total " + n);
        assertThat(result.number("real-coverage")).isCloseTo(covering, within(1e-9));
        assertThat(result.number("chance-of-margin")).isCloseTo(precise, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--prevalence 0.02 --margin 0.025 | --interval wilson",
                "--prevalence 0.02 --margin 0.025 | reach 0%",
                "--prevalence 0.3 --margin 0.05 --total 100 | is only",
                "--prevalence 0.3 --margin 0.1 --icc 0.01 --clusters 10 | 1.154 times",
                "--prevalence 0.3 --margin 0.02 --population 300 --dropout 0.3 | --population"
            })
    void aDoubtfulPlanWarns(String options, String words) {
        assertThat(RUN.warnings(options)).contains(words);
    }
}
