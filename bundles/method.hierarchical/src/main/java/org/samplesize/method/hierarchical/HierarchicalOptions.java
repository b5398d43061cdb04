package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalFamily.LENGTH;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.model.AverageCriterion;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.search.Effort;

/** The main options of {@code hierarchical}, and the rules between them. */
final class HierarchicalOptions {

    private static final String FOR_A_SURVEY =
            "This method plans a credible interval of a full --length. For the usual survey, with a margin of"
                    + " error, a design effect or a finite population, use prevalence.";
    private static final String FOR_TWO_GROUPS =
            "This method plans an interval, and no test. To compare two groups of clusters use cohort, and to"
                    + " detect a poor centre use hierarchical-profile.";

    static final Parameter<RateSummary> TARGET = Parameter.choice(
                    "target", "Target", RateSummary.MEAN, "What the interval is for.")
            .under(Heading.DESIGN)
            .withHabit(Habit.explained("margin", FOR_A_SURVEY))
            .withHabit(Habit.explained("design-effect", FOR_A_SURVEY))
            .withHabit(Habit.explained("population", FOR_A_SURVEY))
            .withHabit(Habit.explained("risk-ratio", FOR_TWO_GROUPS))
            .withHabit(Habit.explained("power", FOR_TWO_GROUPS));
    static final Parameter<Long> CLUSTERS = HierarchicalFamily.CLUSTERS.withHelp(HierarchicalFamily.CLUSTERS.help()
            + " Leave it out, and give --per-cluster and --length, to have it found.");

    static final Parameter<Long> PER_CLUSTER = Parameter.of(
                    "per-cluster",
                    "Subjects per cluster",
                    new WholeType(1, ClusterDesign.MOST_PER_CLUSTER),
                    "The subjects in each cluster, their mean if sizes differ, or those in the first of two that are"
                            + " compared. Leave it out to have it found.")
            .under(Heading.SIZE);

    static final Parameter<Double> RATIO = Parameter.of(
                    "ratio",
                    "Size ratio",
                    NumberType.of(Bounds.from(0.01, 100)),
                    "Subjects in the second cluster for each one in the first.")
            .withDefault(1.0)
            .under(Heading.SIZE);

    static final Parameter<AverageCriterion> CRITERION = Parameter.choice(
                    "criterion", "Criterion", AverageCriterion.ALC, "What must hold over the possible data.")
            .under(Heading.TARGET);

    static final Parameter<ClusterEngine> ENGINE = Parameter.of(
                    "engine",
                    "Engine",
                    new ChoiceType<>(List.copyOf(EnumSet.range(ClusterEngine.AUTO, ClusterEngine.EXACT))),
                    "How the criterion is computed.")
            .withDefault(ClusterEngine.AUTO)
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> DATASETS = Parameter.of(
                    "datasets",
                    "Data sets",
                    new WholeType(20, Effort.MOST_DATA_SETS),
                    "The studies to simulate at each size. By default, enough for a standard error of 3% of the size"
                            + " or less.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> DRAWS = Parameter.of(
                    "draws",
                    "Draws",
                    new WholeType(100, 1_000_000),
                    "The draws from each simulated study's posterior. By default 1,000, and more for levels above 99%.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> GRID = Parameter.of(
                    "grid",
                    "Sizes in the grid",
                    new WholeType(5, 50),
                    "How many cluster sizes the curve is smoothed over.")
            .withDefault(10L)
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Double> SPAN = Parameter.of(
                    "span",
                    "Lowess span",
                    NumberType.probability(Bounds.from(0.1, 1)),
                    "The share of the grid in each local fit. A wide span bends the curve.")
            .withDefault(0.5)
            .advanced()
            .under(Heading.COMPUTATION);

    static final Condition PAIR = TARGET.is(RateSummary.DIFFERENCE);
    static final Condition MANY = Condition.of("--target is not difference", inputs -> !PAIR.holds(inputs));
    static final Condition POPULATION = TARGET.is(RateSummary.POPULATION_MEAN);

    private static final Condition SIMULATES = ENGINE.is(
                    ClusterEngine.AUTO,
                    ClusterEngine.SIMULATION,
                    ClusterEngine.NORMAL,
                    ClusterEngine.BETA,
                    ClusterEngine.LOWESS)
            .describedAs("--engine is not frequentist or exact");

    private HierarchicalOptions() {}

    static List<Rule> rules() {
        return Stream.concat(presenceRules().stream(), combinationRules().stream())
                .toList();
    }

    private static List<Rule> presenceRules() {
        return List.of(
                Rule.unknowns(List.of(
                        Unknown.of("The subjects per cluster", List.of(PER_CLUSTER)),
                        Unknown.of("What a size achieves", List.of()).ofSize(List.of(CLUSTERS, PER_CLUSTER)),
                        Unknown.of("The number of clusters", List.of(CLUSTERS, SizeOptions.RELATIVE_SIZES))
                                .when(MANY),
                        Unknown.of(
                                        "Both, at the least cost",
                                        List.of(CLUSTERS, PER_CLUSTER, SizeOptions.RELATIVE_SIZES))
                                .when(POPULATION))),
                Rule.alternatives(SizeOptions.SIZE_CV, SizeOptions.RELATIVE_SIZES),
                Rule.onlyWhen(CLUSTERS, MANY),
                Rule.requiredWhen(
                        CLUSTERS,
                        Condition.of(
                                "--per-cluster or --length is left out, and neither --relative-sizes nor costs for"
                                        + " the population's mean are given",
                                inputs -> !(inputs.isGiven(PER_CLUSTER) && inputs.isGiven(LENGTH))
                                        && !inputs.isGiven(SizeOptions.RELATIVE_SIZES)
                                        && !SizeOptions.FINDS_BOTH.holds(inputs))),
                Rule.requiredWhen(LENGTH, PER_CLUSTER.isLeftOut().or(CRITERION.is(AverageCriterion.ACC))),
                Rule.onlyWhen(
                        DRAWS, Condition.of("--target is not population-mean", inputs -> !POPULATION.holds(inputs))),
                Rule.onlyWhen(RATIO, PAIR),
                Rule.onlyWhen(DATASETS, SIMULATES),
                Rule.onlyWhen(Options.SEED, SIMULATES),
                Rule.onlyWhen(DRAWS, ENGINE.is(ClusterEngine.AUTO, ClusterEngine.SIMULATION, ClusterEngine.LOWESS)),
                Rule.onlyWhen(GRID, ENGINE.is(ClusterEngine.LOWESS)),
                Rule.onlyWhen(SPAN, ENGINE.is(ClusterEngine.LOWESS)));
    }

    private static List<Rule> combinationRules() {
        return List.of(
                Rule.refuse(
                        CLUSTERS,
                        TARGET.is(RateSummary.RANGE).and(CLUSTERS.is(1L)),
                        "--clusters is 1, and the range of one rate is always 0. Give 2 or more clusters."),
                Rule.refuse(
                        ENGINE,
                        ENGINE.is(ClusterEngine.LOWESS).and(PER_CLUSTER.isGiven()),
                        "--engine lowess only finds the size of a cluster. Leave out --per-cluster, or use --engine"
                                + " simulation."),
                Rule.check(ENGINE, HierarchicalOptions::wrongEngine),
                Rule.check(DRAWS, inputs -> tooFewDraws(inputs, DRAWS, 4)));
    }

    private static Optional<String> wrongEngine(Inputs inputs) {
        ClusterEngine engine = inputs.get(ENGINE);
        List<RateSummary> served = switch (engine) {
            case BETA -> List.of(RateSummary.MEAN);
            case NORMAL, FREQUENTIST -> List.of(RateSummary.MEAN, RateSummary.DIFFERENCE);
            case EXACT -> List.of(RateSummary.DIFFERENCE);
            case SIMULATION, LOWESS -> List.copyOf(EnumSet.range(RateSummary.MEAN, RateSummary.DIFFERENCE));
            case AUTO, QUADRATURE -> List.of(RateSummary.values());
        };
        if (served.contains(inputs.get(TARGET))) {
            return Optional.empty();
        }
        return Optional.of("--engine " + engine.word() + " works only when --target is "
                + Prose.either(served.stream().map(RateSummary::word).toList()) + ". Use --engine auto"
                + (POPULATION.holds(inputs) ? "." : " or simulation."));
    }

    /**
     * The complaint, if the draws given would leave fewer than {@code outside} of them outside the interval, which is too few
     * to place its ends.
     */
    static Optional<String> tooFewDraws(Inputs inputs, Parameter<Long> draws, int outside) {
        double level = inputs.get(Options.LEVEL);
        long needed = Math.round(outside / (1 - level));
        if (inputs.find(draws).isEmpty() || inputs.get(draws) >= needed) {
            return Optional.empty();
        }
        return Optional.of(draws.option() + " " + inputs.get(draws) + " is too few to place the ends of a "
                + Prose.statedPercent(level) + " interval. Give at least " + needed + ", or leave it out.");
    }
}
