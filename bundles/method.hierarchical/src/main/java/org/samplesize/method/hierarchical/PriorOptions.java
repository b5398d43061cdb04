package org.samplesize.method.hierarchical;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.RatePrior;

/** The three ways to give {@code hierarchical} its prior: as shapes, as a hyperprior, or as a mean and a correlation. */
final class PriorOptions {

    private static final NumbersType BETA = NumbersType.of(
            new NumbersType.Part("a", NumberType.of(HierarchicalFamily.SHAPES)),
            new NumbersType.Part("b", NumberType.of(HierarchicalFamily.SHAPES)));

    /** Beyond this mean of a + b, rounding swamps the likelihood of known rates. */
    private static final double MOST_FOR_THE_POPULATION = 1e8;

    static final Parameter<List<Double>> PRIOR = Parameter.of(
                    "prior",
                    "Prior",
                    BETA,
                    "Two stages: each cluster's rate comes from Beta(a, b), as if a events and b non-events had been seen"
                            + " in it. hierarchical-elicit builds one.")
            .assumed(Variation.AMOUNT);
    static final Parameter<List<Double>> SECOND_PRIOR = Parameter.of(
                    "second-prior", "Second prior", BETA, "The Beta(a, b) prior of the second cluster's rate.")
            .assumed(Variation.AMOUNT);
    static final Parameter<Double> MEAN = Parameter.of(
                    "mean",
                    "Expected rate",
                    NumberType.probability(Bounds.from(1e-6, 1 - 1e-6)),
                    "In place of --prior: the mean of the distribution that the clusters' rates come from.")
            .alsoCalled("prevalence")
            .assumed(Variation.ODDS);
    static final Parameter<Double> ICC = Parameter.of(
                    "icc",
                    "Intraclass correlation",
                    NumberType.probability(Bounds.from(1e-6, 0.99)),
                    "The correlation between the outcomes of two subjects in one cluster.")
            .alsoCalled("rho")
            .assumed(Variation.ODDS);
    static final Parameter<Double> MEAN_WEIGHT = Parameter.of(
                    "mean-weight",
                    "Weight of the expected rate",
                    NumberType.of(Bounds.from(0.1, 1e6)),
                    "Makes --mean and --icc uncertain, which gives three stages. The mean is then known as well as from"
                            + " this many independent subjects.")
            .assumed(Variation.AMOUNT);

    private PriorOptions() {}

    static List<Rule> rules() {
        Parameter<?> hyperprior = HierarchicalFamily.HYPERPRIOR;
        return List.of(
                Rule.exactlyOne(PRIOR, hyperprior, MEAN),
                Rule.onlyWhen(hyperprior, HierarchicalOptions.MANY),
                Rule.onlyWhen(MEAN, HierarchicalOptions.MANY),
                Rule.onlyWhen(ICC, MEAN.isGiven()),
                Rule.required(ICC),
                Rule.onlyWhen(MEAN_WEIGHT, MEAN.isGiven()),
                Rule.onlyWhen(SECOND_PRIOR, HierarchicalOptions.PAIR),
                Rule.required(SECOND_PRIOR),
                Rule.check(MEAN, PriorOptions::extremeFault),
                Rule.check(HierarchicalOptions.TARGET, PriorOptions::populationFault));
    }

    static RatePrior from(Inputs inputs) {
        if (inputs.isGiven(HierarchicalFamily.HYPERPRIOR)) {
            return new RatePrior.ThreeStage(HierarchicalFamily.hyperprior(inputs));
        } else if (inputs.isGiven(MEAN)) {
            return StatedCorrelation.read(inputs).orElseThrow().prior();
        }
        Shapes first = shapes(inputs.get(PRIOR));
        return inputs.find(SECOND_PRIOR)
                .<RatePrior>map(second -> new RatePrior.Pair(first, shapes(second)))
                .orElse(new RatePrior.TwoStage(first));
    }

    private static Optional<String> extremeFault(Inputs inputs) {
        if (inputs.find(MEAN).isEmpty() || from(inputs).smallestShape() >= HierarchicalFamily.SHAPES.lower()) {
            return Optional.empty();
        }
        return Optional.of("--mean, with this --icc" + (inputs.isGiven(MEAN_WEIGHT) ? " and --mean-weight," : ",")
                + " gives a shape below " + Prose.exact(HierarchicalFamily.SHAPES.lower())
                + ", which puts nearly every rate at 0 or 1. Lower --icc, or raise any --mean-weight.");
    }

    private static Optional<String> populationFault(Inputs inputs) {
        if (!HierarchicalOptions.POPULATION.holds(inputs)) {
            return Optional.empty();
        } else if (!(from(inputs) instanceof RatePrior.ThreeStage)) {
            return Optional.of(
                    "--target population-mean needs three stages, since with two the mean is taken as known. Give"
                            + " --hyperprior, or --mean and --icc with --mean-weight.");
        }
        Shapes typical = from(inputs).typical(0);
        if (typical.a() + typical.b() > MOST_FOR_THE_POPULATION) {
            return Optional.of("--target population-mean needs a --hyperprior under which a + b is at most "
                    + Prose.number(MOST_FOR_THE_POPULATION) + " on average.");
        }
        return Optional.empty();
    }

    private static Shapes shapes(List<Double> parts) {
        return new Shapes(parts.get(0), parts.get(1));
    }
}
