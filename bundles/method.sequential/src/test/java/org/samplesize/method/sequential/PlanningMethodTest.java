package org.samplesize.method.sequential;

import java.util.List;
import java.util.Set;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class PlanningMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new PlanningMethod();
    }

    @Override
    protected List<String> probes() {
        String binary = "--exposure 0.3 --odds-ratio 4 --runs 20 ";
        String measured = "--odds-ratio 1.5 --runs 20 --exposure-law ";
        return List.of(
                binary + "--cost 0.005 --start 8 --prior 0,0,2,1,0.2 --stop-on posterior",
                binary + "--half-width 1 --batch adaptive --batch-limit 2 --cases-available 30 --cap 200",
                measured + "normal --exposure 3 --exposure-sd 2 --half-width 0.3 --effect-prior 0,1",
                measured + "poisson --exposure 2 --standard-error 0.2 --batch 5 --effect-prior 0,1 --stop-on laplace",
                measured + "exponential --exposure 1 --cost 0.001 --batch adaptive --cases-available 30");
    }

    @Override
    protected Set<String> effortOptions() {
        return Set.of("runs");
    }
}
