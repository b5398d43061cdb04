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
        return List.of(design + "--ratio optimal --dropout 0.1", design + "--cases 60 --solve controls");
    }

    @Override
    protected boolean isInstant() {
        return true;
    }
}
