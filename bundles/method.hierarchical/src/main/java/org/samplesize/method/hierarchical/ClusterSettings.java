package org.samplesize.method.hierarchical;

import java.util.Optional;
import java.util.OptionalInt;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.search.Lowess;

/**
 * How the user asked for the criterion to be computed. A setting that the engine does not use is ignored.
 *
 * @param dataSets the studies to simulate at each size, if the user fixed their number
 * @param draws the draws from each simulated study's posterior
 * @param lowess the smoother, if that is the engine
 */
record ClusterSettings(
        ClusterEngine engine,
        OptionalInt dataSets,
        int draws,
        boolean areDrawsGiven,
        long seed,
        boolean isSeedGiven,
        Optional<Lowess> lowess) {
    static ClusterSettings read(Inputs inputs) {
        long usualDraws = Math.max(1000, Math.round(10 / (1 - inputs.get(Options.LEVEL))));
        return new ClusterSettings(
                inputs.get(HierarchicalOptions.ENGINE),
                inputs.find(HierarchicalOptions.DATASETS).stream()
                        .mapToInt(Long::intValue)
                        .findFirst(),
                inputs.find(HierarchicalOptions.DRAWS).orElse(usualDraws).intValue(),
                inputs.isGiven(HierarchicalOptions.DRAWS),
                inputs.find(Options.SEED).orElse(1L),
                inputs.isGiven(Options.SEED),
                inputs.find(HierarchicalOptions.GRID)
                        .map(grid -> new Lowess(grid.intValue(), inputs.get(HierarchicalOptions.SPAN))));
    }
}
