package org.samplesize.method.hierarchical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.stream.Stream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.method.hierarchical.model.ClusterCosts;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.search.CostProfile;

/** The figures that a result gives beside its answer: the clusters' sizes, the usual design effect, and costs. */
record PlanningAids(ClusterRequest request, ClusterSolution plan) {

    private static final double NEARLY_CHEAPEST = 1.02;

    private ClusterDesign design() {
        return plan.answer().design();
    }

    void addTo(Result.Builder result) {
        if (!design().isEven()) {
            reportSizes(result);
        }
        request.costs().ifPresent(costs -> {
            result.section("Cost")
                    .value("cost", "Cost of the clusters and the subjects analysed", Value.of(costs.of(design())));
            plan.profile().ifPresent(profile -> reportAlternatives(result, profile, costs));
        });
        boolean isMean = design().target() == RateSummary.MEAN;
        if ((isMean || design().target() == RateSummary.POPULATION_MEAN)
                && design().perCluster() > 0
                && plan.engine() != ClusterEngine.FREQUENTIST) {
            reportDesignEffect(result);
        }
    }

    private void reportSizes(Result.Builder result) {
        long[] sizes = design().trials();
        result.section("Cluster sizes")
                .value(
                        "smallest-cluster",
                        "Smallest",
                        Value.of(Arrays.stream(sizes).min().orElseThrow()))
                .value(
                        "largest-cluster",
                        "Largest",
                        Value.of(Arrays.stream(sizes).max().orElseThrow()))
                .detail(
                        "cluster-sizes",
                        "All sizes",
                        new Value.Sequence(
                                Arrays.stream(sizes).mapToObj(Value::of).toList()));
        double mean = (double) design().total() / sizes.length;
        if (Math.abs(mean - design().perCluster()) > 0.05 * design().perCluster()) {
            result.warning("As whole numbers of at least 1, the sizes have a mean of " + Prose.number(mean) + ", not "
                    + design().perCluster()
                    + ". The plan is for those sizes; the usual formula is for unrounded ones.");
        }
        if (request.findsClusters() && design().clusters() == design().fewestClusters()) {
            result.note("Fewer clusters cannot vary as much as --size-cv says, so none were tried. With more even"
                    + " sizes, fewer may do.");
        }
    }

    private void reportDesignEffect(Result.Builder result) {
        DesignEffect usual = new DesignEffect(design(), request.goal().level());
        result.section("By the usual formula, for the population's mean")
                .value("icc", "Intraclass correlation", Value.of(usual.icc()))
                .value("design-effect", "Design effect", Value.of(usual.factor()))
                .value("usual-length", "Length of the confidence interval", Value.of(usual.length()));
        if (request.findsSize()) {
            double length = request.goal().length().orElseThrow();
            double needed = Math.ceil(request.findsClusters() ? usual.clusters(length) : usual.perCluster(length));
            result.value(
                    request.findsClusters() ? "usual-clusters" : "usual-per-cluster",
                    request.findsClusters() ? "Clusters needed" : "Subjects needed per cluster",
                    needed < 1e15 ? Value.of((long) needed) : Value.none("no number is enough"));
        }
    }

    private void reportAlternatives(Result.Builder result, CostProfile profile, ClusterCosts costs) {
        CostProfile.Point chosen =
                new CostProfile.Point(design().clusters(), design().perCluster(), costs.of(design()));
        List<CostProfile.Point> near = amongOthers(
                chosen,
                profile.within(NEARLY_CHEAPEST * costs.of((double) chosen.clusters(), (double) chosen.perCluster())));
        LongSummaryStatistics sizes =
                near.stream().mapToLong(CostProfile.Point::perCluster).summaryStatistics();
        result.section("Designs within 2% of the least cost")
                .value(
                        "clusters-lowest",
                        "Fewest clusters",
                        Value.of(near.get(0).clusters()))
                .value("per-cluster-highest", "Their size", Value.of(sizes.getMax()))
                .value(
                        "clusters-highest",
                        "Most clusters",
                        Value.of(near.get(near.size() - 1).clusters()))
                .value("per-cluster-lowest", "Their size", Value.of(sizes.getMin()))
                .table(Table.of("designs", "Other designs, from fewer data sets", amongOthers(chosen, profile.rungs()))
                        .column("clusters", "Clusters", point -> Value.of(point.clusters()))
                        .column("per-cluster", "Subjects per cluster", point -> Value.of(point.perCluster()))
                        .column("cost", "Cost", point -> Value.of(point.cost()))
                        .build());
        if (!plan.curve().isEmpty()) {
            Function<CostProfile.Point, Curve.Point> place =
                    point -> new Curve.Point((double) point.clusters(), point.cost());
            result.curve(Curve.of(
                            "cost",
                            "Cost against clusters",
                            Curve.Axis.linear("Clusters"),
                            Curve.Axis.linear("Cost"),
                            amongOthers(chosen, profile.within(Double.POSITIVE_INFINITY)).stream()
                                    .map(place)
                                    .toList())
                    .withAnswer(place.apply(chosen)));
        }
    }

    /**
     * The chosen design among the others, in order of their numbers of clusters. The cost curve is rougher than the search,
     * so any design that it shows as cheaper than the choice is left out.
     */
    private static List<CostProfile.Point> amongOthers(CostProfile.Point chosen, List<CostProfile.Point> others) {
        return Stream.concat(
                        Stream.of(chosen),
                        others.stream()
                                .filter(other ->
                                        other.clusters() != chosen.clusters() && other.cost() >= chosen.cost()))
                .sorted(Comparator.comparingLong(CostProfile.Point::clusters))
                .toList();
    }
}
