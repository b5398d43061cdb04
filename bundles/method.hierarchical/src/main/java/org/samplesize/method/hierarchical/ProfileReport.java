package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.ProfileOptions.EVENT_RATE;
import static org.samplesize.method.hierarchical.ProfileOptions.LENGTH;
import static org.samplesize.method.hierarchical.ProfileOptions.OUTCOME;
import static org.samplesize.method.hierarchical.ProfileOptions.PER_CLUSTER;
import static org.samplesize.method.hierarchical.ProfileOptions.POWER;
import static org.samplesize.method.hierarchical.ProfileOptions.RELIABILITY;
import static org.samplesize.method.hierarchical.ProfileOptions.VOLUME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.hierarchical.profile.Caseload;
import org.samplesize.method.hierarchical.profile.Centres;
import org.samplesize.method.hierarchical.profile.Flagging;
import org.samplesize.method.hierarchical.profile.Flags;

/**
 * Writes the result of {@code hierarchical-profile}.
 *
 * @param byFunnel the size at which the funnel rule has the power, if power is the aim and that size is within the limit
 */
record ProfileReport(
        Inputs inputs, Centres centres, Optional<Flagging> flagging, Caseload size, Optional<Long> byFunnel) {
    /** If fewer centres than this are as bad as the poor value, the population all but denies that one exists. */
    private static final double RARE = 0.001;

    private static final double TOLERATED_LEVEL = 0.05;
    private static final int CHART_POINTS = 150;
    private static final String PATIENTS = "Patients per centre";

    Result result(Context context) {
        long patients = size.patients();
        Enrolment enrolment = Enrolment.read(inputs);
        double length = centres.averageLength(patients, inputs.get(Options.LEVEL));
        Optional<Flags> posterior = flagging.map(rules -> centres.flags(patients, rules, Flagging.Kind.POSTERIOR));
        Optional<Flags> funnel = flagging.map(rules -> centres.flags(patients, rules, Flagging.Kind.FUNNEL));
        Result.Builder result =
                Result.headline(headline(enrolment, posterior)).told("per-cluster", PATIENTS, Value.of(patients));
        highlight(result, enrolment);
        reportSize(result, length, enrolment);
        flagging.ifPresent(rules -> reportRules(result, rules, posterior.orElseThrow(), funnel.orElseThrow()));
        if (patients == 0) {
            result.warning(
                    "The population alone gives so short an interval, and a centre's own patients would add little."
                            + " Lower --length.");
        }
        size.smaller()
                .ifPresent(smaller -> result.note(
                        smaller == 0
                                ? LastingSize.noteOnPrior()
                                : LastingSize.noteOnSmaller(Prose.count(smaller, "patient"))));
        if (context.wantsCurves()) {
            result.curve(flagging.map(this::powerCurve).orElseGet(this::reliabilityCurve));
        }
        ProfileWords words = new ProfileWords(inputs, centres, patients);
        List<Sentence> paragraph = new ArrayList<>(List.of(words.population()));
        flagging.ifPresent(
                rules -> paragraph.addAll(words.rules(rules, posterior.orElseThrow(), funnel.orElseThrow(), byFunnel)));
        paragraph.addAll(words.precision(length));
        paragraph.addAll(enrolment.sentences(Prose.count(enrolment.enrolled(patients), "patient")));
        years(enrolment)
                .ifPresent(years -> paragraph.add(Sentence.allowance("At " + Prose.number(inputs.get(VOLUME))
                                + " patients a year, that takes " + Prose.number(years) + " years.")
                        .stating(VOLUME)));
        if (inputs.get(OUTCOME) == ProfileOptions.ResultKind.BINARY) {
            paragraph.add(Sentence.source("The model is that of", HierarchicalFamily.PAPER));
        }
        return result.statement(paragraph);
    }

    private String headline(Enrolment enrolment, Optional<Flags> posterior) {
        String sizes = enrolment.headline(
                        Prose.count(enrolment.enrolled(size.patients()), "patient"),
                        Prose.count(size.patients(), "patient"))
                + " in a centre";
        if (!inputs.isGiven(PER_CLUSTER)) {
            return sizes;
        }
        return sizes + ": "
                + posterior
                        .map(flags -> "power " + Prose.percent(flags.power()))
                        .orElse("reliability " + Prose.number(centres.reliability(size.patients())));
    }

    private void highlight(Result.Builder result, Enrolment enrolment) {
        enrolment.highlight(result, "per-cluster", PATIENTS);
        if (!inputs.isGiven(PER_CLUSTER)) {
            enrolment.declareAnswer(result, "per-cluster", PATIENTS);
        }
        result.main("funnel-per-cluster", "By the funnel rule")
                .main("years", "Years")
                .main("power", "Power")
                .main("reliability", "Reliability");
        if (inputs.isGiven(LENGTH)) {
            result.achievement("average-length", "Interval length");
        } else if (inputs.isGiven(RELIABILITY) || flagging.isEmpty()) {
            result.achievement("reliability", "Reliability");
        } else {
            result.achievement("power", "Power");
        }
    }

    private void reportSize(Result.Builder result, double length, Enrolment enrolment) {
        double reliability = centres.reliability(size.patients());
        result.section("What this size achieves")
                .value("reliability", "Reliability", Value.of(reliability))
                .value(
                        "average-length",
                        "Average length of a centre's " + Prose.statedPercent(inputs.get(Options.LEVEL)) + " interval",
                        Value.of(length));
        inputs.find(EVENT_RATE)
                .ifPresent(
                        rate -> result.value("expected-events", "Events expected", Value.of(rate * size.patients())));
        years(enrolment).ifPresent(years -> result.value("years", "Years that it takes", Value.of(years)));
        if (inputs.isGiven(PER_CLUSTER)) {
            inputs.find(RELIABILITY)
                    .map(wanted -> reliability >= wanted - Flagging.TIE)
                    .or(() -> inputs.find(LENGTH).map(wanted -> length <= wanted + Flagging.TIE))
                    .ifPresent(isMet -> result.value("meets-target", "Meets the target", Value.of(isMet)));
        }
        if (inputs.find(POWER).isPresent()) {
            result.value(
                    "funnel-per-cluster",
                    "Patients that the funnel rule needs",
                    byFunnel.map(Value::of).orElse(Value.none("no number is enough")));
        }
        enrolment.report(result, "per-cluster", "Patients", size.patients());
    }

    /** One figure of a rule, with its key for the posterior rule. */
    private record Figure(String key, String label, Function<Flags, Value> value) {}

    private void reportRules(Result.Builder result, Flagging rules, Flags posterior, Flags funnel) {
        List<Figure> figures = List.of(
                new Figure("limit", "Mildest result that is flagged", flags -> limit(flags.limit())),
                new Figure("power", "Power: poor centres flagged", flags -> Value.probability(flags.power())),
                new Figure("real-level", "Centres at the benchmark flagged", flags -> Value.probability(flags.level())),
                new Figure("flagged-share", "All centres flagged", flags -> Value.probability(flags.flaggedShare())),
                new Figure(
                        "false-share",
                        "Flags that are false",
                        flags -> flags.falseShare().isPresent()
                                ? Value.probability(flags.falseShare().getAsDouble())
                                : Value.none()));
        for (Figure figure : figures) {
            result.told(figure.key(), figure.label(), figure.value().apply(posterior))
                    .told(
                            "funnel-" + figure.key(),
                            figure.label() + ", by the funnel rule",
                            figure.value().apply(funnel));
        }
        result.table(Table.of("rules", "The two rules at this size", figures)
                        .column("figure", "Figure", figure -> Value.of(figure.label()))
                        .column(
                                "posterior",
                                "Posterior rule",
                                figure -> figure.value().apply(posterior))
                        .column(
                                "funnel",
                                "Funnel rule",
                                figure -> figure.value().apply(funnel))
                        .build())
                .mainTable("rules")
                .side(rules.side());
        double poorShare = centres.shareBeyond(rules.poor(), rules.side());
        result.section("What the population implies")
                .value("poor-share", "Centres that are that poor or worse", Value.probability(poorShare));
        if (poorShare < RARE) {
            result.warning(
                    "Hardly any centre of this population is as bad as --poor, so the posterior rule shrinks such a"
                            + " result towards the mean and is slow to flag it. If such centres exist, give a wider spread"
                            + " between centres, or go by the funnel rule.");
        }
        if (posterior.level() > TOLERATED_LEVEL) {
            result.warning("The posterior rule flags " + Prose.percent(posterior.level())
                    + " of centres that are just at the benchmark. Raise --certainty to flag fewer.");
        }
    }

    private Value limit(OptionalDouble limit) {
        if (limit.isEmpty()) {
            return Value.none();
        }
        return inputs.get(OUTCOME) == ProfileOptions.ResultKind.MEASURE
                ? Value.of(limit.getAsDouble())
                : Value.of((long) limit.getAsDouble());
    }

    private Optional<Double> years(Enrolment enrolment) {
        return inputs.find(VOLUME).map(volume -> enrolment.enrolled(size.patients()) / volume);
    }

    private Curve powerCurve(Flagging rules) {
        Function<Flagging.Kind, List<Curve.Point>> points =
                rule -> points(patients -> centres.power(patients, rules, rule));
        Curve curve = new Curve(
                "power",
                "Power against patients",
                Curve.Axis.linear(PATIENTS),
                Curve.Axis.probability("Chance of a flag"),
                List.of(
                        new Curve.Series("Posterior rule", points.apply(Flagging.Kind.POSTERIOR)),
                        new Curve.Series("Funnel rule", points.apply(Flagging.Kind.FUNNEL))),
                OptionalDouble.empty(),
                Optional.of(new Curve.Point(
                        (double) size.patients(), centres.power(size.patients(), rules, Flagging.Kind.POSTERIOR))));
        return inputs.find(POWER).map(curve::withTarget).orElse(curve);
    }

    private Curve reliabilityCurve() {
        Curve curve = Curve.of(
                        "reliability",
                        "Reliability against patients",
                        Curve.Axis.linear(PATIENTS),
                        Curve.Axis.linear("Reliability"),
                        points(centres::reliability))
                .withAnswer(new Curve.Point((double) size.patients(), centres.reliability(size.patients())));
        return inputs.find(RELIABILITY).map(curve::withTarget).orElse(curve);
    }

    /** Points at evenly spaced sizes, up to twice the larger of the sizes that the two flagging rules need. */
    private List<Curve.Point> points(LongToDoubleFunction height) {
        long most = Math.min(centres.mostPatients(), 2 * Math.max(10, Math.max(size.patients(), byFunnel.orElse(0L))));
        return LongStream.concat(
                        LongStream.rangeClosed(1, CHART_POINTS).map(step -> Math.max(1, most * step / CHART_POINTS)),
                        LongStream.of(size.patients()))
                .sorted()
                .distinct()
                .mapToObj(patients -> new Curve.Point((double) patients, height.applyAsDouble(patients)))
                .toList();
    }
}
