package org.samplesize.method.oddsratio;

import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class PosteriorMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new PosteriorMethod();
    }

    @Override
    protected boolean isInstant() {
        return true;
    }
}
