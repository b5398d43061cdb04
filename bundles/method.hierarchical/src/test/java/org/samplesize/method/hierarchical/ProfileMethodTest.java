package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Result;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.hierarchical.profile.BinaryCentres;
import org.samplesize.method.hierarchical.profile.Caseload;
import org.samplesize.method.hierarchical.profile.Centres;
import org.samplesize.method.hierarchical.profile.Flagging;
import org.samplesize.method.hierarchical.profile.RateCentres;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class ProfileMethodTest extends MethodContract {
    private static final Run RUN = Run.of(new ProfileMethod());

    @Override
    protected SampleSizeMethod method() {
        return new ProfileMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--prior 29,10 --poor 0.6 --benchmark 0.72 --dropout 0.1",
                "--prior 29,10 --length 0.15",
                "--mean 0.05 --icc 0.01 --poor 0.1 --per-cluster 60");
    }

    /** The search skips sizes and carries its limit along. Here every size gets a limit of its own. */
    @Test
    void theSizeIsOneMoreThanTheLastThatFails() {
        SplittableRandom random = new SplittableRandom(3);
        for (int design = 0; design < 16; design++) {
            double mean = random.nextDouble(0.05, 0.45);
            double weight = random.nextDouble(10, 150);
            Centres centres = design % 2 == 0
                    ? new BinaryCentres(new Shapes(mean * weight, (1 - mean) * weight))
                    : new RateCentres(mean, 2 / Math.sqrt(weight));
            Flagging rules = new Flagging(
                    centres.mean() * (design % 4 < 2 ? 1.6 : 0.5), centres.mean(), random.nextDouble(0.8, 0.99), 0.025);
            for (Flagging.Kind rule : Flagging.Kind.values()) {
                Caseload found = centres.caseload(0.8, rules, rule, CalculationContext.standard())
                        .orElseThrow();
                long[] meeting = LongStream.rangeClosed(1, 2 * found.patients() + 20)
                        .filter(patients -> centres.power(patients, rules, rule) >= 0.8)
                        .toArray();
                assertThat(meeting)
                        .endsWith(LongStream.rangeClosed(found.patients(), 2 * found.patients() + 20)
                                .toArray())
                        .doesNotContain(found.patients() - 1)
                        .startsWith(found.smaller().orElse(found.patients()));
            }
        }
    }

    /** Beyond shapes of 100 the lengths come from moments. Here each comes from the beta's own quantiles. */
    @Test
    void theAverageLengthIsThatOfTheExactIntervals() {
        BetaBinomial counts = new BetaBinomial(600, 8, 20);
        double sum = 0;
        for (int events = 0; events <= 600; events++) {
            BetaDistribution posterior = new BetaDistribution(null, 8.0 + events, 620.0 - events);
            sum += counts.probability(events)
                    * (posterior.inverseCumulativeProbability(0.995) - posterior.inverseCumulativeProbability(0.005));
        }
        assertThat(RUN.number("average-length", "--prior 8,20 --per-cluster 600 --level 0.99"))
                .isCloseTo(sum, withinPercentage(0.002));
    }

    @Test
    void aLengthThatThePopulationAloneMeetsNeedsNobodyAndWarns() {
        Result result = RUN.result("--prior 29,10 --length 0.5 --poor 0.6");
        assertThat(result.number("per-cluster")).isZero();
        assertThat(result.number("power")).isZero();
        assertThat(Run.warnings(result)).anyMatch(warning -> warning.contains("--length"));
    }

    @Test
    void thePilotOffersItsPopulation() {
        NextStep step = Run.of(new PilotMethod())
                .result("--data example:pilot-hospitals.csv --hyperprior 2,0.1,2,0.3 --draws 1000")
                .nextSteps()
                .get(1);
        assertThat(step.method()).isEqualTo("hierarchical-profile");
        assertThat(RUN.number(
                        "per-cluster", "--poor 0.5 --prior " + step.options().get("prior")))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mean 0.05 --icc 0.01 | --poor",
                "--mean 0.05 --icc 0.01 --poor 10 | --poor",
                "--prior 2,30 --icc 0.01 --poor 0.2 | --icc",
                "--prior 2,30 --poor 0.2 --per-cluster 9 --power 0.9 | --power",
                "--prior 2,30 --reliability 0.7 --certainty 0.9 | --poor",
                "--prior 2,30 --reliability 0.7 --length 0.1 | --length",
                "--outcome count --event-rate 500 --between-sd 0.2 --per-cluster 300 | at most 200",
                "--outcome count --event-rate 1 --between-sd 3 --poor 2 | --between-sd",
                "--outcome measure --within-sd 3 --between-sd 1 --icc 0.1 --poor 2 | --icc"
            })
    void aClashIsRefusedWithTheOptionAtFault(String options, String named) {
        RUN.assertRefused(options, named);
    }
}
