package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class UnmatchedMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new UnmatchedMethod();
    }

    @Override
    protected List<String> probes() {
        String design = "--exposure 0.25 --odds-ratio 3 ";
        return List.of(
                design + "--ratio optimal --dropout 0.1",
                design + "--total 100 --prevalence-in population --overall-risk 0.2",
                design + "--cases 60 --solve controls",
                design + "--sensitivity 0.8 --specificity 0.9 --case-sensitivity 0.9 --case-specificity 0.95",
                "--exposure 0.25 --case-exposure 0.5 --r-squared 0.2",
                "--exposure 0.25 --risk-ratio 2 --baseline-risk 0.1",
                "--exposure 0.25 --risk-ratio 2 --overall-risk 0.1",
                "--exposure 0.4 --effectiveness 0.6 --null-effectiveness 0.2",
                "--exposure 0.4 --odds-ratio 1 --null-odds-ratio 2");
    }

    @Override
    protected boolean isInstant() {
        return true;
    }
}
