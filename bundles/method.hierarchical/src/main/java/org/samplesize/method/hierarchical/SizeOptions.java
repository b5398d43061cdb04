package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.method.hierarchical.model.ClusterCosts;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.RelativeSizes;

/** The options for clusters of unequal size, and for what they cost. */
final class SizeOptions {

    private static final NumberType AMOUNT = NumberType.of(Bounds.from(1e-6, 1e12));

    static final Parameter<Double> SIZE_CV = Parameter.of(
                    "size-cv",
                    "Variation of cluster sizes",
                    NumberType.of(Bounds.from(0, 5)),
                    "For unequal clusters: the standard deviation of their sizes over the mean. The sizes are then log-normal.")
            .alsoCalled("cv")
            .under(Heading.SIZE)
            .assumed(Variation.AMOUNT);
    static final Parameter<List<Double>> RELATIVE_SIZES = Parameter.of(
                    "relative-sizes",
                    "Relative sizes",
                    NumbersType.listOf(NumberType.of(Bounds.from(1e-3, 1e9))),
                    "In place of --size-cv and --clusters: each cluster's size, in any proportion.")
            .advanced()
            .under(Heading.SIZE);
    static final Parameter<Double> CLUSTER_COST = Parameter.of(
                    "cluster-cost",
                    "Cost of a cluster",
                    AMOUNT,
                    "The cost of opening one cluster, in any unit. For the population's mean, leave out both sizes to"
                            + " find the cheapest design.")
            .advanced()
            .under(Heading.COSTS);
    static final Parameter<Double> SUBJECT_COST = Parameter.of(
                    "subject-cost", "Cost of a subject", AMOUNT, "In the unit of --cluster-cost.")
            .withDefault(1.0)
            .advanced()
            .under(Heading.COSTS);

    /** Holds when both the number and the size of the clusters are to be found, at the least cost. */
    static final Condition FINDS_BOTH = Condition.of(
            "both sizes are to be found",
            inputs -> HierarchicalOptions.POPULATION.holds(inputs)
                    && inputs.isGiven(CLUSTER_COST)
                    && Stream.of(HierarchicalOptions.CLUSTERS, HierarchicalOptions.PER_CLUSTER, RELATIVE_SIZES)
                            .noneMatch(inputs::isGiven));

    private SizeOptions() {}

    static List<Rule> rules() {
        Condition mayDiffer = HierarchicalOptions.MANY.and(Condition.of(
                "--engine is not frequentist",
                inputs -> !HierarchicalOptions.ENGINE
                        .is(ClusterEngine.FREQUENTIST)
                        .holds(inputs)));
        return List.of(
                Rule.onlyWhen(SIZE_CV, mayDiffer),
                Rule.onlyWhen(RELATIVE_SIZES, mayDiffer),
                Rule.onlyWhen(CLUSTER_COST, HierarchicalOptions.MANY),
                Rule.onlyWhen(SUBJECT_COST, CLUSTER_COST.isGiven()),
                Rule.refuse(
                        SIZE_CV,
                        RELATIVE_SIZES.isGiven(),
                        "--size-cv and --relative-sizes cannot be given together. Keep one."),
                Rule.check(SIZE_CV, SizeOptions::variationFault),
                Rule.check(
                        RELATIVE_SIZES,
                        inputs -> inputs.find(RELATIVE_SIZES).flatMap(sizes -> listFault(sizes.size(), inputs))));
    }

    static RelativeSizes spread(Inputs inputs) {
        return inputs.find(RELATIVE_SIZES)
                .<RelativeSizes>map(RelativeSizes.Listed::new)
                .or(() -> inputs.find(SIZE_CV).map(RelativeSizes.Spread::new))
                .orElse(RelativeSizes.EQUAL);
    }

    static Optional<ClusterCosts> costs(Inputs inputs) {
        return inputs.find(CLUSTER_COST).map(cost -> new ClusterCosts(cost, inputs.get(SUBJECT_COST)));
    }

    private static Optional<String> variationFault(Inputs inputs) {
        if (inputs.find(SIZE_CV).isEmpty()
                || inputs.find(HierarchicalOptions.CLUSTERS).isEmpty()) {
            return Optional.empty();
        }
        long clusters = inputs.get(HierarchicalOptions.CLUSTERS);
        int fewest = new RelativeSizes.Spread(inputs.get(SIZE_CV)).fewestClusters();
        if (clusters >= fewest) {
            return Optional.empty();
        }
        return Optional.of("--size-cv " + Prose.exact(inputs.get(SIZE_CV)) + " is more than the sizes of "
                + Prose.count(clusters, "cluster") + " can vary. Lower it, or give at least " + fewest
                + " --clusters.");
    }

    private static Optional<String> listFault(int count, Inputs inputs) {
        int fewest = inputs.get(HierarchicalOptions.TARGET).fewestClusters();
        if (count < fewest || count > ClusterDesign.MOST_CLUSTERS) {
            return Optional.of(
                    "--relative-sizes has " + Prose.count(count, "value") + ". Give one for each cluster, from "
                            + fewest + " to " + Prose.whole(ClusterDesign.MOST_CLUSTERS) + ".");
        }
        return inputs.find(HierarchicalOptions.CLUSTERS)
                .filter(clusters -> clusters != count)
                .map(clusters -> "--relative-sizes has " + Prose.count(count, "value") + " but --clusters is "
                        + clusters + ". Give one for each cluster, or leave --clusters out.");
    }
}
