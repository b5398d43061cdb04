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
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;

/** The size of a study that compares two incidence rates. */
@Component(property = {SampleSizeMethod.NAME + "=rates", "service.ranking:Integer=93"})
public final class RatesMethod implements SampleSizeMethod {
    /** With more events than this for each subject, it matters whether a subject can have a second one. */
    private static final double FEW_EVENTS_EACH = 0.2;

    private static final NumberType RATE = NumberType.of(Bounds.from(1e-12, 1e9));
    private static final Parameter<Double> BASELINE = Parameter.of(
                    "baseline-rate",
                    "Baseline rate",
                    RATE,
                    "Events for each unexposed subject in a unit of time: 0.01 is 10 in 1,000 person-years.")
            .assumed(Variation.AMOUNT);
    private static final Parameter<Double> EXPOSED_RATE = Parameter.of(
                    "exposed-rate",
                    "Rate of the exposed",
                    RATE,
                    "In place of --rate-ratio: events for each exposed subject in a unit of time.")
            .assumed(Variation.AMOUNT);
    private static final Parameter<Double> FOLLOW_UP = Parameter.of(
                    "follow-up",
                    "Follow-up",
                    NumberType.of(Bounds.from(1e-6, 1e9)),
                    "The time for which each subject is watched. At 1, the sizes are person-time.")
            .withDefault(1.0)
            .under(Heading.DESIGN);
    private static final Parameter<Double> NULL_RATIO = Parameter.of(
                    "null-rate-ratio",
                    "Rate ratio to rule out",
                    EffectOptions.RATIO,
                    "For non-inferiority, or a bound to beat: the rate ratio under the null hypothesis.")
            .withDefault(1.0)
            .under(Heading.TARGET)
            .advanced();
    private static final RatioOptions EFFECT = RatioOptions.of(
            Parameter.of(
                            "rate-ratio",
                            "Rate ratio",
                            EffectOptions.RATIO,
                            "The rate of the exposed over that of the unexposed; below 1 if exposure protects.")
                    .alsoCalled("irr")
                    .assumed(Variation.LOGARITHM),
            EXPOSED_RATE);

    private static final Declaration DECLARATION = Declaration.named("rates")
            .title("Two incidence rates")
            .serves(Purpose.COHORT, Purpose.DETECT)
            .essentials("baseline-rate", "rate-ratio", "follow-up", "power", "alpha", "ratio", "dropout", "exposed")
            .searchWords(
                    "person-time",
                    "person-years",
                    "Poisson",
                    "incidence rate ratio",
                    "counts",
                    "vaccine efficacy",
                    "non-inferiority",
                    "poisson.test")
            .related("survival", "cohort")
            .family(CohortFamily.NAME)
            .question("How many subjects, or how much person-time, are needed to detect a rate ratio?")
            .description("For the score test of two Poisson counts. Events must be rare, or recur independently in a"
                    + " subject. For the time to a first event that is common, use survival.")
            .parameters(BASELINE)
            .parameters(EFFECT.parameters())
            .parameters(FOLLOW_UP, TimeUnitName.OPTION, NULL_RATIO)
            .options(CohortFamily.TWO_GROUPS.options(EFFECT.belief()))
            .rules(Rule.required(BASELINE))
            .rules(EFFECT.rules())
            .example("A rate of 10 in 1,000 person-years, raised by half", "--baseline-rate 0.01 --rate-ratio 1.5")
            .example(
                    "The power of 250 exposed and 1,000 unexposed, over five years",
                    "--baseline-rate 0.004 --exposed-rate 0.012 --follow-up 5 --time-unit years --exposed 250 --ratio"
                            + " 4")
            .example(
                    "A vaccine that is 60% effective, to be shown above 30%",
                    "--baseline-rate 0.015 --effectiveness 0.6 --null-rate-ratio 0.7 --sides 1 --alpha 0.025")
            .citation(CohortFamily.GU)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        double baseline = inputs.get(BASELINE);
        double followUp = inputs.get(FOLLOW_UP);
        PoissonRates rates = new PoissonRates(baseline * followUp, inputs.get(NULL_RATIO));
        Optional<Double> assumed =
                inputs.find(EXPOSED_RATE).map(rate -> rate / baseline).or(() -> EFFECT.read(inputs));
        PowerAnswer answer = PowerAnalysis.of(
                        CohortFamily.TWO_GROUPS, EFFECT.effect(rates.nullRatio(), assumed, inputs), "score test")
                .formula(rates::signal)
                .exact(rates::sum)
                .trials(rates::trial)
                .smallestCell(rates::fewerEvents)
                .saferTest(CohortFamily.LARGER_STUDY)
                .expecting("person-time", TimeUnitName.personTime(inputs), (ratio, size) -> size.total() * followUp)
                .expecting("events", "events", rates::events)
                .answer(inputs, context);
        Result.Builder result = answer.report()
                .value("rate-ratio", "Rate ratio", Value.of(answer.effect()))
                .value(
                        "exposed-rate",
                        "Rate of the exposed",
                        Value.of(RatioOptions.rounded(baseline * answer.effect())));
        TimeUnitName.report(result, inputs);
        if (rates.unexposedEach() * Math.max(1, answer.effect()) > FEW_EVENTS_EACH) {
            result.note("Events are common enough that a subject may have several, and they are taken to recur"
                    + " independently. If only a subject's first event counts, use survival.");
        }
        List<Sentence> paragraph = new ArrayList<>(List.of(
                Sentence.assumption("In this study of two groups, the unexposed are taken to have "
                                + Prose.number(1000 * baseline) + " events in 1,000 " + TimeUnitName.personTime(inputs)
                                + ".")
                        .stating(BASELINE),
                Sentence.design("Each subject is followed for " + TimeUnitName.span(followUp, inputs)
                                + ", and the numbers of events are taken to be Poisson.")
                        .stating(FOLLOW_UP, TimeUnitName.OPTION)));
        paragraph.addAll(answer.paragraph(EFFECT.ratio(), EXPOSED_RATE, RatioOptions.EFFECTIVENESS, NULL_RATIO));
        paragraph.add(Sentence.source("The test is that of", CohortFamily.GU));
        return result.statement(paragraph);
    }
}
