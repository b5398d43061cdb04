package org.samplesize.core.exposure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerOptions;

/** The options that give an exposure with two or more levels, or a gene, and its effect. */
public final class LevelOptions {

    /** The most levels of one exposure, the reference included. */
    public static final int MOST_LEVELS = 30;

    private static final double LEAST_SHARE = 1e-9;
    private static final double LEAST_RANGE = 1e-9;

    /** Over a narrower range, an odds ratio for one unit of score could pass the largest double. */
    private static final double LEAST_RANGE_TO_SOLVE = 0.02;

    /** The share at each level but the reference. */
    public static final Parameter<List<Double>> EXPOSURE = byLevel(
            EffectOptions.EXPOSURE,
            EffectOptions.SHARE,
            "The share of controls at each level but the reference, which has the rest. One value for a binary exposure.");
    /** The odds ratio of each level but the reference; or one number, for an allele or a measured exposure. */
    public static final Parameter<List<Double>> ODDS_RATIO = byLevel(
            EffectOptions.ODDS_RATIO,
            EffectOptions.RATIO,
            "The odds ratio of each of those levels against the reference. With --solve effect, only their pattern counts.");
    /** The dose of every level, the reference first. */
    public static final Parameter<List<Double>> SCORES = Parameter.of(
                    "scores",
                    "Scores",
                    NumbersType.listOf(NumberType.of(Bounds.from(-1e9, 1e9))),
                    "The dose of each level for the trend, the reference level first. Left out, they are 0, 1, 2 and so on.")
            .under(Heading.ASSUMPTIONS);
    /** The log odds ratio for one unit of score, in place of the odds ratios. */
    public static final Parameter<Double> SLOPE = Parameter.of(
                    "slope",
                    "Slope",
                    NumberType.of(Bounds.from(-1000, 1000)),
                    "In place of --odds-ratio: the natural logarithm of the odds ratio for one unit of score.")
            .assumed(Variation.AMOUNT);
    /** The share of cases at each level but the reference, in place of the odds ratios. */
    public static final Parameter<List<Double>> CASE_EXPOSURE = byLevel(
                    EffectOptions.CASE_EXPOSURE,
                    EffectOptions.SHARE,
                    "In place of --odds-ratio: the share of cases at each level but the reference.")
            .advanced();
    /** The risk ratio of each level but the reference, in place of the odds ratios. It needs a {@link Risk}. */
    public static final Parameter<List<Double>> RISK_RATIO = byLevel(
                    EffectOptions.RISK_RATIO,
                    EffectOptions.RATIO,
                    "In place of --odds-ratio: the risk at each level over that at the reference. It needs a risk.")
            .advanced();

    /** Holds for a binary exposure, and also for a measured one, which has no levels. */
    public static final Condition AT_MOST_TWO =
            Condition.of("the exposure has two levels", inputs -> count(inputs) == 2);

    private LevelOptions() {}

    /** The rules between these options, for a method that declares all of them and the two of {@link Inheritance}. */
    public static List<Rule> rules() {
        return rules(List.of());
    }

    /**
     * The same rules, for a method that has further options of its own, each of which can take the place of {@code
     * --odds-ratio}.
     */
    public static List<Rule> rules(List<Parameter<?>> furtherEffects) {
        Condition notAGene = Inheritance.ALLELE_FREQUENCY.isLeftOut();
        Condition hasPattern = Condition.of(
                "--exposure has several values",
                inputs -> inputs.find(EXPOSURE)
                        .filter(shares -> shares.size() > 1)
                        .isPresent());
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.onlyWhen(EXPOSURE, notAGene),
                Rule.required(EXPOSURE),
                Rule.onlyWhen(SCORES, notAGene),
                Rule.onlyWhen(CASE_EXPOSURE, EXPOSURE.isGiven()),
                Inheritance.RULE,
                Rule.alternatives(EXPOSURE, Inheritance.ALLELE_FREQUENCY),
                Rule.inStep("Level", EXPOSURE, ODDS_RATIO, CASE_EXPOSURE, RISK_RATIO),
                Rule.onlyWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT.or(PowerOptions.FINDS_EFFECT.and(hasPattern)))));
        List<Parameter<?>> others = new ArrayList<>(List.of(SLOPE, CASE_EXPOSURE, RISK_RATIO));
        others.addAll(furtherEffects);
        rules.addAll(EffectOptions.rules(ODDS_RATIO, others, PowerOptions.INTERVAL));
        Stream.of(ODDS_RATIO, CASE_EXPOSURE, RISK_RATIO)
                .forEach(list -> rules.add(Rule.check(list, inputs -> lengthFault(list, inputs))));
        Stream.of(EXPOSURE, CASE_EXPOSURE)
                .forEach(list -> rules.add(Rule.check(
                        list, inputs -> inputs.find(list).flatMap(shares -> sharesFault(list, shares)))));
        rules.add(Rule.check(SCORES, LevelOptions::scoresFault));
        rules.add(Rule.check(SLOPE, LevelOptions::slopeFault));
        return rules;
    }

    /**
     * The effect with the value that the user gave, for an exposure whose odds ratio is one number per unit. It is unchanged if
     * neither {@code --odds-ratio} nor {@code --slope} was given.
     *
     * @throws InvalidInputException if the value is beyond the effect's bounds
     */
    public static Effect assumedPerUnit(Effect effect, Inputs inputs) {
        Optional<Double> bySlope = inputs.find(SLOPE).map(Math::exp);
        if (bySlope.filter(ratio -> !effect.allows(ratio)).isPresent()) {
            throw new InvalidInputException(
                    SLOPE,
                    "--slope is too steep for this exposure. It is the logarithm of the odds ratio for one unit:"
                            + " give one nearer to 0.");
        }
        return bySlope.map(ratio -> effect.assumed(ratio, "--slope is 0"))
                .or(() -> inputs.find(ODDS_RATIO).map(ratios -> effect.assumed(ODDS_RATIO, ratios.get(0))))
                .orElseGet(() -> effect.assumed(EffectOptions.ODDS_RATIO, inputs));
    }

    /** What is wrong with the scores, if anything. The words tell which levels they are for. */
    public static Optional<String> scoresFault(List<Double> scores, int levels, String whichLevels) {
        if (scores.size() != levels) {
            return Optional.of("--scores has " + Prose.count(scores.size(), "value") + " for " + levels
                    + " levels. Give one for each of " + whichLevels + ".");
        }
        return Levels.range(scores) < LEAST_RANGE
                ? Optional.of(
                        "--scores are all the same, so there is no trend to test. Give scores that differ, such as 0,1,2.")
                : Optional.empty();
    }

    /** The same option as a list, with a value for each level. */
    private static Parameter<List<Double>> byLevel(Parameter<Double> single, NumberType each, String help) {
        Parameter<List<Double>> list = Parameter.of(single.name(), single.label(), NumbersType.listOf(each), help)
                .assumed(single.variation().orElseThrow());
        for (Habit habit : single.habits()) {
            list = list.withHabit(habit);
        }
        return list;
    }

    private static Optional<String> scoresFault(Inputs inputs) {
        if (!inputs.isGiven(SCORES)) {
            return Optional.empty();
        }
        List<Double> scores = inputs.get(SCORES);
        Optional<String> fault = scoresFault(scores, count(inputs), "them, the reference level first");
        if (fault.isEmpty() && PowerOptions.FINDS_EFFECT.holds(inputs) && Levels.range(scores) < LEAST_RANGE_TO_SOLVE) {
            return Optional.of(
                    "--scores lie so close that an odds ratio for one whole unit has no meaning. Give them in a smaller unit.");
        }
        return fault;
    }

    private static int count(Inputs inputs) {
        return Inheritance.genotypes(inputs)
                .map(Levels::count)
                .orElseGet(() -> inputs.find(EXPOSURE).map(List::size).orElse(1) + 1);
    }

    private static Optional<String> sharesFault(Parameter<?> option, List<Double> shares) {
        double reference = Levels.besideReference(shares).shares().get(0);
        if (shares.size() >= MOST_LEVELS) {
            return Optional.of(option + " has " + (shares.size() + 1) + " levels with the reference, past the limit of "
                    + MOST_LEVELS + ". Merge neighbouring levels.");
        }
        return reference >= LEAST_SHARE
                ? Optional.empty()
                : Optional.of(option + " adds up to " + Prose.number(1 - reference)
                        + ", which leaves nobody at the reference level. Leave that level out, and give"
                        + " shares that add up to less than 1.");
    }

    private static Optional<String> lengthFault(Parameter<List<Double>> list, Inputs inputs) {
        int wanted = inputs.find(EXPOSURE).map(List::size).orElse(1);
        String reason = inputs.isGiven(EXPOSURE)
                ? " but --exposure has " + wanted + ". Give one for each level but the reference."
                : ", but this exposure takes one, for a unit of it.";
        return inputs.find(list)
                .filter(values -> values.size() != wanted)
                .map(values -> list + " has " + Prose.count(values.size(), "value") + reason
                        + (wanted == 1
                                ? " Write a fraction with a decimal point, and repeat " + list
                                        + " for several scenarios."
                                : ""));
    }

    private static Optional<String> slopeFault(Inputs inputs) {
        if (!inputs.isGiven(EXPOSURE) || !inputs.isGiven(SLOPE)) {
            return Optional.empty();
        }
        double reach = Levels.from(inputs).steps().stream()
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
        double steepest = Math.log(EffectOptions.MOST_ODDS_RATIO) / reach;
        return inputs.find(SLOPE)
                .filter(slope -> Math.abs(slope) > steepest)
                .map(slope -> "--slope " + Prose.exact(slope)
                        + " gives an odds ratio beyond a million or a millionth. It is a"
                        + " logarithm, for one unit of --scores: give a slope within " + Prose.number(0.999 * steepest)
                        + " of 0.");
    }
}
