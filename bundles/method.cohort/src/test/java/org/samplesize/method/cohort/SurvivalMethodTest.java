package org.samplesize.method.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class SurvivalMethodTest extends MethodContract {
    private static final Run RUN = Run.of(new SurvivalMethod());

    @Override
    protected SampleSizeMethod method() {
        return new SurvivalMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of("--median 3 --effectiveness 0.5 --follow-up 0 --accrual 6 --formula schoenfeld");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--baseline-risk 0.3 --accrual 2 | --follow-up",
                "--baseline-risk 0.3 --accrual 2 --follow-up 0 | --follow-up",
                "--median 3 --follow-up 0 | --accrual",
                "--overall-risk 0.3 --ratio optimal | --overall-risk",
                "--overall-risk 0.3 --exposed 90 --solve unexposed | --overall-risk",
                "--overall-risk 0.3 --median 2 --follow-up 1 | --median"
            })
    void aClashIsRefusedWithTheOptionAtFault(String options, String named) {
        RUN.assertRefused("--hazard-ratio 2 " + options, named);
    }

    @Test
    void aLargeCohortIsCheckedIfItsEventsAreFewAndOtherwiseSaysThatItIsNot() {
        assertThat(RUN.number("real-level", "--baseline-risk 0.002 --hazard-ratio 1.5 --exposed 50000"))
                .isCloseTo(0.05, within(0.009));
        assertThat(Run.notes(RUN.result("--baseline-risk 0.5 --hazard-ratio 1.02 --exposed 50000")))
                .contains("too large to simulate");
    }

    @Test
    void anOverallRiskIsTheShareOfAllSubjectsWithTheEvent() {
        assertThat(RUN.number("events", "--overall-risk 0.3 --hazard-ratio 4 --exposed 20 --unexposed 180 --check off"))
                .isCloseTo(60, within(1e-9));
    }

    /** A subject is watched for 3 + 2 / 2 on average, and at a tiny hazard the events are that time's share of it. */
    @Test
    void aTinyHazardKeepsItsDigits() {
        assertThat(RUN.number(
                        "events",
                        "--baseline-risk 3e-9 --hazard-ratio 1e-6 --follow-up 3 --accrual 2 --exposed 1e12"
                                + " --unexposed 1 --check off"))
                .isCloseTo(1e12 * 1e-15 * 4 + 4e-9, withinPercentage(1e-5));
    }
}
