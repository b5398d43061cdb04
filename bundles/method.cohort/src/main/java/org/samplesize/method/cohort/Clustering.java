package org.samplesize.method.cohort;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Gammas;

/**
 * How alike the subjects of a cluster are, and how much the clusters differ in size.
 *
 * @param icc the correlation between the outcomes of two subjects in one cluster
 * @param sizeCv the standard deviation of the clusters' sizes over their mean
 */
record Clustering(double icc, double sizeCv) {
    static final Parameter<Double> ICC = Parameter.of(
                    "icc",
                    "Intraclass correlation",
                    NumberType.probability(Bounds.from(0, 0.99)),
                    "For a study in clusters: the correlation between the outcomes of two subjects in one cluster.")
            .alsoCalled("rho")
            .assumed(Variation.ODDS);
    static final Parameter<Double> SIZE_CV = Parameter.of(
                    "size-cv",
                    "Variation of cluster sizes",
                    NumberType.of(Bounds.from(0, 5)),
                    "For unequal clusters: the standard deviation of their sizes over the mean.")
            .alsoCalled("cv")
            .advanced()
            .assumed(Variation.AMOUNT);
    static final Parameter<Double> DESIGN_EFFECT = Parameter.of(
                    "design-effect",
                    "Design effect",
                    NumberType.of(Bounds.from(1, 1000)),
                    "In place of --icc: the factor by which the way of sampling multiplies the variance. The answer"
                            + " cannot then be checked.")
            .alsoCalled("deff")
            .assumed(Variation.AMOUNT);

    /** The words that follow "not checked:" under {@code --design-effect}. */
    static final String WHY_UNCHECKED =
            "a design effect does not say how the subjects are grouped. A check needs a model of the clusters, which"
                    + " --icc gives";

    /** The cost of drawing one cluster, in the units of {@link Trial}. */
    static final double WORK_PER_CLUSTER = 200;

    static List<Rule> rules() {
        return List.of(
                Rule.onlyWhen(SIZE_CV, ICC.isGiven()),
                Rule.alternatives(ICC, DESIGN_EFFECT),
                Rule.refuse(
                        DESIGN_EFFECT,
                        ICC.isGiven(),
                        "--design-effect and --icc cannot be given together, since the design effect follows from"
                                + " --icc. Keep one."));
    }

    static Optional<Clustering> from(Inputs inputs) {
        return inputs.find(ICC)
                .map(icc -> new Clustering(icc, inputs.find(SIZE_CV).orElse(0.0)));
    }

    /** The protocol's sentence on {@code --design-effect}, if it was given. */
    static List<Sentence> designEffectSentences(Inputs inputs) {
        return inputs
                .find(DESIGN_EFFECT)
                .map(factor -> Sentence.assumption(
                                "The way of sampling is taken to have a design effect of " + Prose.number(factor) + ".")
                        .stating(DESIGN_EFFECT))
                .stream()
                .toList();
    }

    Sentence sentence(double designEffect) {
        String sizes = sizeCv == 0
                ? ""
                : ", and the clusters' sizes to have a coefficient of variation of " + Prose.number(sizeCv);
        return Sentence.assumption("The intraclass correlation is taken to be " + Prose.number(icc) + sizes
                        + ", which gives a design effect of " + Prose.number(designEffect) + ".")
                .stating(ICC, SIZE_CV);
    }

    /** Draws the clusters of one simulated study. */
    final class Sampler {
        private final Gammas gammas;
        private final NormalizedGaussianSampler normal;
        private final double logSd = Math.sqrt(Math.log1p(sizeCv * sizeCv));

        Sampler(UniformRandomProvider random) {
            gammas = new Gammas(random);
            normal = ZigguratSampler.NormalizedGaussian.of(random);
        }

        /**
         * A cluster's size: the mean itself if sizes are equal, and otherwise log-normal with this mean, rounded, and at
         * least 1.
         */
        long size(long mean) {
            return sizeCv == 0
                    ? mean
                    : Math.max(1, Math.round(mean * Math.exp(logSd * normal.sample() - logSd * logSd / 2)));
        }

        /** A cluster's own risk, from the beta distribution that has this mean and gives the intraclass correlation. */
        double risk(double mean) {
            if (icc == 0) {
                return mean;
            }
            double weight = (1 - icc) / icc;
            return gammas.beta(mean * weight, (1 - mean) * weight);
        }
    }
}
