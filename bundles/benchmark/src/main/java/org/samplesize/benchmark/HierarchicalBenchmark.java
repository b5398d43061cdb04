package org.samplesize.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.samplesize.api.result.Result;
import org.samplesize.method.hierarchical.HierarchicalMethod;
import org.samplesize.method.hierarchical.ProfileMethod;

/** The heart-failure example, and its three-stage simulation at a fixed effort. */
public class HierarchicalBenchmark extends Calculations {
    @Benchmark
    public Result profile() {
        return run(new ProfileMethod(), "--mean 0.003 --icc 0.001 --poor 0.0049");
    }

    private static final String THREE_STAGE_RANGE = "--hyperprior 57,1,16,3 --target range ";

    private static final String SCHOOLS =
            "--target population-mean --mean 0.2 --icc 0.05 --mean-weight 10 --length 0.06 ";

    private static Result thousandDataSets(int clusters, int draws, int threads) {
        return run(
                new HierarchicalMethod(),
                THREE_STAGE_RANGE + "--per-cluster 55 --datasets 1000 --clusters " + clusters + " --draws " + draws,
                threads);
    }

    /** 1,000 data sets of 30 clusters with 1,000 draws each, so milliseconds here are microseconds per data set. */
    @Benchmark
    public Result dataSetsOnOneThread() {
        return thousandDataSets(30, 1000, 1);
    }

    /** The same 1,000 data sets as the default engine treats them, without draws. */
    @Benchmark
    public Result integratedOnOneThread() {
        return run(new HierarchicalMethod(), THREE_STAGE_RANGE + "--per-cluster 55 --datasets 1000 --clusters 30", 1);
    }

    @Benchmark
    public Result solveTwoStageRange() {
        return run(new HierarchicalMethod(), "--clusters 30 --prior 29,10 --target range --length 0.1", 2);
    }

    @Benchmark
    public Result solveTwoStageMax() {
        return run(new HierarchicalMethod(), "--clusters 100 --prior 2,18 --target max --length 0.08", 2);
    }

    /** The same 1,000 data sets, with draws, on two threads. */
    @Benchmark
    public Result dataSetsOnTwoThreads() {
        return thousandDataSets(30, 1000, 2);
    }

    /** 1,000 data sets on one thread, with 300 clusters. */
    @Benchmark
    public Result dataSetsWithTenfoldClusters() {
        return thousandDataSets(300, 1000, 1);
    }

    /** 1,000 data sets of 30 clusters on one thread, with 10,000 draws each. */
    @Benchmark
    public Result dataSetsWithTenfoldDraws() {
        return thousandDataSets(30, 10_000, 1);
    }

    /** The whole search at the default effort, on two threads. */
    @Benchmark
    public Result solveThreeStageRange() {
        return run(new HierarchicalMethod(), THREE_STAGE_RANGE + "--clusters 30 --length 0.1", 2);
    }

    /** The whole search at the default effort, on two threads. */
    @Benchmark
    public Result solveTwoStageMean() {
        return run(new HierarchicalMethod(), "--prior 29,10 --clusters 30 --length 0.025", 2);
    }

    @Benchmark
    public Result populationSize() {
        return run(new HierarchicalMethod(), SCHOOLS + "--clusters 48", 2);
    }

    @Benchmark
    public Result populationClusters() {
        return run(new HierarchicalMethod(), SCHOOLS + "--per-cluster 30", 2);
    }

    @Benchmark
    public Result populationCheapest() {
        return run(new HierarchicalMethod(), SCHOOLS + "--cluster-cost 500 --subject-cost 20", 2);
    }
}
