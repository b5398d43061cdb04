package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.sizing.ClusterRequest;

/** The options of {@code prevalence}, and the rules between them. */
final class SurveyOptions {
    static final Layout LAYOUT = Layout.sample();

    static final Parameter<Double> PREVALENCE = Parameter.of(
                    "prevalence",
                    "Prevalence",
                    EffectOptions.SHARE,
                    "The share of the population that is expected to be cases. If it is unknown, 0.5 needs the most"
                            + " subjects for a --margin.")
            .alsoCalled("p")
            .alsoCalled("proportion")
            .assumed(Variation.ODDS);
    static final Parameter<Double> MARGIN = Parameter.of(
                    "margin",
                    "Margin of error",
                    NumberType.probability(new Bounds(1e-9, true, 1, false)),
                    "Half the length of the confidence interval: 0.05 is within 5 percentage points either way.")
            .alsoCalled("precision")
            .withHabit(Habit.explained("length", "Give half the interval's length, as --margin."))
            .under(Heading.TARGET);
    static final Parameter<Double> RELATIVE_MARGIN = Parameter.of(
                    "relative-margin",
                    "Relative margin",
                    NumberType.probability(Bounds.from(1e-6, 2)),
                    "In place of --margin: that margin over the prevalence.")
            .under(Heading.TARGET);
    static final Parameter<ProportionInterval> INTERVAL = Parameter.choice(
                    "interval",
                    "Kind of interval",
                    ProportionInterval.WALD,
                    "The confidence interval that the analysis will give.")
            .under(Heading.TARGET);
    static final Parameter<Long> POPULATION = Parameter.of(
                    "population",
                    "Size of the population",
                    new WholeType(2, CaseControlOptions.HUGE),
                    "The number from whom the sample is drawn. It matters only if the sample is a good part of them.")
            .under(Heading.DESIGN);
    static final Parameter<Double> NULL_PREVALENCE = Parameter.of(
                    "null-prevalence",
                    "Prevalence to rule out",
                    EffectOptions.SHARE,
                    "In place of a margin: plans for the power of a test against this value.")
            .under(Heading.TARGET)
            .advanced();

    static final SharedOptions OF_THE_ENGINE =
            LAYOUT.options(PowerOptions.intervalFor(PREVALENCE).assumed(Variation.ODDS));

    private static final Parameter<Long> CLUSTERS = ClusterRequest.CLUSTERS;
    private static final Parameter<Long> PER_CLUSTER = ClusterRequest.PER_CLUSTER;

    static final Condition HAS_CLUSTERS = CLUSTERS.isGiven().or(PER_CLUSTER.isGiven());

    /** The engine's options that serve an estimate as well as a test. */
    private static final Set<String> ALSO_FOR_AN_ESTIMATE = Set.of("total", "dropout", "check", "seed");

    private static final Condition IS_TEST = NULL_PREVALENCE.isGiven();
    private static final Condition IS_ESTIMATE = NULL_PREVALENCE.isLeftOut();
    private static final Condition IS_UNCLUSTERED =
            Clustering.ICC.isLeftOut().and(CLUSTERS.isLeftOut()).and(PER_CLUSTER.isLeftOut());
    private static final Condition MAY_HAVE_CLUSTERS =
            IS_ESTIMATE.and(Clustering.ICC.isGiven().or(Clustering.DESIGN_EFFECT.isGiven()));

    private SurveyOptions() {}

    static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> option :
                List.of(MARGIN, RELATIVE_MARGIN, INTERVAL, Options.LEVEL, POPULATION, Clustering.ICC)) {
            rules.add(Rule.onlyWhen(option, IS_ESTIMATE));
        }
        for (Parameter<?> option : OF_THE_ENGINE.parameters()) {
            if (!ALSO_FOR_AN_ESTIMATE.contains(option.name())) {
                rules.add(Rule.onlyWhen(option, IS_TEST));
            }
        }
        Condition findsSize = Condition.of(
                "a size is to be found",
                inputs -> !inputs.isGiven(Options.TOTAL) && !(inputs.isGiven(CLUSTERS) && inputs.isGiven(PER_CLUSTER)));
        rules.addAll(Clustering.rules());
        rules.addAll(List.of(
                Rule.requiredWhen(
                        PREVALENCE,
                        PowerOptions.NEEDS_EFFECT.describedAs(
                                "it is neither sought nor given by --prevalence-interval")),
                Rule.requiredWhen(MARGIN, findsSize.and(RELATIVE_MARGIN.isLeftOut())),
                Rule.alternatives(MARGIN, RELATIVE_MARGIN),
                Rule.refuse(
                        RELATIVE_MARGIN,
                        MARGIN.isGiven(),
                        "--margin and --relative-margin cannot be given together. Keep one."),
                Screening.IS_INFORMATIVE,
                Rule.onlyWhen(CLUSTERS, MAY_HAVE_CLUSTERS),
                Rule.onlyWhen(PER_CLUSTER, MAY_HAVE_CLUSTERS),
                Rule.onlyWhen(Options.TOTAL, IS_UNCLUSTERED),
                Rule.requiredWhen(PER_CLUSTER, Clustering.ICC.isGiven().and(CLUSTERS.isLeftOut())),
                Rule.refuse(
                        POPULATION,
                        Clustering.ICC.isGiven(),
                        "--population cannot go with --icc, whose clusters come from a population without limit. Leave"
                                + " one out, or give --design-effect."),
                Rule.check(POPULATION, SurveyOptions::outnumbered),
                unknowns()));
        return rules;
    }

    private static Optional<String> outnumbered(Inputs inputs) {
        long least = inputs.find(Options.TOTAL)
                .orElse(inputs.find(PER_CLUSTER).orElse(1L)
                        * inputs.find(CLUSTERS).orElse(ClusterRequest.FEWEST_IN_A_GROUP));
        return inputs.find(POPULATION)
                .filter(population -> population < least)
                .map(population -> "--population is " + Prose.whole(population) + ", but "
                        + (inputs.isGiven(Options.TOTAL) ? "--total asks" : "--clusters and --per-cluster ask")
                        + " for at least " + Prose.whole(least) + " subjects. Give a smaller sample.");
    }

    private static Rule unknowns() {
        Parameter<?> solve = OF_THE_ENGINE.parameters().stream()
                .filter(option -> option.name().equals("solve"))
                .findFirst()
                .orElseThrow();

        return Rule.unknowns(List.of(
                Unknown.of("The size", List.of(Options.TOTAL, solve)).when(IS_UNCLUSTERED),
                Unknown.of("The number of clusters", List.of(Options.TOTAL, CLUSTERS))
                        .when(Clustering.ICC.isGiven().or(HAS_CLUSTERS)),
                Unknown.of("The subjects per cluster", List.of(Options.TOTAL, PER_CLUSTER))
                        .when(Clustering.ICC.isGiven().or(HAS_CLUSTERS)),
                Unknown.of("What a size achieves", List.of(solve))
                        .ofSize(List.of(CLUSTERS, PER_CLUSTER, Options.TOTAL)),
                Unknown.of("The detectable effect", List.of())
                        .with(solve, "effect")
                        .when(IS_TEST)));
    }
}
