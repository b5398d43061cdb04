package org.samplesize.method.hierarchical.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.api.result.Prose;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.Goal;

/**
 * Averages the criterion over simulated data sets. Data set i has the same random numbers in every design, and is
 * analysed once, so asking for more data sets costs only the new ones. It serves one calculation.
 */
public final class CriterionSimulator {
    private record Outcome(double score, boolean hit) {}

    private final PosteriorEngine analysis;
    private final Goal goal;
    private final long seed;
    private final Context context;
    private final Map<ClusterDesign, List<Outcome>> outcomes = new HashMap<>();

    public CriterionSimulator(PosteriorEngine analysis, Goal goal, long seed, Context context) {
        this.analysis = analysis;
        this.goal = goal;
        this.seed = seed;
        this.context = context;
    }

    public Goal goal() {
        return goal;
    }

    public PosteriorEngine analysis() {
        return analysis;
    }

    public AchievedPrecision estimate(ClusterDesign design, int dataSets) {
        List<Outcome> known = outcomes.computeIfAbsent(design, unused -> new ArrayList<>());
        int first = known.size();
        if (first < dataSets) {
            String stage = "Simulating " + Prose.count(design.clusters(), "cluster") + " of "
                    + Prose.whole(design.perCluster());
            long[] trials = design.trials();
            known.addAll(Replicates.map(context, stage, dataSets - first, i -> outcome(design, trials, first + i)));
        }
        List<Outcome> used = known.subList(0, dataSets);
        double[] scores = used.stream().mapToDouble(Outcome::score).toArray();
        double hits = (double) used.stream().filter(Outcome::hit).count();
        return new AchievedPrecision(
                StatUtils.mean(scores), Math.sqrt(StatUtils.variance(scores) / dataSets), hits / dataSets, dataSets);
    }

    private Outcome outcome(ClusterDesign design, long[] trials, int unit) {
        UniformRandomProvider random = Replicates.random(context, seed, unit);
        DataSet data = DataSet.draw(design, trials, random);
        TargetPosterior posterior = analysis.posterior(design, data, random);
        Interval interval = posterior.interval(goal.level());
        return new Outcome(
                goal.isCoverage() ? posterior.score(goal) : interval.length(), interval.contains(data.truth()));
    }
}
