package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class LogisticMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new LogisticMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--exposure-law normal --baseline-risk 0.1 --total 500 --solve effect",
                "--exposure-law normal --baseline-risk 0.1 --odds-ratio 2 --exposure-sd 0.5 --total 500 --dropout 0.1",
                "--exposure 0.3 --baseline-risk 0.1 --odds-ratio 2 --sensitivity 0.8 --specificity 0.9"
                        + " --case-sensitivity 0.9 --case-specificity 0.95",
                "--exposure 0.5 --baseline-risk 0.1 --odds-ratio 2 --total 500",
                "--exposure 0.3 --overall-risk 0.1 --risk-ratio 2 --r-squared 0.2",
                "--exposure-law normal --overall-risk 0.1 --odds-ratio 2 --r-squared 0.2",
                "--exposure 0.4 --effectiveness 0.6 --null-effectiveness 0.2 --baseline-risk 0.2",
                "--exposure 0.4 --odds-ratio 1 --null-odds-ratio 2 --baseline-risk 0.2",
                "--exposure-law normal --exposure-sd 10 --case-mean 25 --control-mean 20 --baseline-risk 0.2");
    }

    @Override
    protected boolean isInstant() {
        return true;
    }
}
