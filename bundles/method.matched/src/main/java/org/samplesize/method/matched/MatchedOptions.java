package org.samplesize.method.matched;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.score.Score;

/** The options of {@code matched} and the rules between them. */
final class MatchedOptions {
    static final Layout LAYOUT = Layout.matchedSets();
    static final int MOST_LEVELS = 30;

    private static final double LEAST_SHARE = 1e-9;
    private static final double MOST_ODDS_RATIO = 1e6;
    /** Over a narrower range, an odds ratio for one unit of score could pass the largest double. */
    private static final double LEAST_RANGE_TO_SOLVE = 0.02;

    static final Parameter<List<Double>> EXPOSURE = Parameter.of(
            "exposure",
            "Exposure among controls",
            NumbersType.listOf(NumberType.probability(new Bounds(LEAST_SHARE, true, 1, false))),
            "The share of controls at each level but the reference, which has the rest. One value for a binary exposure.");
    static final Parameter<List<Double>> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Odds ratios",
            NumbersType.listOf(NumberType.of(Bounds.from(1 / MOST_ODDS_RATIO, MOST_ODDS_RATIO))),
            "The odds ratio of each of those levels against the reference. With --solve effect, only their"
                    + " pattern counts.");

    static final Parameter<TestKind> TEST =
            Parameter.choice("test", "Test", TestKind.SCORE, "What the analysis will look for.");
    static final Parameter<Double> SLOPE = Parameter.of(
            "slope",
            "Slope",
            NumberType.of(Bounds.from(-1000, 1000)),
            "In place of --odds-ratio: the natural logarithm of the odds ratio for one unit of score.");
    static final Parameter<Formula> FORMULA = Parameter.choice(
                    "formula",
                    "Formula",
                    Formula.CORRECTED,
                    "How power is approximated. The others are for comparison.")
            .advanced();
    static final Parameter<Double> CORRELATION = Parameter.of(
                    "correlation",
                    "Correlation within sets",
                    NumberType.of(Bounds.from(0, 0.99)),
                    "The correlation between the exposures of a case and of its control, which matching brings about."
                            + " It lowers the power.")
            .withDefault(0.0);

    private MatchedOptions() {}

    static List<Rule> rules() {
        Condition effectGiven = PowerOptions.NEEDS_EFFECT;
        Condition binary = Condition.of(
                "--exposure has one value",
                inputs -> inputs.find(EXPOSURE).map(List::size).orElse(1) == 1);
        Condition several = Condition.of("--exposure has several values", inputs -> !binary.holds(inputs));
        Condition oneDf = binary.or(TEST.is(TestKind.TREND));
        Condition hasTails =
                Condition.of("--formula is not satterthwaite", inputs -> inputs.get(FORMULA) != Formula.SATTERTHWAITE);
        return List.of(
                Rule.required(EXPOSURE),
                Rule.onlyWhen(ODDS_RATIO, effectGiven.or(several)),
                Rule.onlyWhen(SLOPE, effectGiven),
                Rule.requiredWhen(ODDS_RATIO, effectGiven.and(SLOPE.isLeftOut())),
                Rule.refuse(
                        SLOPE,
                        SLOPE.isGiven().and(ODDS_RATIO.isGiven()),
                        "--odds-ratio and --slope cannot be given together. Keep one."),
                Rule.onlyWhen(MatchedFamily.SCORES, TEST.is(TestKind.TREND).or(SLOPE.isGiven())),
                Rule.onlyWhen(Options.SIDES, oneDf.and(hasTails)),
                Rule.onlyWhen(CORRELATION, FORMULA.is(Formula.CORRECTED, Formula.DUPONT)),
                Rule.check(EXPOSURE, MatchedOptions::exposureFault),
                Rule.check(ODDS_RATIO, MatchedOptions::oddsRatioFault),
                Rule.check(MatchedFamily.SCORES, MatchedOptions::scoresFault),
                Rule.check(SLOPE, MatchedOptions::slopeFault),
                Rule.check(
                        FORMULA,
                        inputs -> formulaFault(inputs.get(FORMULA), binary.holds(inputs), oneDf.holds(inputs))));
    }

    /** What is left for the reference level, in decimal arithmetic: in doubles, 0.7 + 0.2 + 0.1 is less than 1. */
    static double referenceShare(List<Double> exposure) {
        return exposure.stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::subtract)
                .doubleValue();
    }

    static List<Double> scores(Inputs inputs) {
        return inputs.find(MatchedFamily.SCORES)
                .orElseGet(() -> IntStream.range(0, levels(inputs))
                        .asDoubleStream()
                        .boxed()
                        .toList());
    }

    private static int levels(Inputs inputs) {
        return inputs.get(EXPOSURE).size() + 1;
    }

    private static Optional<String> exposureFault(Inputs inputs) {
        double reference = referenceShare(inputs.get(EXPOSURE));
        if (levels(inputs) > MOST_LEVELS) {
            return Optional.of("--exposure has " + levels(inputs) + " levels with the reference, past the limit of "
                    + MOST_LEVELS + ". Merge neighbouring levels.");
        }
        return reference >= LEAST_SHARE
                ? Optional.empty()
                : Optional.of(
                        "--exposure adds up to " + Prose.number(1 - reference) + ", which leaves no controls at the"
                                + " reference level. Leave that level out, and give shares that add up to less than 1.");
    }

    private static Optional<String> oddsRatioFault(Inputs inputs) {
        int wanted = levels(inputs) - 1;
        return inputs.find(ODDS_RATIO)
                .filter(ratios -> ratios.size() != wanted)
                .map(ratios ->
                        "--odds-ratio has " + Prose.count(ratios.size(), "value") + " but --exposure has " + wanted
                                + ". Give one for each level but the reference, whose odds ratio is 1."
                                + (wanted == 1
                                        ? " Write a fraction with a decimal point, and repeat --odds-ratio for"
                                                + " several scenarios."
                                        : ""));
    }

    private static Optional<String> scoresFault(Inputs inputs) {
        List<Double> scores = scores(inputs);
        boolean tooClose = PowerOptions.FINDS_EFFECT.holds(inputs)
                && Score.range(MatchedFamily.array(scores)) < LEAST_RANGE_TO_SOLVE;
        return MatchedFamily.scoresFault(scores, levels(inputs), "them, the reference level first")
                .or(() -> tooClose
                        ? Optional.of("--scores lie so close that an odds ratio for one whole unit has no meaning. Give"
                                + " them in a smaller unit.")
                        : Optional.empty());
    }

    private static Optional<String> slopeFault(Inputs inputs) {
        List<Double> scores = scores(inputs);
        double reach = scores.stream()
                .mapToDouble(score -> Math.abs(score - scores.get(0)))
                .max()
                .orElseThrow();
        return inputs.find(SLOPE)
                .filter(slope -> Math.abs(slope) * reach > Math.log(MOST_ODDS_RATIO))
                .map(slope -> "--slope " + Prose.exact(slope)
                        + " gives an odds ratio beyond a million or a millionth. It is a"
                        + " logarithm, for one unit of --scores: give a slope within "
                        + Prose.number(0.999 * Math.log(MOST_ODDS_RATIO) / reach) + " of 0.");
    }

    private static Optional<String> formulaFault(Formula formula, boolean binary, boolean oneDf) {
        if (formula == Formula.NORMAL && !oneDf) {
            return Optional.of(
                    "--formula normal is for a trend or a binary exposure. Add --test trend, or leave --formula out.");
        }
        return (formula == Formula.SCHLESSELMAN || formula == Formula.DUPONT) && !binary
                ? Optional.of("--formula " + formula.word()
                        + " is for a binary exposure. Give one value of --exposure, or leave --formula out.")
                : Optional.empty();
    }
}
