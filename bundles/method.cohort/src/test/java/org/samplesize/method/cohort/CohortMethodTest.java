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
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class CohortMethodTest extends MethodContract {
    private static final Run RUN = Run.of(new CohortMethod());

    @Override
    protected SampleSizeMethod method() {
        return new CohortMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--baseline-risk 0.1 --risk-difference 0.05 --design-effect 2 --dropout 0.1",
                "--baseline-risk 0.3 --effectiveness 0.5 --formula fisher --ratio 2",
                "--baseline-risk 0.65 --exposed-risk 0.7 --null-risk-difference -0.1",
                "--baseline-risk 0.2 --risk-ratio 0.6 --icc 0.03 --clusters 60 --size-cv 0.6",
                "--baseline-risk 0.2 --icc 0.03 --clusters 20 --per-cluster 30 --solve effect",
                "--baseline-risk 0.2 --risk-ratio-interval 1.2,3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--risk-ratio 2.5 | --risk-ratio",
                "--risk-difference -0.4 | --risk-difference",
                "--risk-ratio 1 --null-risk-difference 0.6 | --null-risk-difference",
                "--risk-ratio 2 --exposed-risk 0.5 | --exposed-risk",
                "--risk-ratio 2 --null-risk-ratio 1.2 --formula kelsey | --formula",
                "--risk-ratio 2 --design-effect 2 --size-by real | --size-by",
                "--risk-ratio 2 --design-effect 2 --simulate 100 | --simulate",
                "--risk-ratio 2 --design-effect 2 --icc 0.1 --clusters 9 | --design-effect",
                "--risk-ratio 2 --icc 0.1 --clusters 5 --ratio 2 | at least 6",
                "--risk-ratio 2 --icc 0.1 --per-cluster 5 --ratio optimal | --ratio",
                "--risk-ratio 2 --icc 0.1 --per-cluster 5 --size-by real | --size-by",
                "--risk-ratio 2 --icc 0.1 --per-cluster 5 --solve unexposed | --solve",
                "--risk-ratio 2 --icc 0.1 --per-cluster 5 --null-risk-ratio 1.2 | --null-risk-ratio",
                "--risk-ratio 2 --size-cv 0.5 | --icc"
            })
    void aClashIsRefusedWithTheOptionAtFault(String options, String named) {
        RUN.assertRefused("--baseline-risk 0.4 " + options, named);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--exposed-risk 0.55 --null-risk-difference -0.1", "--effectiveness 0.3 --null-risk-ratio 0.7"})
    void anEffectThatEqualsItsNullInAnotherFormHasNoSize(String options) {
        assertThat(RUN.outcome("--baseline-risk 0.65 " + options).message()).contains("as under the null hypothesis");
    }

    @Test
    void theFewestClustersThatARefusalNamesServeAndOneFewerDoNot() {
        String study = "--baseline-risk 0.5 --exposed-risk 0.6 --icc 0.02 --ratio 2 --clusters ";
        long fewest = Long.parseLong(RUN.outcome(study + 9).message().replaceAll(".*--clusters to (\\d+) .*", "$1"));
        assertThat(RUN.number("power", study + fewest)).isGreaterThanOrEqualTo(0.8);
        assertThat(RUN.outcome(study + (fewest - 1))).isInstanceOf(Outcome.Unattainable.class);
    }

    /**
     * The one-pass sum needs a statistic that is monotone in both counts. Here each table is tried, with the null fit from a
     * fine grid.
     */
    @ParameterizedTest
    @CsvSource({"1.5, 0, 0.05, 0.04", "0.6, 0, 0.9, 0.8", "1, -0.1, 0.12, 0.15", "1, 0.25, 0.03, 0.02"})
    void theSumForAMarginIsThatOverEveryTable(double factor, double shift, double p0, double p1) {
        int n1 = 30;
        int n0 = 18;
        double chance = 0;
        for (int a = 0; a <= n1; a++) {
            for (int c = 0; c <= n0; c++) {
                double t0 = likeliest(a, n1, c, n0, factor, shift);
                double t1 = factor * t0 + shift;
                double z = ((double) a / n1 - factor * c / n0 - shift)
                        / Math.sqrt(t1 * (1 - t1) / n1 + factor * factor * t0 * (1 - t0) / n0);
                if (Math.abs(z) > 1.959963985) {
                    chance += new BinomialDistribution(null, n1, p1).probability(a)
                            * new BinomialDistribution(null, n0, p0).probability(c);
                }
            }
        }
        String margin = shift == 0 ? "--null-risk-ratio " + factor : "--null-risk-difference " + shift;
        assertThat(RUN.number(
                        "real-power",
                        margin + " --exposed 30 --unexposed 18 --baseline-risk " + p0 + " --exposed-risk " + p1))
                .isCloseTo(chance, within(1e-9));
    }

    private static double likeliest(int a, int n1, int c, int n0, double factor, double shift) {
        double low = Math.max(0, -shift / factor);
        double high = Math.min(1, (1 - shift) / factor);
        double best = low;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4000; i++) {
            double t0 = low + (high - low) * (i + 0.5) / 4000;
            double t1 = factor * t0 + shift;
            double likelihood =
                    a * Math.log(t1) + (n1 - a) * Math.log(1 - t1) + c * Math.log(t0) + (n0 - c) * Math.log(1 - t0);
            if (likelihood > most) {
                most = likelihood;
                best = t0;
            }
        }
        return best;
    }
}
