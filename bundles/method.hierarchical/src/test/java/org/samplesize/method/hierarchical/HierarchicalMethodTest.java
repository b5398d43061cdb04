package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.Set;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class HierarchicalMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new HierarchicalMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--mean 0.2 --icc 0.1 --mean-weight 5 --target population-mean --length 0.25 --cluster-cost 10 --datasets 20",
                "--prior 2,6 --relative-sizes 1,2,5 --length 0.1 --datasets 40",
                "--prior 2,6 --clusters 5 --size-cv 0.5 --per-cluster 40 --datasets 40",
                "--clusters 4 --prior 2,6 --target max --length 0.2 --datasets 40 --draws 200 --dropout 0.1",
                "--clusters 4 --hyperprior 9,3,9,1 --length 0.1 --criterion acc --datasets 40",
                "--clusters 3 --prior 2,6 --length 0.02 --engine lowess --datasets 20 --draws 200",
                "--per-cluster 30 --prior 9,9 --target median --length 0.12 --datasets 20 --draws 200",
                "--clusters 30 --prior 3,1 --length 0.05 --engine frequentist",
                "--target difference --prior 0.5,2 --second-prior 2,6 --length 0.1 --datasets 100");
    }

    @Override
    protected Set<String> effortOptions() {
        return Set.of("datasets", "draws", "engine", "grid", "span");
    }
}
