package org.samplesize.method.oddsratio;

import static org.samplesize.method.oddsratio.OddsRatioFamily.GROUPS;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.Allocator;
import org.samplesize.core.design.GroupCriterion;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.oddsratio.precision.WoolfGoal;
import org.samplesize.method.oddsratio.precision.WoolfInterval;

/** The frequentist sample size for the length of an odds ratio's confidence interval. */
@Component(property = {SampleSizeMethod.NAME + "=odds-ratio-precision", "service.ranking:Integer=79"})
public final class PrecisionMethod implements SampleSizeMethod {
    /** With this many expected in every cell, the teeth of the chance are too shallow to matter. */
    private static final double SMOOTH_CELL = 10_000;

    private static final Parameter<Double> ODDS_RATIO =
            EffectOptions.ODDS_RATIO.withHelp("The true odds ratio, taken as known.");
    private static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold",
                    "Threshold",
                    EffectOptions.RATIO,
                    "In place of --length: an odds ratio that the interval must clear, on the side of --odds-ratio.")
            .under(Heading.TARGET);
    private static final List<Parameter<Double>> GOALS =
            List.of(Options.LENGTH, OddsRatioFamily.LIMIT_RATIO, THRESHOLD);

    private static final Parameter<Double> PROBABILITY = OddsRatioOptions.PROBABILITY.withHelp(
            "The wanted chance that the interval meets its goal; for a length, after Satten and Kupper. Without it,"
                    + " the expected table must meet the goal, after O'Neill.");

    private static final String ONEILL = "O'Neill RT (1984). Sample sizes for estimation of the odds ratio in unmatched"
            + " case-control studies. American Journal of Epidemiology 120, 145-153.";

    private static final String SATTEN = "Satten GA, Kupper LL (1990). Sample size requirements for interval estimation"
            + " of the odds ratio. American Journal of Epidemiology 131, 177-184.";

    private static final Declaration DECLARATION = Declaration.named("odds-ratio-precision")
            .title("Confidence interval")
            .serves(Purpose.CASE_CONTROL, Purpose.ESTIMATE)
            .essentials("exposure", "odds-ratio", "length", "limit-ratio", "probability", "ratio", "dropout")
            .family(OddsRatioFamily.NAME)
            .question("With the rates taken as known, how many subjects make the confidence interval short enough?")
            .description("The frequentist comparators of odds-ratio, for Woolf's interval. The limit is "
                    + Prose.whole(OddsRatioFamily.LIMIT) + " subjects in a group.")
            .parameters(
                    OddsRatioFamily.EXPOSURE,
                    ODDS_RATIO,
                    Options.LENGTH,
                    OddsRatioFamily.LIMIT_RATIO,
                    THRESHOLD,
                    Options.LEVEL,
                    PROBABILITY)
            .parameters(GROUPS.parameters())
            .rules(Rule.required(OddsRatioFamily.EXPOSURE), Rule.required(ODDS_RATIO))
            .rules(Rule.requiredWhen(
                    Options.LENGTH,
                    GROUPS.findsSize()
                            .or(PROBABILITY.isGiven())
                            .and(OddsRatioFamily.LIMIT_RATIO.isLeftOut())
                            .and(THRESHOLD.isLeftOut())))
            .rules(Rule.check(Options.LENGTH, PrecisionMethod::severalGoals))
            .rules(GROUPS.rules())
            .rules(Rule.alternatives(Options.LENGTH, OddsRatioFamily.LIMIT_RATIO, THRESHOLD))
            .example("A length of 3 on the expected table", "--exposure 0.25 --odds-ratio 4 --length 3")
            .example("A 90% chance of that length", "--exposure 0.25 --odds-ratio 4 --length 3 --probability 0.9")
            .example(
                    "An 80% chance that the lower limit clears 1.2",
                    "--exposure 0.3 --odds-ratio 2 --threshold 1.2 --probability 0.8")
            .citation(ONEILL)
            .citation(SATTEN)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        WoolfInterval woolf = new WoolfInterval(
                inputs.get(OddsRatioFamily.EXPOSURE),
                inputs.get(ODDS_RATIO),
                Normal.central(inputs.get(Options.LEVEL)));
        Optional<WoolfGoal> stated = goal(inputs, context);
        Allocation allocation = GROUPS.given(inputs)
                .map(sizes -> new Allocation(sizes, inputs))
                .orElseGet(() -> solve(inputs, woolf, stated.orElseThrow(), context));
        double length = woolf.expected(allocation.sizes(), new WoolfGoal.Length(1));
        WoolfGoal goal = stated.orElse(new WoolfGoal.Length(length));
        if (!Double.isFinite(length + woolf.expected(allocation.sizes(), goal))) {
            throw new InvalidInputException(
                    GROUPS.cases(), "With so few exposed subjects expected, the interval has no end. Raise --cases.");
        }
        return report(inputs, woolf, goal, allocation, context);
    }

    private static Optional<String> severalGoals(Inputs inputs) {
        List<String> given =
                GOALS.stream().filter(inputs::isGiven).map(Parameter::option).toList();
        return Optional.of(Prose.all(given) + " cannot be given together. Keep one.")
                .filter(any -> given.size() > 1);
    }

    private static Optional<WoolfGoal> goal(Inputs inputs, Context context) {
        double oddsRatio = inputs.get(ODDS_RATIO);
        if (inputs.find(THRESHOLD).equals(Optional.of(oddsRatio))) {
            throw new UnattainableException(
                    "--threshold equals --odds-ratio, so no study can be counted on to clear it. Give a value that"
                            + " the odds ratio lies beyond.");
        }
        return inputs.find(Options.LENGTH)
                .<WoolfGoal>map(WoolfGoal.Length::new)
                .or(() -> inputs.find(OddsRatioFamily.LIMIT_RATIO).map(WoolfGoal.LimitRatio::new))
                .or(() -> inputs.find(THRESHOLD)
                        .map(threshold -> new WoolfGoal.Limit(
                                threshold,
                                context.plannedSide().orElse(Side.of(oddsRatio - threshold)) == Side.ABOVE)));
    }

    private static Allocation solve(Inputs inputs, WoolfInterval woolf, WoolfGoal goal, Context context) {
        if (goal instanceof WoolfGoal.Limit limit && !limit.isMet(woolf.oddsRatio(), 0)) {
            throw new UnattainableException(
                    "The odds ratio lies on the other side of --threshold from the one planned for,"
                            + " so no size would clear it.");
        }
        boolean byChance = inputs.isGiven(PROBABILITY);
        ToDoubleFunction<GroupSizes> onExpectedTable =
                sizes -> Math.pow(woolf.standardErrorFor(goal) / woolf.standardError(sizes), 2);
        GroupCriterion criterion = GroupCriterion.of(
                sizes -> {
                    context.checkCancelled();
                    return byChance
                            ? woolf.chance(sizes, goal) / inputs.get(PROBABILITY)
                            : onExpectedTable.applyAsDouble(sizes);
                },
                sizes -> byChance && woolf.smallestCell(sizes) < SMOOTH_CELL ? Teeth.ANY : Teeth.NONE);
        return Allocator.of(GROUPS.groups(), criterion, 1 / onExpectedTable.applyAsDouble(new GroupSizes(1, 1)))
                .allocate(inputs);
    }

    private static Result report(
            Inputs inputs, WoolfInterval woolf, WoolfGoal goal, Allocation allocation, Context context) {
        GroupSizes sizes = allocation.sizes();
        boolean byChance = inputs.isGiven(PROBABILITY);
        double expected = woolf.expected(sizes, goal);
        double chance = woolf.chance(sizes, goal);
        String level = Prose.statedPercent(inputs.get(Options.LEVEL));
        boolean isLength = goal instanceof WoolfGoal.Length;
        Result.Builder result = Result.headline(allocation.headline()
                        + (GROUPS.given(inputs).isPresent()
                                ? ": " + (isLength ? "interval " : "") + goal.noun() + " " + Prose.number(expected)
                                : ""))
                .section("What this size achieves")
                .value(
                        byChance ? "expected-" + goal.noun().replace(' ', '-') : "achieved",
                        Prose.capitalised(goal.noun()) + " of the " + level + " interval on the expected table",
                        Value.of(expected))
                .value(
                        byChance ? "achieved" : chanceKey(goal),
                        "Chance that the study's own interval " + goal.words(),
                        Value.probability(chance));
        allocation.report(result);
        allocation.highlight(result);
        inputs.find(THRESHOLD).ifPresent(threshold -> result.side(Side.of(woolf.oddsRatio() - threshold)));
        String chanceHeading = "Chance of that " + goal.noun();
        result.achievement("achieved", byChance ? chanceHeading : Prose.capitalised(goal.noun()))
                .main(chanceKey(goal), chanceHeading);
        result.section("What the inputs imply")
                .value("case-exposure", "Share of cases exposed", Value.probability(woolf.caseExposure()));
        if (!byChance && !isLength && GROUPS.given(inputs).isEmpty()) {
            result.note("A study that just meets the goal on the expected table misses it about half the time. To"
                    + " choose the chance, give --probability.");
        }
        if (context.wantsCurves()) {
            String height = byChance
                    ? "Chance that the interval " + goal.words()
                    : Prose.capitalised(goal.noun()) + " on the expected table";
            Curve curve = SizePath.through(sizes)
                    .curve(
                            sizes,
                            height,
                            new Curve.Axis(height, false, byChance),
                            "Number of cases",
                            other -> byChance ? woolf.chance(other, goal) : woolf.expected(other, goal));
            result.curve(
                    GOALS.stream().anyMatch(inputs::isGiven)
                            ? curve.withTarget(inputs.find(PROBABILITY).orElse(goal.bound()))
                            : curve);
        }
        return result.statement("In this unmatched case-control study, " + Prose.statedPercent(woolf.exposure())
                + " of controls are assumed to be exposed and the odds ratio to be " + Prose.number(woolf.oddsRatio())
                + ". With " + sizes.words() + ", Woolf's " + level + " confidence interval for the odds ratio has "
                + Prose.withArticle(goal.noun()) + " of " + Prose.number(expected)
                + " on the expected table, and " + goal.words() + " with probability " + Prose.percent(chance) + "."
                + allocation.allowances().stream()
                        .map(sentence -> " " + sentence.text())
                        .collect(Collectors.joining())
                + (isLength ? " Reference: " + (byChance ? SATTEN : ONEILL) : ""));
    }

    private static String chanceKey(WoolfGoal goal) {
        return goal instanceof WoolfGoal.Limit ? "chance-of-limit" : "chance-of-length";
    }
}
