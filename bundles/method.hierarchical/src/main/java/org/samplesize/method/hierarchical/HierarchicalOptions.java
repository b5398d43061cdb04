package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalFamily.HYPERPRIOR;
import static org.samplesize.method.hierarchical.HierarchicalFamily.LENGTH;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Criterion;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.search.Effort;

/** The declaration of {@code hierarchical}. */
final class HierarchicalOptions {
    private static final NumbersType BETA = NumbersType.of(
            new NumbersType.Part("a", NumberType.of(HierarchicalFamily.SHAPES)),
            new NumbersType.Part("b", NumberType.of(HierarchicalFamily.SHAPES)));

    static final Parameter<RateSummary> TARGET =
            Parameter.choice("target", "Target", RateSummary.MEAN, "What the interval is for.");

    static final Parameter<Long> CLUSTERS = HierarchicalFamily.CLUSTERS.withHelp(HierarchicalFamily.CLUSTERS.help()
            + " Leave it out, and give --per-cluster and --length, to have it found.");

    static final Parameter<Long> PER_CLUSTER = Parameter.of(
            "per-cluster",
            "Subjects per cluster",
            new WholeType(1, ClusterDesign.MOST_PER_CLUSTER),
            "The subjects in each cluster, or in the first of two that are compared. Leave it out to have it found.");

    static final Parameter<List<Double>> PRIOR = Parameter.of(
            "prior",
            "Prior",
            BETA,
            "Two stages: each cluster's rate comes from Beta(a, b), as if a events and b non-events had been seen in"
                    + " it. hierarchical-elicit builds one.");

    static final Parameter<List<Double>> SECOND_PRIOR =
            Parameter.of("second-prior", "Second prior", BETA, "The Beta(a, b) prior of the second cluster's rate.");

    static final Parameter<Double> RATIO = Parameter.of(
                    "ratio",
                    "Size ratio",
                    NumberType.of(Bounds.from(0.01, 100)),
                    "Subjects in the second cluster for each one in the first.")
            .withDefault(1.0);

    static final Parameter<Criterion> CRITERION =
            Parameter.choice("criterion", "Criterion", Criterion.ALC, "What must hold over the possible data.");

    static final Parameter<Engine> ENGINE = Parameter.choice(
                    "engine", "Engine", Engine.AUTO, "How the criterion is computed.")
            .advanced();

    static final Parameter<Long> DATASETS = Parameter.of(
                    "datasets",
                    "Data sets",
                    new WholeType(20, Effort.MOST_DATA_SETS),
                    "The studies to simulate at each size. By default, enough for a standard error of 3% of the size"
                            + " or less.")
            .advanced();

    static final Parameter<Long> DRAWS = Parameter.of(
                    "draws",
                    "Draws",
                    new WholeType(100, 1_000_000),
                    "The draws from each simulated study's posterior. By default 1,000, and more for levels above 99%.")
            .advanced();

    static final Parameter<Long> GRID = Parameter.of(
                    "grid", "Sizes in the grid", new WholeType(5, 50), "How many cluster sizes lowess smooths over.")
            .withDefault(10L)
            .advanced();

    static final Parameter<Double> SPAN = Parameter.of(
                    "span",
                    "Lowess span",
                    NumberType.probability(Bounds.from(0.1, 1)),
                    "The share of the grid in each local fit. A wide span bends the curve.")
            .withDefault(0.5)
            .advanced();

    private static final Condition PAIR = TARGET.is(RateSummary.DIFFERENCE);

    private static final Condition MANY = TARGET.is(
                    RateSummary.MEAN, RateSummary.MEDIAN, RateSummary.MIN, RateSummary.MAX, RateSummary.RANGE)
            .describedAs("--target is not difference");

    private static final Condition SIMULATES = ENGINE.is(
                    Engine.AUTO, Engine.SIMULATION, Engine.NORMAL, Engine.BETA, Engine.LOWESS)
            .describedAs("--engine is not frequentist or exact");

    static final Declaration DECLARATION = Declaration.named("hierarchical")
            .family(HierarchicalFamily.NAME)
            .question("How many subjects per centre, or how many centres, estimate a summary of the centres' rates"
                    + " precisely enough?")
            .description(
                    "Each cluster has its own rate of a yes-or-no outcome, and the rates come from one beta distribution."
                            + " The target summarises the rates of the clusters in the study, not of all clusters that might"
                            + " have been in it. Give two of --clusters, --per-cluster and --length, and the third is found."
                            + " Intervals have equal tails.")
            .parameters(TARGET, CLUSTERS, PER_CLUSTER, LENGTH, PRIOR, HYPERPRIOR, SECOND_PRIOR, RATIO)
            .parameters(Options.LEVEL, CRITERION, Dropout.DROPOUT, ENGINE, DATASETS, DRAWS, GRID, SPAN, Options.SEED)
            .rules(presenceRules())
            .rules(combinationRules())
            .example("Patients per hospital, for the mean rate of 30", "--clusters 30 --prior 29,10 --length 0.025")
            .example(
                    "What 55 in each of 8 hospitals achieve for the range, with three stages",
                    "--clusters 8 --hyperprior 57,1,16,3 --target range --per-cluster 55")
            .example("Hospitals needed at 50 patients each", "--per-cluster 50 --prior 29,10 --length 0.025")
            .example(
                    "Two hospitals compared",
                    "--target difference --prior 3,1 --second-prior 2,6 --ratio 2 --length 0.35")
            .citation(HierarchicalFamily.PAPER)
            .build();

    private HierarchicalOptions() {}

    private static List<Rule> presenceRules() {
        return List.of(
                Rule.exactlyOne(PRIOR, HYPERPRIOR),
                Rule.onlyWhen(HYPERPRIOR, MANY),
                Rule.onlyWhen(CLUSTERS, MANY),
                Rule.requiredWhen(CLUSTERS, PER_CLUSTER.isLeftOut().or(LENGTH.isLeftOut())),
                Rule.requiredWhen(LENGTH, PER_CLUSTER.isLeftOut().or(CRITERION.is(Criterion.ACC))),
                Rule.onlyWhen(SECOND_PRIOR, PAIR),
                Rule.required(SECOND_PRIOR),
                Rule.onlyWhen(RATIO, PAIR),
                Rule.onlyWhen(DATASETS, SIMULATES),
                Rule.onlyWhen(Options.SEED, SIMULATES),
                Rule.onlyWhen(DRAWS, ENGINE.is(Engine.AUTO, Engine.SIMULATION, Engine.LOWESS)),
                Rule.onlyWhen(GRID, ENGINE.is(Engine.LOWESS)),
                Rule.onlyWhen(SPAN, ENGINE.is(Engine.LOWESS)));
    }

    private static List<Rule> combinationRules() {
        return List.of(
                Rule.refuse(
                        CLUSTERS,
                        TARGET.is(RateSummary.RANGE).and(CLUSTERS.is(1L)),
                        "--clusters is 1, and the range of one rate is always 0. Give 2 or more clusters."),
                Rule.refuse(
                        ENGINE,
                        ENGINE.is(Engine.LOWESS).and(PER_CLUSTER.isGiven()),
                        "--engine lowess only finds the size of a cluster. Leave out --per-cluster, or use --engine"
                                + " simulation."),
                Rule.check(ENGINE, HierarchicalOptions::wrongEngine),
                Rule.check(DRAWS, inputs -> tooFewDraws(inputs, DRAWS, 4)));
    }

    private static Optional<String> wrongEngine(Inputs inputs) {
        Engine engine = inputs.get(ENGINE);
        List<RateSummary> served = switch (engine) {
            case BETA -> List.of(RateSummary.MEAN);
            case NORMAL, FREQUENTIST -> List.of(RateSummary.MEAN, RateSummary.DIFFERENCE);
            case EXACT -> List.of(RateSummary.DIFFERENCE);
            case AUTO, SIMULATION, LOWESS -> List.of(RateSummary.values());
        };
        if (served.contains(inputs.get(TARGET))) {
            return Optional.empty();
        }
        return Optional.of("--engine " + engine.word() + " works only when --target is "
                + Prose.either(served.stream().map(RateSummary::word).toList()) + ". Use --engine auto or simulation.");
    }

    /** The ends of an interval cannot be placed with hardly any draws beyond them. */
    static Optional<String> tooFewDraws(Inputs inputs, Parameter<Long> draws, int outside) {
        double level = inputs.get(Options.LEVEL);
        long needed = Math.round(outside / (1 - level));
        return inputs.find(draws)
                .filter(given -> given < needed)
                .map(given -> draws.option() + " " + given + " is too few to place the ends of a "
                        + Prose.exactPercent(level) + " interval. Give at least " + needed + ", or leave it out.");
    }
}
