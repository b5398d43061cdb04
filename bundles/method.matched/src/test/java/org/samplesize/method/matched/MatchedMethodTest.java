package org.samplesize.method.matched;

import java.util.List;
import java.util.Set;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class MatchedMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new MatchedMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--exposure-law normal --exposure-sd 2 --r-squared 0.3 --odds-ratio 1.2",
                "--exposure 0.2,0.1 --odds-ratio 2,3 --ratio-mix 0.2,0.3,0.5 --control-dropout 0.1",
                "--exposure 0.3 --case-exposure 0.45 --correlation 0.2",
                "--allele-frequency 0.3 --risk-ratio 1.5 --overall-risk 0.1",
                "--exposure 0.3 --risk-ratio 2 --baseline-risk 0.1",
                "--exposure 0.2 --odds-ratio 2 --formula dupont --correlation 0.2 --dropout 0.1",
                "--exposure 0.2,0.1 --odds-ratio 2,3 --sets 100 --solve controls",
                "--exposure 0.2,0.1 --odds-ratio 2,3 --ratio 3 --correlation 0.3",
                "--exposure 0.2,0.1 --odds-ratio 0.5,3 --sets 100 --solve effect",
                "--exposure 0.2,0.1,0.05 --test trend --scores 0,1,2,5 --sets 100 --solve effect",
                "--exposure 0.2,0.1,0.05 --sets 100 --solve effect",
                "--exposure 0.1,0.1,0.1,0.1 --odds-ratio 0.5,1.5,2,3 --formula satterthwaite",
                "--exposure 0.1,0.1,0.1,0.1 --odds-ratio 0.5,1.5,2,3 --ratio optimal",
                "--exposure 0.2 --odds-ratio 2 --sets 50 --simulate 200",
                "--exposure 0.3 --odds-ratio 3 --sets 30 --ratio 2 --formula exact",
                "--exposure 0.4 --effectiveness 0.6 --null-effectiveness 0.2",
                "--exposure 0.4 --odds-ratio 1 --null-odds-ratio 2",
                "--exposure-law normal --exposure-sd 10 --case-mean 25 --control-mean 20");
    }

    @Override
    protected Set<String> effortOptions() {
        return Set.of("simulate");
    }
}
