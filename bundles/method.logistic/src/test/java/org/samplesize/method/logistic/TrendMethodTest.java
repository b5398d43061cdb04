package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class TrendMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new TrendMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--exposure 0.3 --odds-ratio 2 --sensitivity 0.8 --specificity 0.9 --case-sensitivity 0.9"
                        + " --case-specificity 0.95",
                "--exposure 0.3,0.2 --slope 0.4 --scores 0,1,3 --cases 90",
                "--exposure 0.3,0.2 --case-exposure 0.3,0.35 --ratio optimal",
                "--exposure 0.3,0.2 --prevalence-in population --baseline-risk 0.2 --cases 300 --solve effect");
    }
}
