package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;

/** The size of a study that compares the times to an event in two groups, by the log-rank test. */
@Component(property = {SampleSizeMethod.NAME + "=survival", "service.ranking:Integer=92"})
public final class SurvivalMethod implements SampleSizeMethod {
    /** The ways to approximate the power. */
    enum LogRankFormula implements Choice {
        CORRECTED,
        SCHOENFELD;

        @Override
        public String help() {
            return this == CORRECTED
                    ? "the mean and variance of the statistic itself, which suits unequal groups too"
                    : "Schoenfeld's, from the number of events alone";
        }
    }

    private static final Parameter<Double> MEDIAN = Parameter.of(
                    "median",
                    "Median time of the unexposed",
                    NumberType.of(Bounds.from(1e-6, 1e9)),
                    "The time by which half of the unexposed have had the event.")
            .assumed(Variation.AMOUNT);
    private static final Parameter<Double> BASELINE = Risk.BASELINE.withHelp(
            "In place of --median: the chance that an unexposed subject has the event within --follow-up of entering.");
    private static final Parameter<Double> OVERALL = Risk.OVERALL.withHelp(
            "In place of --baseline-risk: the same chance, averaged over the subjects of both groups.");
    private static final NumberType TIME = NumberType.of(Bounds.from(0, 1e9));
    private static final Parameter<Double> ACCRUAL = Parameter.of(
                    "accrual", "Accrual", TIME, "The time over which subjects enter the study, at an even pace.")
            .withDefault(0.0)
            .under(Heading.DESIGN);
    private static final Parameter<Double> FOLLOW_UP = Parameter.of(
                    "follow-up",
                    "Follow-up",
                    TIME,
                    "The time from the last subject's entry to the study's end. It must be given beside --median or"
                            + " --accrual.")
            .withDefault(1.0)
            .under(Heading.DESIGN);
    private static final Parameter<LogRankFormula> FORMULA = Parameter.choice(
                    "formula", "Formula", LogRankFormula.CORRECTED, "How the power is computed.")
            .under(Heading.TARGET);
    private static final RatioOptions EFFECT = RatioOptions.of(Parameter.of(
                    "hazard-ratio",
                    "Hazard ratio",
                    EffectOptions.RATIO,
                    "The hazard of the exposed over that of the unexposed; below 1 if exposure protects.")
            .alsoCalled("hr")
            .assumed(Variation.LOGARITHM));

    /** A shorter time counts as none, since a hazard over it would overflow. */
    private static final double INSTANT = 1e-9;

    private static final Declaration DECLARATION = Declaration.named("survival")
            .title("Time to an event")
            .serves(Purpose.COHORT, Purpose.DETECT)
            .essentials(
                    "median", "hazard-ratio", "accrual", "follow-up", "power", "alpha", "ratio", "dropout", "exposed")
            .searchWords(
                    "log-rank",
                    "logrank",
                    "Cox",
                    "proportional hazards",
                    "Kaplan-Meier",
                    "Schoenfeld",
                    "censoring",
                    "survdiff",
                    "stpower",
                    "epi.sscomps")
            .related("rates", "cohort")
            .family(CohortFamily.NAME)
            .question("How many subjects and events does a log-rank test need to detect a hazard ratio?")
            .description(
                    "The hazards are constant. Subjects enter evenly during the accrual, and are followed until the"
                            + " study ends. Give every time in one unit.")
            .parameters(MEDIAN, BASELINE, OVERALL)
            .parameters(EFFECT.parameters())
            .parameters(ACCRUAL, FOLLOW_UP, TimeUnitName.OPTION, FORMULA)
            .options(CohortFamily.TWO_GROUPS.options(EFFECT.belief()))
            .rules(EFFECT.rules())
            .rules(
                    Rule.exactlyOne(MEDIAN, BASELINE, OVERALL),
                    Rule.check(FOLLOW_UP, SurvivalMethod::followUpFault),
                    Rule.refuse(
                            OVERALL,
                            CaseControlOptions.RATIO.is(NumberOrWord.WORD).or(PowerOptions.solvesFor("unexposed")),
                            "--overall-risk is an average over both groups, so it cannot go with --ratio optimal or"
                                    + " --solve unexposed, which change their shares. Give --baseline-risk instead."))
            .example(
                    "A median of 12 months, with 24 of accrual and 12 more of follow-up",
                    "--median 12 --hazard-ratio 0.7 --accrual 24 --follow-up 12 --time-unit months")
            .example("Half of all subjects have the event", "--overall-risk 0.5 --hazard-ratio 1.5")
            .example(
                    "The power of 40 exposed and 160 unexposed",
                    "--baseline-risk 0.3 --hazard-ratio 0.33 --exposed 40 --ratio 4")
            .citation(CohortFamily.SCHOENFELD)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        EventTimes.Plan plan =
                new EventTimes.Plan(inputs.get(ACCRUAL), inputs.get(FOLLOW_UP), inputs.find(MEDIAN), Risk.from(inputs));
        boolean isSchoenfeld = inputs.get(FORMULA) == LogRankFormula.SCHOENFELD;
        PowerAnswer answer = PowerAnalysis.of(
                        CohortFamily.TWO_GROUPS, EFFECT.effect(1, EFFECT.read(inputs), inputs), "log-rank test")
                .formula((ratio, allocation) -> isSchoenfeld
                        ? LogRank.schoenfeld(plan.at(ratio, allocation), allocation)
                        : LogRank.corrected(plan.at(ratio, allocation), allocation))
                .formulaCalled(isSchoenfeld ? "" : "the large-sample mean and variance of its statistic")
                .trials((ratio, size, test) -> LogRankStudy.trial(plan.at(ratio, size.ratio()), size, test))
                .smallestCell((ratio, size) -> plan.at(ratio, size.ratio()).fewerEvents(size))
                .saferTest("a larger study with more nearly equal groups")
                .expecting(
                        "events",
                        "events",
                        (ratio, size) -> plan.at(ratio, size.ratio()).events(size))
                .answer(inputs, context);
        EventTimes times = plan.at(answer.effect(), answer.size().ratio());
        Result.Builder result = answer.report()
                .value("hazard-ratio", "Hazard ratio", Value.of(answer.effect()))
                .value(
                        "exposed-event-chance",
                        "Exposed with the event by the study's end",
                        Value.probability(times.chanceOfEvent(times.exposedHazard())))
                .value(
                        "unexposed-event-chance",
                        "Unexposed with the event by then",
                        Value.probability(times.chanceOfEvent(times.unexposedHazard())));
        TimeUnitName.report(result, inputs);
        List<Sentence> paragraph = new ArrayList<>(assumptions(plan, inputs));
        paragraph.addAll(answer.paragraph(EFFECT.ratio(), RatioOptions.EFFECTIVENESS, FORMULA));
        if (isSchoenfeld) {
            paragraph.add(Sentence.source("The formula is that of", CohortFamily.SCHOENFELD));
        }
        return result.statement(paragraph);
    }

    private static List<Sentence> assumptions(EventTimes.Plan plan, Inputs inputs) {
        String followUp = TimeUnitName.span(plan.followUp(), inputs);
        // With a risk and no times, the follow-up's length of 1 is a convention that the user never chose.
        boolean hasTimes = inputs.isGiven(FOLLOW_UP) || inputs.isGiven(TimeUnitName.OPTION);
        String frequency;
        if (plan.risk().isPresent()) {
            Risk risk = plan.risk().get();
            frequency = Prose.statedPercent(risk.value()) + " of "
                    + (risk.isOverall() ? "all subjects" : "the unexposed") + " to have the event "
                    + (hasTimes ? "within " + followUp + " of entering" : "during follow-up");
        } else {
            frequency = "the median time among the unexposed to be "
                    + TimeUnitName.span(plan.median().orElseThrow(), inputs);
        }
        String schedule = "Each subject is followed " + (hasTimes ? "for " + followUp : "for the same time")
                + ", or until the event.";
        if (plan.accrual() > 0) {
            schedule =
                    "Subjects enter evenly over " + TimeUnitName.span(plan.accrual(), inputs) + ", and the study ends "
                            + (plan.followUp() == 0 ? "when" : followUp + " after") + " the last has entered.";
        }
        return List.of(
                Sentence.assumption("In this study of the time to an event, the hazards are taken to be constant, and "
                                + frequency + ".")
                        .stating(MEDIAN, BASELINE, OVERALL),
                Sentence.design(schedule).stating(ACCRUAL, FOLLOW_UP, TimeUnitName.OPTION));
    }

    private static Optional<String> followUpFault(Inputs inputs) {
        if (!inputs.isGiven(FOLLOW_UP) && (inputs.isGiven(MEDIAN) || inputs.isGiven(ACCRUAL))) {
            return Optional.of(
                    "--follow-up is required beside --median or --accrual, in the same unit of time. Give the time"
                            + " from the last subject's entry to the study's end.");
        } else if (inputs.get(FOLLOW_UP) < INSTANT && !(inputs.isGiven(MEDIAN) && inputs.get(ACCRUAL) >= INSTANT)) {
            return Optional.of("--follow-up may be 0 only with --median and an --accrual above 0. Give a longer time.");
        }
        return Optional.empty();
    }
}
