package org.samplesize.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.samplesize.api.result.Result;
import org.samplesize.method.logistic.InteractionMethod;
import org.samplesize.method.logistic.LogisticMethod;
import org.samplesize.method.logistic.UnmatchedMethod;

/** Closed-form solves, and 100,000 simulated studies on one thread at sizes from hundreds to billions. */
public class LogisticBenchmark extends Calculations {
    private static Result interaction(String options) {
        return run(new InteractionMethod(), "--check off --exposure 0.4 --gene 0.25 " + options, 1);
    }

    @Benchmark
    public Result unmatched() {
        return run(new UnmatchedMethod(), "--check off --exposure 0.4 --odds-ratio 2");
    }

    @Benchmark
    public Result logisticBinary() {
        return run(new LogisticMethod(), "--check off --exposure 0.25 --baseline-risk 0.1 --odds-ratio 2");
    }

    @Benchmark
    public Result logisticNormal() {
        return run(new LogisticMethod(), "--check off --exposure-law normal --baseline-risk 0.5 --odds-ratio 1.5");
    }

    @Benchmark
    public Result wald() {
        return interaction("--odds-ratio 2");
    }

    @Benchmark
    public Result likelihoodRatio() {
        return interaction("--odds-ratio 2 --test likelihood-ratio");
    }

    @Benchmark
    public Result optimalRatio() {
        return interaction("--odds-ratio 2 --ratio optimal --case-cost 5");
    }

    @Benchmark
    public Result detectableEffect() {
        return interaction("--cases 500 --solve effect");
    }

    @Benchmark
    public Result simulateHundreds() {
        return interaction("--odds-ratio 10 --simulate 100000");
    }

    @Benchmark
    public Result simulateThousands() {
        return interaction("--odds-ratio 1.5 --simulate 100000");
    }

    @Benchmark
    public Result simulateBillions() {
        return interaction("--odds-ratio 1.0005 --simulate 100000");
    }

    @Benchmark
    public Result simulateLikelihoodRatio() {
        return interaction("--odds-ratio 2 --test likelihood-ratio --simulate 100000");
    }
}
