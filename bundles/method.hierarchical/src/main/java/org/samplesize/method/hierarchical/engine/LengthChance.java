package org.samplesize.method.hierarchical.engine;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;

/**
 * The simulated chance that one study's interval for the population's mean is short enough, if the mean rate and the
 * correlation are those at the centre of the prior. The analysis still uses the whole prior.
 */
public record LengthChance(double value, int studies) {

    /** Simulates the chance from so many studies. The goal must have a length. */
    public static LengthChance simulate(ClusterDesign design, Goal goal, int studies, long seed, Context context) {
        ClusterDesign stated =
                design.withPrior(new RatePrior.TwoStage(design.prior().typical(0)));
        long[] trials = design.trials();
        List<Double> lengths = Replicates.map(context, "Simulating at the stated mean", studies, study -> {
            UniformRandomProvider random = Replicates.random(context, seed, study);
            return PopulationQuadrature.FROM_COUNTS
                    .posterior(design, DataSet.draw(stated, trials, random), random)
                    .interval(goal.level())
                    .length();
        });
        double wanted = goal.length().orElseThrow();
        return new LengthChance(
                (double) lengths.stream().filter(length -> length <= wanted).count() / studies, studies);
    }

    public double standardError() {
        return Math.sqrt(value * (1 - value) / studies);
    }
}
