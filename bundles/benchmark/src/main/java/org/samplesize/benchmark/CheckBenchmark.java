package org.samplesize.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.samplesize.api.result.Result;
import org.samplesize.method.cohort.CohortMethod;
import org.samplesize.method.cohort.PrevalenceMethod;
import org.samplesize.method.cohort.RatesMethod;
import org.samplesize.method.cohort.SurvivalMethod;
import org.samplesize.method.logistic.InteractionMethod;
import org.samplesize.method.logistic.LogisticMethod;
import org.samplesize.method.logistic.UnmatchedMethod;
import org.samplesize.method.matched.MatchedMethod;

/** Each power method's first example, and others that are checked another way, with their real power and level. */
public class CheckBenchmark extends Calculations {
    @Benchmark
    public Result unmatched() {
        return run(new UnmatchedMethod(), "--exposure 0.4 --odds-ratio 2");
    }

    @Benchmark
    public Result fisher() {
        return run(new UnmatchedMethod(), "--exposure 0.4 --odds-ratio 2 --formula fisher");
    }

    @Benchmark
    public Result logisticBinary() {
        return run(new LogisticMethod(), "--exposure 0.25 --baseline-risk 0.1 --odds-ratio 2");
    }

    @Benchmark
    public Result logisticNormal() {
        return run(new LogisticMethod(), "--exposure-law normal --baseline-risk 0.2 --odds-ratio 1.5");
    }

    @Benchmark
    public Result interaction() {
        return run(new InteractionMethod(), "--exposure 0.4 --gene 0.25 --odds-ratio 2");
    }

    @Benchmark
    public Result matched() {
        return run(new MatchedMethod(), "--exposure 0.4293,0.0974 --odds-ratio 2,3 --ratio 2");
    }

    @Benchmark
    public Result prevalence() {
        return run(new PrevalenceMethod(), "--prevalence 0.17 --margin 0.05 --interval exact");
    }

    @Benchmark
    public Result prevalenceInClusters() {
        return run(new PrevalenceMethod(), "--prevalence 0.85 --margin 0.05 --icc 0.3333 --per-cluster 12");
    }

    @Benchmark
    public Result cohort() {
        return run(new CohortMethod(), "--baseline-risk 0.2 --risk-ratio 1 --null-risk-ratio 1.5");
    }

    @Benchmark
    public Result cohortInClusters() {
        return run(
                new CohortMethod(), "--baseline-risk 0.2 --risk-ratio 0.6 --icc 0.03 --per-cluster 30 --size-cv 0.6");
    }

    @Benchmark
    public Result rates() {
        return run(new RatesMethod(), "--baseline-rate 0.01 --rate-ratio 1.5");
    }

    @Benchmark
    public Result survival() {
        return run(new SurvivalMethod(), "--median 12 --hazard-ratio 0.7 --accrual 24 --follow-up 12 --power 0.9");
    }

    @Benchmark
    public Result sizeByReal() {
        return run(new InteractionMethod(), "--exposure 0.4 --gene 0.25 --odds-ratio 2 --size-by real");
    }
}
