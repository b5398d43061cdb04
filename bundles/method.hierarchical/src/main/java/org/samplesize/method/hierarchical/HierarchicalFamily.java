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
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/** What the three hierarchical methods declare alike. */
final class HierarchicalFamily {
    static final String NAME = "Multi-centre studies of a rate";

    static final Citation PAPER = new Citation(
            "Zou and Normand (2001)",
            "Zou KH, Normand S-LT (2001). On determination of sample size in hierarchical binomial"
                    + " models. Statistics in Medicine 20, 2163-2182.");

    static final Bounds SHAPES = Bounds.from(1e-3, 1e9);
    static final Bounds RATES = Bounds.from(1e-9, 1e9);

    /** A length on the scale of a rate, so that 2.5% is read and 2.5 is questioned. */
    static final NumberType LENGTHS = NumberType.probability(new Bounds(1e-9, true, 1, false));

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

    /** As {@code --hyperprior} takes it. */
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

    /** Shows what a beta law says of one cluster, since its two shapes mean little to most readers. */
    static void describe(Result.Builder result, String prefix, String whose, Shapes shapes) {
        Interval most = BetaPosterior.of(shapes.a(), shapes.b()).interval(0.95, IntervalKind.EQUAL_TAILED);
        result.value(prefix + "prior-mean", "Expected rate of " + whose, Value.of(shapes.mean()))
                .value(
                        prefix + "prior-interval",
                        "Its 95% prior limits",
                        Value.ofNumbers(List.of(most.lower(), most.upper())));
    }
}
