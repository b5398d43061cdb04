package org.samplesize.method.logistic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.PrevalenceIn;
import org.samplesize.method.logistic.study.Sampling;

/**
 * Reads a population of several strata, which share one binary exposure and its odds ratio, from the options that describe
 * it.
 */
final class Strata {
    private static final NumbersType SIZES = NumbersType.listOf(NumberType.probability(Bounds.from(1e-6, 1e9)));

    static final Parameter<List<Double>> EXPOSURE =
            LevelOptions.EXPOSURE.withHelp("The share of controls who are exposed, in each stratum.");
    static final Parameter<List<Double>> CASES = Parameter.of(
                    "strata",
                    "Cases by stratum",
                    SIZES,
                    "The strata's numbers of cases, in any proportion. Left out, they are equal.")
            .assumed(Variation.AMOUNT);
    static final Parameter<List<Double>> CONTROLS = Parameter.of(
                    "control-strata",
                    "Controls by stratum",
                    SIZES,
                    "The same for controls. Left out, they follow the cases, which is frequency matching.")
            .assumed(Variation.AMOUNT);

    /** The search for a log odds ratio goes this far, which is beyond any that is accepted. */
    private static final double WIDEST_LOG = 15;

    private Strata() {}

    static List<Rule> rules() {
        return List.of(
                Rule.required(EXPOSURE),
                LogisticFamily.asLongAs(CASES, EXPOSURE, "stratum"),
                LogisticFamily.asLongAs(CONTROLS, EXPOSURE, "stratum"),
                Rule.inStep("Stratum", EXPOSURE, CASES, CONTROLS));
    }

    static StatedPopulation read(Inputs inputs) {
        List<Double> exposure = inputs.get(EXPOSURE);
        double[] cases = shares(inputs.find(CASES).orElse(Collections.nCopies(exposure.size(), 1.0)));
        double[] controls = inputs.find(CONTROLS).map(Strata::shares).orElse(cases);
        Sampling sampling = new Sampling(
                Design.CASE_CONTROL,
                PrevalenceIn.CONTROLS,
                Risk.from(inputs),
                IntStream.range(0, cases.length)
                        .mapToObj(i -> new Sampling.StratumShares(cases[i], controls[i]))
                        .toList());
        List<Patterns> strata = exposure.stream()
                .map(share -> Patterns.ofLevels(1 - share, share))
                .toList();
        Function<double[], List<Patterns>> withEffect = ratios ->
                strata.stream().map(stratum -> stratum.withOddsRatios(ratios)).toList();
        EffectPattern pattern = EffectOptions.read(
                inputs,
                new Conversion(
                        ofCases -> new double[] {1, oddsRatioFor(ofCases[1], exposure, cases)},
                        ratios -> sampling.intercept(withEffect.apply(ratios))));
        boolean mistakesSizesForANumber = exposure.size() == 1 && (inputs.isGiven(CASES) || inputs.isGiven(CONTROLS));
        return new StatedPopulation(
                new Population(
                        TestedEffect.perUnit(pattern, "", inputs),
                        oddsRatio -> withEffect.apply(pattern.oddsRatios(oddsRatio)),
                        Exposure.ofLevels(List.of(0.0, 1.0)),
                        0),
                sampling,
                sentences(exposure, cases, controls, sampling),
                result -> {
                    if (mistakesSizesForANumber) {
                        result.warning(
                                "This plan has one stratum. --strata and --control-strata give each stratum's size,"
                                        + " not the number of strata. For several, give --exposure a value for each, such"
                                        + " as --exposure 0.3,0.3,0.3.");
                    }
                });
    }

    /** The common odds ratio at which this share of all the cases is exposed, or infinity if none within reach is. */
    private static double oddsRatioFor(double exposedCases, List<Double> exposure, double[] cases) {
        UnivariateFunction excess = log -> IntStream.range(0, cases.length)
                                .mapToDouble(i -> cases[i]
                                        * TwoProportions.ofOddsRatio(Math.exp(log), exposure.get(i))
                                                .p1())
                                .sum()
                        / exposedCases
                - 1;
        if (Math.abs(excess.value(0)) < 1e-12) {
            return 1;
        } else if (excess.value(-WIDEST_LOG) > 0 || excess.value(WIDEST_LOG) < 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.exp(new BrentSolver(1e-15, 1e-15, 0).solve(10_000, excess, -WIDEST_LOG, WIDEST_LOG));
    }

    private static List<Sentence> sentences(
            List<Double> exposure, double[] cases, double[] controls, Sampling sampling) {
        String exposed = Prose.all(exposure.stream().map(Prose::statedPercent).toList())
                + " of controls are assumed to be exposed";
        if (exposure.size() == 1) {
            return List.of(StatedPopulation.opening(
                    "of 1 stratum, " + exposed + StatedPopulation.riskClause(sampling, "among the unexposed") + "."));
        }
        boolean isMatched = IntStream.range(0, cases.length).allMatch(i -> Math.abs(cases[i] - controls[i]) < 1e-12);
        boolean isOverall = sampling.risk().filter(Risk::isOverall).isPresent();
        return List.of(
                StatedPopulation.opening("of " + exposure.size() + " strata, " + exposed
                        + ", with one odds ratio in all"
                        + StatedPopulation.riskClause(sampling, "among the unexposed of every stratum")
                        + (isOverall ? ", and that among the unexposed to be the same in every stratum." : ".")),
                Sentence.design("The strata hold " + words(cases) + " of the cases"
                                + (isMatched
                                        ? ", and the controls are frequency matched to them."
                                        : ", and " + words(controls) + " of the controls."))
                        .stating(CASES, CONTROLS));
    }

    private static double[] shares(List<Double> sizes) {
        return MathArrays.normalizeArray(
                sizes.stream().mapToDouble(Double::doubleValue).toArray(), 1);
    }

    private static String words(double[] shares) {
        return StatUtils.min(shares) == StatUtils.max(shares)
                ? "equal shares"
                : Prose.all(Arrays.stream(shares).mapToObj(Prose::percent).toList());
    }
}
