package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalOptions.CLUSTERS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.CRITERION;
import static org.samplesize.method.hierarchical.HierarchicalOptions.DATASETS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.DRAWS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.ENGINE;
import static org.samplesize.method.hierarchical.HierarchicalOptions.GRID;
import static org.samplesize.method.hierarchical.HierarchicalOptions.PER_CLUSTER;
import static org.samplesize.method.hierarchical.HierarchicalOptions.RATIO;
import static org.samplesize.method.hierarchical.HierarchicalOptions.SPAN;
import static org.samplesize.method.hierarchical.HierarchicalOptions.TARGET;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;

/** The size of a multi-centre study under a hierarchical binomial model. */
@Component(property = {SampleSizeMethod.NAME + "=hierarchical", "service.ranking:Integer=70"})
public final class HierarchicalMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("hierarchical")
            .title("Rates in several centres")
            .serves(Purpose.CLUSTERS, Purpose.ESTIMATE)
            .essentials("target", "clusters", "per-cluster", "prior", "mean", "icc", "length", "dropout")
            .searchWords(
                    "multicentre",
                    "multicenter",
                    "multi-site",
                    "hospitals",
                    "ICC",
                    "intraclass correlation",
                    "random effects",
                    "beta-binomial")
            .related("prevalence", "hierarchical-elicit", "hierarchical-pilot", "hierarchical-profile")
            .family(HierarchicalFamily.NAME)
            .question("How many subjects per centre, or how many centres, estimate a summary of the centres' rates"
                    + " precisely enough?")
            .description(
                    "Each cluster has its own rate of a yes-or-no outcome, and the rates come from one beta distribution."
                            + " For a prevalence use --target population-mean, or the method prevalence: the other targets"
                            + " describe only the clusters in the study."
                            + " Give two of --clusters, --per-cluster and --length, and the third is found."
                            + " Intervals have equal tails.")
            .parameters(
                    TARGET,
                    CLUSTERS,
                    PER_CLUSTER,
                    HierarchicalFamily.LENGTH,
                    PriorOptions.PRIOR,
                    HierarchicalFamily.HYPERPRIOR)
            .parameters(PriorOptions.MEAN, PriorOptions.ICC, PriorOptions.MEAN_WEIGHT, PriorOptions.SECOND_PRIOR, RATIO)
            .parameters(
                    SizeOptions.SIZE_CV, SizeOptions.RELATIVE_SIZES, SizeOptions.CLUSTER_COST, SizeOptions.SUBJECT_COST)
            .parameters(Options.LEVEL, CRITERION, Dropout.DROPOUT, ENGINE, DATASETS, DRAWS, GRID, SPAN, Options.SEED)
            .rules(PriorOptions.rules())
            .rules(SizeOptions.rules())
            .rules(HierarchicalOptions.rules())
            .example("Patients per hospital, for the mean rate of 30", "--clusters 30 --prior 29,10 --length 0.025")
            .example(
                    "What 55 in each of 8 hospitals achieve for the range, with three stages",
                    "--clusters 8 --hyperprior 57,1,16,3 --target range --per-cluster 55")
            .example("Hospitals needed at 50 patients each", "--per-cluster 50 --prior 29,10 --length 0.025")
            .example(
                    "Schools of 30 pupils, for a prevalence near 20%",
                    "--target population-mean --mean 0.2 --icc 0.05 --mean-weight 10 --per-cluster 30 --length 0.1")
            .example(
                    "Two hospitals compared",
                    "--target difference --prior 3,1 --second-prior 2,6 --ratio 2 --length 0.35")
            .citation(HierarchicalFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        ClusterRequest request = ClusterRequest.from(inputs);
        return new HierarchicalReport(request, new ClusterSolver(request, context).plan()).result();
    }
}
