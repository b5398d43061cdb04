package org.samplesize.method.hierarchical.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.samplesize.api.UnattainableException;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.method.hierarchical.engine.CriterionSimulator;
import org.samplesize.method.hierarchical.model.ClusterCosts;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.Goal;

/**
 * Finds the cheapest number and size of clusters. A few data sets trace the clusters needed against their size. Whole designs
 * near that curve that would be cheaper than the best so far are then tried on all data sets, the likeliest first.
 */
public final class CheapestSearch {

    /** The curve is simulated at a ladder of cluster sizes, its rungs, each this many times the one before. */
    private static final double RUNG = 1.6;

    /** The curve is traced until the cost is this many times its least. */
    private static final double PAST_THE_BEST = 1.12;

    /** A design with fewer clusters than this share of the curve's is not worth trying. */
    private static final double HOPEFUL = 0.97;

    private static final int MOST_TRIES = 14;

    private final CriterionSimulator simulator;
    private final ClusterCosts costs;
    private final OptionalInt fixedDataSets;
    private final Goal goal;

    /**
     * The answer, and the curve on which it lies.
     *
     * @param sizeError the standard error of the clusters' size, given their number; empty if the size hardly matters
     */
    public record Cheapest(JudgedDesign answer, CostProfile profile, OptionalDouble sizeError) {}

    public CheapestSearch(CriterionSimulator simulator, ClusterCosts costs, OptionalInt fixedDataSets) {
        this.simulator = simulator;
        this.costs = costs;
        this.fixedDataSets = fixedDataSets;
        goal = simulator.goal();
    }

    /** Finds the cheapest design with the prior, target and spread of this one, whose two sizes are ignored. */
    public Cheapest solve(ClusterDesign base) {
        double guess = new DesignEffect(base, goal.level()).cheapestSize(costs.perCluster() / costs.perSubject());
        JudgedDesign first = firstAnswer(base, DesignRange.perCluster(base).clamp(guess));
        int dataSets = first.estimate().dataSets();
        CostProfile profile = profile(first);
        ClusterDesign best = first.design();
        Set<ClusterDesign> missed = new HashSet<>();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Optional<ClusterDesign> next = likeliest(best, profile, missed);
            if (next.isEmpty()) {
                break;
            } else if (goal.margin(simulator.estimate(next.get(), dataSets).achieved()) >= 0) {
                best = next.get();
            } else {
                missed.add(next.get());
            }
        }
        best = trimmed(best, dataSets);
        OptionalInt all = OptionalInt.of(dataSets);
        return new Cheapest(
                new SimulatedSearch(DesignRange.clusters(best, ClusterDesign.MOST_CLUSTERS), simulator, all)
                        .describe(best),
                profile,
                new SimulatedSearch(DesignRange.perCluster(best), simulator, all)
                        .describe(best)
                        .sizeError());
    }

    /**
     * Lowers the clusters' size as far as the target allows. Where subjects cost next to nothing, the curve is too flat to
     * say how few will do.
     */
    private ClusterDesign trimmed(ClusterDesign design, int dataSets) {
        LongToDoubleFunction margin = size -> goal.margin(
                simulator.estimate(design.withPerCluster(size), dataSets).achieved());
        long fewer = (long) (0.9 * design.perCluster());
        if (fewer < 1 || margin.applyAsDouble(fewer) < 0) {
            return design;
        }
        return design.withPerCluster(SizeSearch.between(1, fewer)
                .startingAt((double) fewer)
                .smallest(size -> Math.exp(2 * margin.applyAsDouble(size)))
                .orElseThrow()
                .size());
    }

    /** The number of clusters needed at this size. If even the most clusters miss the target, it tries larger ones. */
    private JudgedDesign firstAnswer(ClusterDesign base, long size) {
        try {
            return new SimulatedSearch(
                            DesignRange.clusters(base.withPerCluster(size), ClusterDesign.MOST_CLUSTERS),
                            simulator,
                            fixedDataSets)
                    .solve();
        } catch (UnattainableException e) {
            if (size == ClusterDesign.MOST_PER_CLUSTER) {
                throw e;
            }
            return firstAnswer(base, DesignRange.perCluster(base).clamp(8.0 * size));
        }
    }

    /**
     * The next design to try among those cheaper than the best: the cheapest with at least as many clusters as the curve asks
     * for, or else the one that falls least short.
     */
    private Optional<ClusterDesign> likeliest(ClusterDesign best, CostProfile profile, Set<ClusterDesign> missed) {
        double budget = costs.of(best.clusters(), (double) best.perCluster()) * (1 - 1e-12);
        ToDoubleFunction<ClusterDesign> surplus = design -> design.clusters() / profile.clusters(design.perCluster());
        return profile.sizes()
                .boxed()
                .flatMap(size -> DoubleStream.of(Math.ceil(profile.clusters(size)), Double.POSITIVE_INFINITY)
                        .map(clusters -> Math.min(
                                Math.min(clusters, ClusterDesign.MOST_CLUSTERS),
                                Math.floor(budget / costs.of(1, (double) size))))
                        .mapToObj(clusters -> best.withPerCluster(size).withClusters((int) clusters)))
                .filter(design ->
                        design.clusters() >= design.fewestClusters() && surplus.applyAsDouble(design) >= HOPEFUL)
                .filter(design -> missed.stream()
                        .noneMatch(miss ->
                                design.clusters() <= miss.clusters() && design.perCluster() <= miss.perCluster()))
                .min(Comparator.comparingDouble((ClusterDesign design) -> -Math.min(1, surplus.applyAsDouble(design)))
                        .thenComparingDouble(design -> costs.of(design.clusters(), (double) design.perCluster())));
    }

    /**
     * Traces the clusters needed against their size, on a few data sets. Their margins are shifted to agree with all the data
     * sets at the first answer.
     */
    private CostProfile profile(JudgedDesign first) {
        ClusterDesign start = first.design();
        int few = Math.min(first.estimate().dataSets(), new Effort(simulator.analysis(), fixedDataSets).rough(start));
        ToDoubleFunction<ClusterDesign> rough =
                design -> goal.margin(simulator.estimate(design, few).achieved());
        double offset = goal.margin(first.estimate().achieved()) - rough.applyAsDouble(start);
        NavigableMap<Long, Double> rungs = new TreeMap<>();
        double least = costs.of(start.clusters(), (double) start.perCluster());
        for (double factor : new double[] {RUNG, 1 / RUNG}) {
            double clusters = start.clusters();
            for (long size = start.perCluster(), last = 0;
                    size != last;
                    last = size,
                            size = DesignRange.perCluster(start)
                                    .clamp(factor > 1 ? Math.ceil(size * factor) : Math.floor(size * factor))) {
                ClusterDesign design = start.withPerCluster(size);
                Optional<SizeSearch.Found> found = SizeSearch.between(
                                start.fewestClusters(), ClusterDesign.MOST_CLUSTERS)
                        .startingAt(clusters)
                        .smallest(count ->
                                Math.exp(2 * (offset + rough.applyAsDouble(design.withClusters((int) count)))));
                if (found.isEmpty()) {
                    break;
                }
                clusters = found.get().fractional();
                rungs.put(size, clusters);
                least = Math.min(least, costs.of(clusters, (double) size));
                if (costs.of(clusters, (double) size) > PAST_THE_BEST * least) {
                    break;
                }
            }
        }
        rungs.putIfAbsent(start.perCluster(), (double) start.clusters());
        return new CostProfile(rungs, costs, start.fewestClusters());
    }
}
