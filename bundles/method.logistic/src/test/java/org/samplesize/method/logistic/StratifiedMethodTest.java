package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class StratifiedMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new StratifiedMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--exposure 0.2,0.4 --odds-ratio 2 --sensitivity 0.8 --specificity 0.9 --case-sensitivity 0.9"
                        + " --case-specificity 0.95 --cases 100",
                "--exposure 0.2,0.4 --case-exposure 0.5 --total 200",
                "--exposure 0.2,0.4 --risk-ratio 2 --baseline-risk 0.1",
                "--exposure 0.2,0.4 --risk-ratio 2 --overall-risk 0.1",
                "--exposure 0.2,0.4 --cases 100 --solve effect",
                "--exposure 0.4 --effectiveness 0.6 --null-effectiveness 0.2",
                "--exposure 0.4 --odds-ratio 1 --null-odds-ratio 2");
    }
}
