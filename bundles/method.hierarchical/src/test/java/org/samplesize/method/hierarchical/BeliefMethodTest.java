package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class BeliefMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new BeliefMethod();
    }

    @Override
    protected boolean isInstant() {
        return true;
    }

    @Test
    void thePriorHasTheStatedMeanAndSpread() {
        Result result = Run.of(method()).result("--mean 0.2 --clusters 12 --mean-length 0.08");
        String[] shapes = result.value("prior").orElseThrow().exact().split(",", -1);
        BetaDistribution law = new BetaDistribution(Double.parseDouble(shapes[0]), Double.parseDouble(shapes[1]));
        assertThat(law.getNumericalMean()).isCloseTo(0.2, within(1e-12));
        assertThat(3.92 * Math.sqrt(law.getNumericalVariance() / 12)).isCloseTo(0.08, within(1e-12));
    }

    @Test
    void warnsOfAPriorThatAssumesTheAnswer() {
        String belief = "--mean 0.75 --clusters 30 --mean-length 0.04 --length ";
        assertThat(Run.warnings(Run.of(method()).result(belief + "0.025"))).hasSize(1);
        assertThat(Run.warnings(Run.of(method()).result(belief + "0.015"))).isEmpty();
    }

    @Test
    void refusesASpreadThatNoRatesCanHave() {
        Outcome outcome = Run.of(method()).outcome("--mean 0.5 --clusters 100 --mean-length 0.3");
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.message()).contains("--mean-length", "less than 0.195");
    }
}
