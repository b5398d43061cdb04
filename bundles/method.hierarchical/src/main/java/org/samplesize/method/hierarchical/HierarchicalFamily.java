package org.samplesize.method.hierarchical;

import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/** The options, limits and wording that the three hierarchical methods share. */
final class HierarchicalFamily {
    static final String NAME = "Multi-centre studies of a rate";

    static final Citation PAPER = new Citation(
            "Zou and Normand (2001)",
            "Zou KH, Normand S-LT (2001). On determination of sample size in hierarchical binomial"
                    + " models. Statistics in Medicine 20, 2163-2182.");

    static final Bounds SHAPES = Bounds.from(1e-3, 1e9);
    static final Bounds RATES = Bounds.from(1e-9, 1e9);

    /** The type of an interval's length. It is a probability, so that 2.5% is read as 0.025 and a bare 2.5 is refused. */
    static final NumberType LENGTHS = EffectOptions.SHARE;

    static final Parameter<Long> CLUSTERS = Parameter.of(
                    "clusters",
                    "Clusters",
                    new WholeType(1, ClusterDesign.MOST_CLUSTERS),
                    "The number of centres, hospitals or other clusters in the study.")
            .under(Heading.SIZE);

    static final Parameter<Double> LENGTH = Parameter.of(
                    "length",
                    "Interval length",
                    LENGTHS,
                    "The wanted full length of the credible interval: 0.05 is 5 percentage points from end to end.")
            .under(Heading.TARGET);

    static final Parameter<List<Double>> HYPERPRIOR = Parameter.of(
                    "hyperprior",
                    "Hyperprior",
                    NumbersType.of(
                            new NumbersType.Part("shape for a", NumberType.of(SHAPES)),
                            new NumbersType.Part("rate for a", NumberType.of(RATES)),
                            new NumbersType.Part("shape for b", NumberType.of(SHAPES)),
                            new NumbersType.Part("rate for b", NumberType.of(RATES))),
                    "Three stages: the rates come from Beta(a, b), and a and b have gamma priors. A gamma's mean is its shape"
                            + " over its rate.")
            .assumed(Variation.AMOUNT);

    private HierarchicalFamily() {}

    static Hyperprior hyperprior(Inputs inputs) {
        List<Double> parts = inputs.get(HYPERPRIOR);
        return new Hyperprior(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
    }

    /** The four numbers of a hyperprior, in the order in which {@code --hyperprior} takes them. */
    static List<Double> parts(Hyperprior prior) {
        return List.of(prior.shapeOfA(), prior.rateOfA(), prior.shapeOfB(), prior.rateOfB());
    }

    static String words(Shapes shapes) {
        return "Beta(" + Prose.number(shapes.a()) + ", " + Prose.number(shapes.b()) + ")";
    }

    static String words(Hyperprior prior) {
        return "independent gamma priors for a (shape " + Prose.number(prior.shapeOfA()) + ", rate "
                + Prose.number(prior.rateOfA()) + ") and b (shape " + Prose.number(prior.shapeOfB()) + ", rate "
                + Prose.number(prior.rateOfB()) + ")";
    }

    static String interval(double level) {
        return Prose.statedPercent(level) + " equal-tailed credible interval";
    }

    /**
     * Adds the mean and the 95% limits that a beta prior gives one cluster's rate, since its two shapes mean little to most
     * readers.
     */
    static void describe(Result.Builder result, String prefix, String whose, Shapes shapes) {
        Interval most = BetaPosterior.of(shapes.a(), shapes.b()).interval(0.95, IntervalKind.EQUAL_TAILED);
        result.value(prefix + "prior-mean", "Expected rate of " + whose, Value.of(shapes.mean()))
                .value(
                        prefix + "prior-interval",
                        "Its 95% prior limits",
                        Value.ofNumbers(List.of(most.lower(), most.upper())));
    }
}
