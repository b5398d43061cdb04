package org.samplesize.method.hierarchical;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.RatePrior;

/**
 * A prior given as a mean rate and an intraclass correlation.
 *
 * @param weight how many independent subjects the mean is worth. If it is empty, both values are taken as known
 */
record StatedCorrelation(double mean, double icc, Optional<Double> weight) {
    /** Empty if the prior was given in another way. */
    static Optional<StatedCorrelation> read(Inputs inputs) {
        return inputs.find(PriorOptions.MEAN)
                .map(mean -> new StatedCorrelation(
                        mean, inputs.get(PriorOptions.ICC), inputs.find(PriorOptions.MEAN_WEIGHT)));
    }

    /**
     * The beta shapes have a + b = (1 - icc) / icc. With a weight w, a + b is instead a gamma variable with that mean and
     * shape w, and the mean rate is Beta(w mean, w (1 - mean)).
     */
    RatePrior prior() {
        double sum = (1 - icc) / icc;
        if (weight.isEmpty()) {
            return new RatePrior.TwoStage(new Shapes(tidy(mean * sum), tidy((1 - mean) * sum)));
        }
        double w = weight.get();
        return new RatePrior.ThreeStage(
                new Hyperprior(tidy(w * mean), tidy(w / sum), tidy(w * (1 - mean)), tidy(w / sum)));
    }

    /** Adds the {@code prior} or the {@code hyperprior} that these values stand for. */
    void report(Result.Builder result) {
        RatePrior prior = prior();
        if (prior instanceof RatePrior.ThreeStage stages) {
            result.value("hyperprior", "Hyperprior", Value.ofNumbers(HierarchicalFamily.parts(stages.hyperprior())));
            Interval limits = BetaPosterior.of(
                            stages.hyperprior().shapeOfA(), stages.hyperprior().shapeOfB())
                    .interval(0.95, IntervalKind.EQUAL_TAILED);
            result.value(
                    "prior-mean-interval",
                    "95% limits of the population's mean",
                    Value.ofNumbers(List.of(limits.lower(), limits.upper())));
        } else {
            Shapes shapes = prior.typical(0);
            result.value("prior", "Prior", Value.ofNumbers(List.of(shapes.a(), shapes.b())));
        }
    }

    /** The protocol's sentence on these values. It must follow the sentence on the prior. */
    Sentence sentence() {
        String certainty = weight.map(
                        w -> "both uncertain, with the mean given the weight of " + Prose.exact(w) + " subjects")
                .orElse("both taken as known");
        return Sentence.assumption("That stands for a mean rate of " + Prose.statedPercent(mean)
                        + " and an intraclass correlation of " + Prose.exact(icc) + ", " + certainty + ".")
                .stating(PriorOptions.MEAN, PriorOptions.ICC, PriorOptions.MEAN_WEIGHT);
    }

    /** Rounds away the error of binary arithmetic, so that a shape is shown as 3.8 and not as 3.8000000000000003. */
    private static double tidy(double number) {
        return new BigDecimal(number, new MathContext(12)).doubleValue();
    }
}
