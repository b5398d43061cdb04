package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.profile.BinaryCentres;
import org.samplesize.method.hierarchical.profile.Centres;
import org.samplesize.method.hierarchical.profile.Flagging;
import org.samplesize.method.hierarchical.profile.MeasuredCentres;
import org.samplesize.method.hierarchical.profile.RateCentres;

/** The options of {@code hierarchical-profile}, the rules between them, and the population of centres that they describe. */
final class ProfileOptions {
    /** What is recorded of each patient. */
    enum ResultKind implements Choice {
        BINARY("yes or no; a centre's value is its rate"),
        COUNT("events against those expected; a centre's value is their ratio"),
        MEASURE("a measurement; a centre's value is its mean, less that of all centres");

        private final String help;

        ResultKind(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    private static final NumberType SPREAD = NumberType.of(Bounds.from(1e-9, 1e9));

    /** These bounds are wide, since the real ones depend on the outcome. {@code outOfRange} checks those. */
    private static final NumberType VALUE = NumberType.probability(Bounds.from(-1e12, 1e12));

    private static final NumberType HIGH_CHANCE = NumberType.probability(Bounds.from(0.5, 0.99999));
    private static final Bounds COUNT_SPREAD = Bounds.from(0.01, 2);
    private static final double MOST_RATIO = 1000;
    private static final double LEAST_ALPHA = 1e-6;

    static final Parameter<ResultKind> OUTCOME = Parameter.choice(
                    "outcome", "Outcome", ResultKind.BINARY, "What is recorded of each patient.")
            .under(Heading.DESIGN);
    static final Parameter<List<Double>> PRIOR =
            PriorOptions.PRIOR.withHelp("In place of --mean and --icc: the centres' true rates come from Beta(a, b).");
    static final Parameter<Double> MEAN = PriorOptions.MEAN.withHelp("The mean of the centres' true rates.");
    static final Parameter<Double> ICC = PriorOptions.ICC.withHelp(
            "The correlation between the outcomes of two patients of one centre. For a measurement, it can replace"
                    + " --between-sd.");
    static final Parameter<Double> EVENT_RATE = Parameter.of(
                    "event-rate",
                    "Events expected of a patient",
                    NumberType.of(Bounds.from(1e-6, 1000)),
                    "To allow for case-mix, give the mean that a risk model predicts for this centre's patients.")
            .assumed(Variation.AMOUNT);
    static final Parameter<Double> WITHIN_SD = Parameter.of(
                    "within-sd",
                    "Standard deviation within a centre",
                    SPREAD,
                    "That of the patients' measurements, after any adjustment for case-mix.")
            .assumed(Variation.AMOUNT);
    static final Parameter<Double> BETWEEN_SD = Parameter.of(
                    "between-sd",
                    "Standard deviation between centres",
                    SPREAD,
                    "That of the centres' true values, after any adjustment for case-mix. For counts it is from 0.01"
                            + " to 2.")
            .assumed(Variation.AMOUNT);
    static final Parameter<Double> POOR = Parameter.of(
                    "poor",
                    "Poor value to catch",
                    VALUE,
                    "The true value of a centre that must be flagged. If it is below the benchmark, low values are"
                            + " poor.")
            .under(Heading.TARGET);
    static final Parameter<Double> BENCHMARK = Parameter.of(
                    "benchmark",
                    "Benchmark",
                    VALUE,
                    "The value that a centre is judged against. Left out, it is the mean of all centres.")
            .under(Heading.TARGET)
            .advanced();
    static final Parameter<Double> CERTAINTY = Parameter.of(
                    "certainty",
                    "Certainty for a flag",
                    HIGH_CHANCE,
                    "The posterior rule flags a centre that is beyond the benchmark with this probability.")
            .withDefault(0.975)
            .under(Heading.TARGET);
    static final Parameter<Double> POWER = Parameter.of(
                    "power",
                    "Power",
                    HIGH_CHANCE,
                    "The wanted chance that the posterior rule flags a centre at the poor value.")
            .withDefault(0.8)
            .under(Heading.TARGET);
    static final Parameter<Double> ALPHA = Options.ALPHA
            .withLabel("Level of the funnel plot")
            .withHelp("0.05 gives the funnel plot's 95% limits, and 0.002 its 99.8% limits.");
    static final Parameter<Long> SIDES = Options.SIDES.withHelp(
            "The funnel's limit leaves --alpha over this in the poor tail. Only that side flags.");
    static final Parameter<Double> RELIABILITY = Parameter.of(
                    "reliability",
                    "Reliability",
                    NumberType.probability(Bounds.from(0.01, 0.999)),
                    "In place of power: the wanted share of the variance between centres' results that is real.")
            .under(Heading.TARGET);
    static final Parameter<Double> LENGTH = Parameter.of(
                    "length",
                    "Interval length",
                    NumberType.probability(Bounds.POSITIVE),
                    "In place of power: the wanted average full length of the credible interval for a centre's value.")
            .under(Heading.TARGET);
    static final Parameter<Long> PER_CLUSTER = Parameter.of(
                    "per-cluster",
                    "Patients per centre",
                    new WholeType(1, Centres.MOST_PATIENTS),
                    "Give this to see what so many achieve. Leave it out to find the number.")
            .under(Heading.SIZE);
    static final Parameter<Double> VOLUME = Parameter.of(
                    "volume",
                    "Patients a year",
                    SPREAD,
                    "A centre's yearly caseload. Adds the years that it takes to judge the centre.")
            .under(Heading.SIZE);

    private static final Condition IS_BINARY = OUTCOME.is(ResultKind.BINARY);
    private static final Condition IS_COUNT = OUTCOME.is(ResultKind.COUNT);
    private static final Condition IS_MEASURE = OUTCOME.is(ResultKind.MEASURE);
    private static final Condition POWER_SETS_SIZE =
            PER_CLUSTER.isLeftOut().and(RELIABILITY.isLeftOut()).and(LENGTH.isLeftOut());

    private ProfileOptions() {}

    static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.size(PER_CLUSTER),
                Rule.onlyWhen(PRIOR, IS_BINARY),
                Rule.onlyWhen(MEAN, IS_BINARY),
                Rule.exactlyOne(MEAN, PRIOR),
                Rule.onlyWhen(ICC, IS_BINARY.and(PRIOR.isLeftOut()).or(IS_MEASURE)),
                Rule.onlyWhen(BETWEEN_SD, OUTCOME.is(ResultKind.COUNT, ResultKind.MEASURE)),
                Rule.exactlyOne(BETWEEN_SD, ICC),
                Rule.onlyWhen(EVENT_RATE, IS_COUNT),
                Rule.required(EVENT_RATE),
                Rule.onlyWhen(WITHIN_SD, IS_MEASURE),
                Rule.required(WITHIN_SD),
                Rule.requiredWhen(
                        POOR,
                        POWER_SETS_SIZE.describedAs("none of --reliability, --length and --per-cluster is given")),
                Rule.onlyWhen(POWER, POWER_SETS_SIZE),
                Rule.alternatives(RELIABILITY, LENGTH),
                Rule.refuse(
                        LENGTH,
                        RELIABILITY.isGiven(),
                        "--reliability and --length cannot be given together. Keep one."),
                Rule.refuse(
                        LENGTH,
                        IS_BINARY.and(Condition.of("", inputs -> inputs.get(LENGTH) >= 1)),
                        "--length must be below 1 for a rate. Give 0.05 or 5% for five points."),
                Rule.refuse(
                        ALPHA,
                        Condition.of("", inputs -> inputs.get(ALPHA) < LEAST_ALPHA),
                        "--alpha must be at least 0.000001 here."),
                Rule.refuse(
                        BETWEEN_SD,
                        IS_COUNT.and(Condition.of("", inputs -> !COUNT_SPREAD.contains(inputs.get(BETWEEN_SD)))),
                        "--between-sd must be from 0.01 to 2 for counts, where the centres' mean value is 1."),
                Rule.check(POOR, inputs -> outOfRange(POOR, inputs)),
                Rule.check(BENCHMARK, inputs -> outOfRange(BENCHMARK, inputs))));
        for (Parameter<?> option : List.of(BENCHMARK, CERTAINTY, ALPHA, SIDES)) {
            rules.add(Rule.onlyWhen(option, POOR.isGiven()));
        }
        return rules;
    }

    static Centres centres(Inputs inputs) {
        return switch (inputs.get(OUTCOME)) {
            case BINARY -> new BinaryCentres(PriorOptions.from(inputs).typical(0));
            case COUNT -> new RateCentres(inputs.get(EVENT_RATE), inputs.get(BETWEEN_SD));
            case MEASURE ->
                new MeasuredCentres(
                        inputs.get(WITHIN_SD),
                        inputs.find(BETWEEN_SD)
                                .orElseGet(() ->
                                        inputs.get(WITHIN_SD) * Math.sqrt(inputs.get(ICC) / (1 - inputs.get(ICC)))));
        };
    }

    /**
     * The rules for flagging, if a poor value was given.
     *
     * @throws InvalidInputException if an average centre would be poor, or a centre with no patients would be flagged
     */
    static Optional<Flagging> flagging(Centres centres, Inputs inputs) {
        if (!inputs.isGiven(POOR)) {
            return Optional.empty();
        }
        Flagging flagging = new Flagging(
                inputs.get(POOR),
                inputs.find(BENCHMARK).orElse(centres.mean()),
                inputs.get(CERTAINTY),
                inputs.get(ALPHA) / inputs.get(SIDES));
        int sign = flagging.side().sign();
        if (Math.min(sign * (flagging.poor() - flagging.benchmark()), sign * (flagging.poor() - centres.mean()))
                <= Flagging.TIE) {
            throw new InvalidInputException(
                    POOR,
                    "--poor must lie beyond both the --benchmark, " + Prose.number(flagging.benchmark())
                            + ", and the mean of all centres, " + Prose.number(centres.mean())
                            + ". Give a value above both, or below both.");
        }
        double beforehand = centres.shareBeyond(flagging.benchmark(), flagging.side());
        if (beforehand >= flagging.certainty() - Flagging.TIE) {
            throw new InvalidInputException(
                    BENCHMARK,
                    Prose.percent(beforehand)
                            + " of all centres are worse than the --benchmark, so a centre with no patients would be"
                            + " flagged. Move it towards --poor, or raise --certainty.");
        }
        return Optional.of(flagging);
    }

    private static Optional<String> outOfRange(Parameter<Double> option, Inputs inputs) {
        Optional<Double> value = inputs.find(option);
        if (value.isEmpty()
                || IS_MEASURE.holds(inputs)
                || Bounds.between(0, IS_BINARY.holds(inputs) ? 1 : MOST_RATIO).contains(value.get())) {
            return Optional.empty();
        }
        return Optional.of(option
                + (IS_BINARY.holds(inputs)
                        ? " is a rate here. Give a fraction between 0 and 1, or a percentage with its % sign."
                        : " is a ratio of true to expected events here. Give a number between 0 and 1,000."));
    }
}
