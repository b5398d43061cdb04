package org.samplesize.method.sequential;

import java.util.List;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class SteeringMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new SteeringMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--table 3,17,14,6 --cost 0.015 --batch adaptive --batch-limit 4 --prior 0,0,4,4,0.5 --stop-on posterior",
                "--table 3,17,14,6 --half-width 0.9 --start 21 --cap 41 --cases-available 30",
                "--table 3,17,14,6 --cost 0.001 --new-cases 1 --least-controls 2 --prior 0,0,1,1,0 --stop-on laplace",
                "--data example:interim-recruited.csv --case-label case --exposed-label yes --cost 0.001 --prior 0,0,1,1,0",
                "--data src/test/resources/wards.csv --count-column n --exposure-column exposure,ward --weights 1,0"
                        + " --categorical ward --cost 0.001",
                "--data example:interim-continuous.csv --half-width 0.3 --batch adaptive --cases-available 30",
                "--data example:interim-counts.csv --exposure-column exposure,covariate --weights 1,2 --cost 0.001"
                        + " --effect-prior 0,1,0,2 --stop-on laplace");
    }
}
