package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class AdjustedMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new AdjustedMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--exposure 0.3,0.2 --slope 0.4 --scores 0,1,3 --confounder 0.3 --confounder-or 2 --cases 90 --check off",
                "--exposure 0.3,0.2 --odds-ratio 2,1.5 --coding categorical --cases 200 --solve effect --check off",
                "--exposure 0.3 --case-exposure 0.5 --sensitivity 0.8 --specificity 0.9 --case-sensitivity 0.9"
                        + " --case-specificity 0.95 --ratio optimal",
                "--allele-frequency 0.2 --risk-ratio 1.5 --design cohort --baseline-risk 0.1",
                "--exposure 0.2 --odds-ratio 3 --normal-confounder-or 1.5,2,0.8 --cases 40",
                "--pilot src/test/resources/wards.csv --count-column n --adjust-for ward --categorical ward --odds-ratio 2",
                "--pilot example:pilot.csv --exposure-column smoking --exposed-label current --case-label 1 --odds-ratio 2",
                "--exposure 0.4 --effectiveness 0.6 --null-effectiveness 0.2 --check off",
                "--exposure 0.4 --odds-ratio 1 --null-odds-ratio 2 --check off",
                "--exposure-law normal --exposure-sd 10 --case-mean 25 --control-mean 20 --check off");
    }

    @Test
    void tooManyFitsAreRefusedWithWhatWouldDo() {
        Run run = Run.of(new AdjustedMethod());
        String study = "--exposure-law normal --normal-confounder-or 4,4 --check off";

        run.assertRefused(
                study + " --odds-ratio-interval 1.1,2 --ratio optimal",
                "give --odds-ratio in place of",
                "give --ratio a whole number");
        assertThat(run.number("power", study + " --odds-ratio 1.5 --ratio 2")).isBetween(0.8, 0.81);
    }
}
