package org.samplesize.method.oddsratio;

import static org.samplesize.method.oddsratio.OddsRatioFamily.GROUPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Side;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.method.oddsratio.precision.WoolfGoal;
import org.samplesize.method.oddsratio.precision.WoolfInterval;

/** The frequentist sample size for the length of an odds ratio's confidence interval. */
@Component(property = {SampleSizeMethod.NAME + "=odds-ratio-precision", "service.ranking:Integer=79"})
public final class PrecisionMethod implements SampleSizeMethod {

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

    private static final Citation ONEILL = new Citation(
            "O'Neill (1984)",
            "O'Neill RT (1984). Sample sizes for estimation of the odds ratio in unmatched"
                    + " case-control studies. American Journal of Epidemiology 120, 145-153.");

    private static final Citation SATTEN = new Citation(
            "Satten and Kupper (1990)",
            "Satten GA, Kupper LL (1990). Sample size requirements for interval estimation"
                    + " of the odds ratio. American Journal of Epidemiology 131, 177-184.");

    private static final Declaration DECLARATION = Declaration.named("odds-ratio-precision")
            .title("Confidence interval")
            .serves(Purpose.CASE_CONTROL, Purpose.ESTIMATE)
            .essentials("exposure", "odds-ratio", "length", "limit-ratio", "probability", "ratio", "dropout")
            .searchWords("confidence interval", "width", "Woolf", "precision", "presize")
            .related("odds-ratio", "unmatched")
            .family(OddsRatioFamily.NAME)
            .question("With the rates taken as known, how many subjects make the confidence interval short enough?")
            .description("The frequentist comparators of odds-ratio, for Woolf's interval. The limit is "
                    + Prose.whole(OddsRatioFamily.LIMIT) + " subjects in a group.")
            .parameters(
                    EffectOptions.EXPOSURE,
                    ODDS_RATIO,
                    Options.LENGTH,
                    OddsRatioFamily.LIMIT_RATIO,
                    THRESHOLD,
                    Options.LEVEL,
                    PROBABILITY)
            .parameters(GROUPS.parameters())
            .rules(Rule.required(EffectOptions.EXPOSURE), Rule.required(ODDS_RATIO))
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
        double level = inputs.get(Options.LEVEL);
        PrecisionPlan.Question question = new PrecisionPlan.Question(
                new WoolfInterval(inputs.get(EffectOptions.EXPOSURE), inputs.get(ODDS_RATIO), Normal.central(level)),
                level,
                goal(inputs, context),
                inputs.find(PROBABILITY),
                GroupRequest.read(GroupNames.CASE_CONTROL, inputs));
        return report(question, PrecisionPlan.solve(question, context));
    }

    private static Optional<String> severalGoals(Inputs inputs) {
        List<String> given =
                GOALS.stream().filter(inputs::isGiven).map(Parameter::option).toList();
        if (given.size() > 1) {
            return Optional.of(Prose.all(given) + " cannot be given together. Keep one.");
        }
        return Optional.empty();
    }

    private static Optional<WoolfGoal> goal(Inputs inputs, Context context) {
        if (inputs.isGiven(Options.LENGTH)) {
            return Optional.of(new WoolfGoal.Length(inputs.get(Options.LENGTH)));
        } else if (inputs.isGiven(OddsRatioFamily.LIMIT_RATIO)) {
            return Optional.of(new WoolfGoal.LimitRatio(inputs.get(OddsRatioFamily.LIMIT_RATIO)));
        } else if (!inputs.isGiven(THRESHOLD)) {
            return Optional.empty();
        }
        double oddsRatio = inputs.get(ODDS_RATIO);
        double threshold = inputs.get(THRESHOLD);
        if (threshold == oddsRatio) {
            throw new UnattainableException(
                    "--threshold equals --odds-ratio, so no study can be counted on to clear it. Give a value that"
                            + " the odds ratio lies beyond.");
        }
        return Optional.of(
                new WoolfGoal.Limit(threshold, context.plannedSide().orElse(Side.of(oddsRatio - threshold))));
    }

    private static Result report(PrecisionPlan.Question question, PrecisionPlan plan) {
        WoolfGoal goal = plan.goal();
        boolean byChance = question.probability().isPresent();
        boolean isLength = goal instanceof WoolfGoal.Length;
        boolean isGiven = question.groups().given().isPresent();
        String measure = Prose.capitalised(goal.noun());
        String achievement = (isLength ? "interval " : "") + goal.noun() + " " + Prose.number(plan.expected());
        Result.Builder result = Result.headline(plan.sizing().headline() + (isGiven ? ": " + achievement : ""))
                .section("What this size achieves")
                .value(
                        byChance ? "expected-" + goal.noun().replace(' ', '-') : "achieved",
                        measure + " of the " + Prose.statedPercent(question.level())
                                + " interval on the expected table",
                        Value.of(plan.expected()))
                .value(
                        byChance ? "achieved" : chanceKey(goal),
                        "Chance that the study's own interval " + goal.words(),
                        Value.probability(plan.chance()));
        plan.sizing().report(result);
        plan.sizing().highlight(result);
        if (goal instanceof WoolfGoal.Limit) {
            result.side(Side.of(question.woolf().oddsRatio() - goal.bound()));
        }
        String chanceHeading = "Chance of that " + goal.noun();
        result.achievement("achieved", byChance ? chanceHeading : measure).main(chanceKey(goal), chanceHeading);
        result.section("What the inputs imply")
                .value(
                        "case-exposure",
                        "Share of cases exposed",
                        Value.probability(question.woolf().caseExposure()));
        if (!byChance && !isLength && !isGiven) {
            result.note("A study that just meets the goal on the expected table misses it about half the time. To"
                    + " choose the chance, give --probability.");
        }
        plan.curve().ifPresent(curve -> result.curve(chart(question, plan, curve)));
        return result.statement(paragraph(question, plan));
    }

    private static Curve chart(PrecisionPlan.Question question, PrecisionPlan plan, CriterionCurve curve) {
        if (question.probability().isPresent()) {
            String title = "Chance that the interval " + plan.goal().words();
            return curve.chart(title, Curve.Axis.probability(title), plan.chance())
                    .withTarget(question.probability().get());
        }
        String title = Prose.capitalised(plan.goal().noun()) + " on the expected table";
        Curve chart = curve.chart(title, Curve.Axis.linear(title), plan.expected());
        return question.goal().isPresent() ? chart.withTarget(plan.goal().bound()) : chart;
    }

    private static List<Sentence> paragraph(PrecisionPlan.Question question, PrecisionPlan plan) {
        WoolfInterval woolf = question.woolf();
        WoolfGoal goal = plan.goal();
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(
                Sentence.assumption("In this unmatched case-control study, " + Prose.statedPercent(woolf.exposure())
                                + " of controls are assumed to be exposed and the odds ratio to be "
                                + Prose.number(woolf.oddsRatio()) + ".")
                        .stating(EffectOptions.EXPOSURE, ODDS_RATIO));
        sentences.add(Sentence.answer(
                        "With " + GroupSizing.casesAndControls(plan.sizing().size()) + ", Woolf's "
                                + Prose.statedPercent(question.level()) + " confidence interval for the odds ratio has "
                                + Prose.withArticle(goal.noun()) + " of " + Prose.number(plan.expected())
                                + " on the expected table, and " + goal.words() + " with probability "
                                + Prose.percent(plan.chance()) + ".")
                .stating(OddsRatioFamily.GROUP_SIZES)
                .stating(GOALS)
                .stating(Options.LEVEL));
        question.probability()
                .ifPresent(wanted -> sentences.add(
                        Sentence.design("The target for that probability is " + Prose.statedPercent(wanted) + ".")
                                .stating(PROBABILITY)));
        sentences.addAll(OddsRatioFamily.sizingSentences(question.groups(), plan.sizing()));
        if (goal instanceof WoolfGoal.Length) {
            sentences.add(Sentence.source(
                    "The method is that of", question.probability().isPresent() ? SATTEN : ONEILL));
        }
        return sentences;
    }

    private static String chanceKey(WoolfGoal goal) {
        return goal instanceof WoolfGoal.Limit ? "chance-of-limit" : "chance-of-length";
    }
}
