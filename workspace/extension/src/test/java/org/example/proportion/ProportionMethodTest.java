package org.example.proportion;

import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class ProportionMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new ProportionMethod();
    }
}
