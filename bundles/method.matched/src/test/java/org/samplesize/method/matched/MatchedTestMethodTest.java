package org.samplesize.method.matched;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class MatchedTestMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new MatchedTestMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--data example:nested.csv --exposure-column band --set-column centre --cases-per-set several",
                "--data example:genotype.csv --reference 1 --order 2,1,0 --case-label 1",
                "--data example:nested.csv --exposure-column smoking --adjust-for band --categorical band",
                "--data example:nested.csv --exposure-column smoking --cases-per-set several --count-column centre",
                "--data example:genotype.csv --missing 2");
    }
}
