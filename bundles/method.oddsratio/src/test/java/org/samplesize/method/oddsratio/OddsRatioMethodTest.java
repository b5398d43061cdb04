package org.samplesize.method.oddsratio;

import java.util.List;
import java.util.Set;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.testkit.MethodContract;

class OddsRatioMethodTest extends MethodContract {
    @Override
    protected SampleSizeMethod method() {
        return new OddsRatioMethod();
    }

    @Override
    protected List<String> probes() {
        String small = "--prior 6,8,8,24 --length 5 ";
        return List.of(
                "--prior 6,8,8,24 --length 3 --dropout 0.1 --observed 3,4,1,5",
                small + "--cases 40 --solve controls",
                small + "--criterion acc",
                small + "--analysis-prior 1,1,1,1",
                "--prior 6,8,8,24 --limit-ratio 4",
                "--prior 6,8,8,24 --criterion evidence --probability 0.5 --threshold 1.1 --analysis-prior 1,1,1,1",
                "--prior 6,8,8,24 --criterion evidence --cases 30 --direction below --chance conditional",
                small + "--criterion mwoc --region 0.5",
                small + "--engine formula",
                small + "--restrict above-one --tables 200",
                small + "--engine simulation --tables 100 --draws 200",
                small + "--engine regression --tables 100 --draws 200",
                small + "--design cross-sectional --total 100 --tables 200",
                small + "--design case-only --tables 200",
                small + "--design gene-environment --control-prior 20,20,20,20 --tables 200",
                "--prior 6,8,8,24 --criterion utility --width-loss 0.05 --subject-loss 0.001");
    }

    @Override
    protected Set<String> effortOptions() {
        return Set.of("tables", "draws", "engine", "regression-form");
    }
}
