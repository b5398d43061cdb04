package org.samplesize.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.samplesize.api.result.Result;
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
    public Result sizeByReal() {
        return run(new InteractionMethod(), "--exposure 0.4 --gene 0.25 --odds-ratio 2 --size-by real");
    }
}
