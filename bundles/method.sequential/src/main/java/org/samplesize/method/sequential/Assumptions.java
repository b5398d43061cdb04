package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Value;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.simulation.BinaryPopulation;
import org.samplesize.method.sequential.simulation.MeasuredDistribution;
import org.samplesize.method.sequential.simulation.MeasuredPopulation;
import org.samplesize.method.sequential.simulation.SimulatedPopulation;

/**
 * The population that a plan assumes, with the options that describe it.
 *
 * @param words the assumptions as a clause that can follow "If"
 * @param amongCases the exposure that they imply for the cases
 */
record Assumptions(SimulatedPopulation population, String words, Quantity amongCases, List<Note> notes) {
    private static final Bounds SHARES = new Bounds(1e-9, true, 1, false);
    private static final Bounds MEANS = Bounds.from(1e-6, 1e6);
    private static final double LARGEST_POISSON_MEAN = 10_000;

    static final Parameter<ExposureDistribution> DISTRIBUTION = Parameter.choice(
                    "exposure-law", "Kind of exposure", ExposureDistribution.BINARY, "How exposure is distributed.")
            .under(Heading.ASSUMPTIONS);

    /** For a measured exposure this is a mean of any sign and size, so the power methods' option for a share cannot serve. */
    static final Parameter<Double> EXPOSURE = Parameter.of(
                    "exposure",
                    "Exposure among controls",
                    NumberType.probability(Bounds.ANY),
                    "The share of controls who are exposed. For the other laws it is their mean exposure: by default 0 if"
                            + " normal, and otherwise 1.")
            .alsoCalled("p0")
            .assumed(Variation.ODDS);

    static final Parameter<Double> EXPOSURE_SD = Parameter.of(
                    "exposure-sd", "Standard deviation", NumberType.of(MEANS), "That of the exposure within each arm.")
            .withDefault(1.0)
            .assumed(Variation.AMOUNT);

    static final Parameter<Double> ODDS_RATIO = Parameter.of(
                    "odds-ratio",
                    "Odds ratio",
                    NumberType.of(Bounds.from(1e-6, 1e6)),
                    "The true odds ratio in the simulation: exposed to unexposed, or per unit of a measured exposure.")
            .alsoCalled("or")
            .assumed(Variation.LOGARITHM);

    static Assumptions from(Inputs inputs, Inference inference, Batching batching) {
        double beta = Math.log(inputs.get(ODDS_RATIO));
        Basis basis = inference.basis();
        String oddsRatio = " and the odds ratio is " + Prose.number(inputs.get(ODDS_RATIO));
        if (inputs.get(DISTRIBUTION) == ExposureDistribution.BINARY) {
            double share = exposure(inputs, SHARES, "a share from 1e-9 to below 1, such as 0.25 or 25%");
            BinaryPopulation population = new BinaryPopulation(share, beta, basis, inference.jointPrior());
            return new Assumptions(
                    population,
                    Prose.statedPercent(share) + " of controls are exposed" + oddsRatio,
                    new Quantity(
                            "case-exposure", "Share of cases exposed", Value.probability(population.caseExposure())),
                    List.of());
        }
        MeasuredDistribution distribution = measuredDistribution(inputs, beta);
        MeasuredPopulation population = new MeasuredPopulation(
                distribution, beta, basis, inference.effectPrior(0, 1), SequentialFamily.exposureWeights(batching));
        List<Note> notes = new ArrayList<>();
        if (distribution instanceof MeasuredDistribution.Normal && inputs.isGiven(EXPOSURE)) {
            notes.add(new Note(
                    "The mean of a normal exposure does not affect the size; its standard deviation, --exposure-sd, does.",
                    /* warning= */ false));
        }
        String name = distribution instanceof MeasuredDistribution.Poisson
                ? "Poisson"
                : inputs.get(DISTRIBUTION).word();
        return new Assumptions(
                population,
                "the controls' exposure is " + name + " with mean " + Prose.number(distribution.mean())
                        + inputs.find(EXPOSURE_SD)
                                .map(sd -> " and standard deviation " + Prose.number(sd) + ",")
                                .orElse("")
                        + oddsRatio + " per unit",
                new Quantity("case-exposure", "Mean exposure of cases", Value.of(population.caseMean())),
                notes);
    }

    private static MeasuredDistribution measuredDistribution(Inputs inputs, double beta) {
        if (inputs.get(DISTRIBUTION) == ExposureDistribution.NORMAL) {
            double mean = inputs.isGiven(EXPOSURE)
                    ? exposure(inputs, Bounds.from(-1e6, 1e6), "a mean within a million of 0")
                    : 0;
            return new MeasuredDistribution.Normal(mean, inputs.get(EXPOSURE_SD));
        } else if (inputs.get(DISTRIBUTION) == ExposureDistribution.POISSON) {
            double mean =
                    exposure(inputs, Bounds.from(MEANS.lower(), LARGEST_POISSON_MEAN), "a mean from 1e-6 to 10,000");
            if (mean * Math.exp(beta) > 100 * LARGEST_POISSON_MEAN) {
                throw new InvalidInputException(
                        ODDS_RATIO,
                        "--odds-ratio is per unit of the count, and gives cases a mean above a million. Lower it.");
            }
            return new MeasuredDistribution.Poisson(mean);
        }
        double mean = exposure(inputs, MEANS, "a mean from 1e-6 to a million");
        if (beta * mean >= 1 - 1e-9) {
            throw new InvalidInputException(
                    ODDS_RATIO,
                    "--odds-ratio is too large for an exponential exposure with mean " + Prose.exact(mean)
                            + ": the cases' exposure would have no distribution. Give a value below exp(1 / mean), about "
                            + Prose.number(Math.exp(1 / mean)) + ".");
        }
        return new MeasuredDistribution.Exponential(mean);
    }

    private static double exposure(Inputs inputs, Bounds bounds, String wanted) {
        double exposure = inputs.find(EXPOSURE).orElse(1.0);
        if (!bounds.contains(exposure)) {
            boolean percentage = bounds.equals(SHARES) && exposure > 1 && exposure < 100;
            throw new InvalidInputException(
                    EXPOSURE,
                    "--exposure " + Prose.exact(exposure) + " is out of range when --exposure-law is "
                            + inputs.get(DISTRIBUTION).word() + "."
                            + (percentage ? " Did you mean " + Prose.exact(exposure) + "%?" : "") + " Give " + wanted
                            + ".");
        }
        return exposure;
    }
}
