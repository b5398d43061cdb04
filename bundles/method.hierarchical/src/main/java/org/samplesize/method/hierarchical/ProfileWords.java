package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.ProfileOptions.ALPHA;
import static org.samplesize.method.hierarchical.ProfileOptions.BENCHMARK;
import static org.samplesize.method.hierarchical.ProfileOptions.BETWEEN_SD;
import static org.samplesize.method.hierarchical.ProfileOptions.CERTAINTY;
import static org.samplesize.method.hierarchical.ProfileOptions.EVENT_RATE;
import static org.samplesize.method.hierarchical.ProfileOptions.ICC;
import static org.samplesize.method.hierarchical.ProfileOptions.LENGTH;
import static org.samplesize.method.hierarchical.ProfileOptions.MEAN;
import static org.samplesize.method.hierarchical.ProfileOptions.OUTCOME;
import static org.samplesize.method.hierarchical.ProfileOptions.PER_CLUSTER;
import static org.samplesize.method.hierarchical.ProfileOptions.POOR;
import static org.samplesize.method.hierarchical.ProfileOptions.POWER;
import static org.samplesize.method.hierarchical.ProfileOptions.PRIOR;
import static org.samplesize.method.hierarchical.ProfileOptions.RELIABILITY;
import static org.samplesize.method.hierarchical.ProfileOptions.SIDES;
import static org.samplesize.method.hierarchical.ProfileOptions.WITHIN_SD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Side;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.profile.Centres;
import org.samplesize.method.hierarchical.profile.Flagging;
import org.samplesize.method.hierarchical.profile.Flags;

/** The sentences of the protocol for judging one centre. */
record ProfileWords(Inputs inputs, Centres centres, long patients) {
    Sentence population() {
        String words = switch (inputs.get(OUTCOME)) {
            case BINARY ->
                "The centres' true rates of the outcome are taken to have a beta distribution, with a mean of "
                        + value(centres.mean()) + " and an intraclass correlation of "
                        + Prose.number(1 / (1 + centres.priorWeight())) + ".";
            case COUNT ->
                "Each patient is expected to have " + Prose.number(inputs.get(EVENT_RATE))
                        + " events, and the centres' ratios of true to expected events are taken to have a"
                        + " gamma distribution, with a mean of 1 and a standard deviation of "
                        + Prose.number(inputs.get(BETWEEN_SD)) + ".";
            case MEASURE ->
                "The measurement is taken to be normal, with a standard deviation of "
                        + Prose.number(inputs.get(WITHIN_SD)) + " within a centre and one of "
                        + Prose.number(inputs.get(WITHIN_SD) / Math.sqrt(centres.priorWeight()))
                        + " between the centres' true means, which are counted from the mean of all.";
        };
        return Sentence.assumption(words).stating(OUTCOME, MEAN, ICC, PRIOR, EVENT_RATE, WITHIN_SD, BETWEEN_SD);
    }

    List<Sentence> rules(Flagging rules, Flags posterior, Flags funnel, Optional<Long> byFunnel) {
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("A centre will be flagged if, given its patients' results, its true value is "
                        + (rules.side() == Side.ABOVE ? "above " : "below ") + value(rules.benchmark())
                        + " with a probability of at least " + Prose.statedPercent(rules.certainty()) + ".")
                .stating(BENCHMARK, CERTAINTY));
        inputs.find(POWER)
                .ifPresent(power -> sentences.add(Sentence.design("The aim is a chance of at least "
                                + Prose.statedPercent(power) + " of flagging a poor centre.")
                        .stating(POWER)));
        sentences.add(Sentence.answer("With " + Prose.count(patients, "patient") + ", a centre whose true value is "
                        + value(rules.poor()) + " is flagged with probability " + Prose.percent(posterior.power())
                        + ", and one at " + value(rules.benchmark()) + " with probability "
                        + Prose.percent(posterior.level()) + ".")
                .stating(POOR, PER_CLUSTER));
        sentences.add(Sentence.check("A funnel plot whose limit leaves " + Prose.statedPercent(rules.tail())
                        + " on the poor side would flag them with probabilities " + Prose.percent(funnel.power())
                        + " and " + Prose.percent(funnel.level())
                        + byFunnel.map(size -> ", and would need " + Prose.count(size, "patient") + " for that aim")
                                .orElse("")
                        + ".")
                .stating(ALPHA, SIDES));
        return sentences;
    }

    List<Sentence> precision(double length) {
        List<Sentence> sentences = new ArrayList<>();
        inputs.find(RELIABILITY)
                .ifPresent(wanted -> sentences.add(
                        Sentence.design("The aim is a reliability of at least " + Prose.number(wanted) + ".")
                                .stating(RELIABILITY)));
        inputs.find(LENGTH)
                .ifPresent(wanted -> sentences.add(Sentence.design(
                                "The aim is an interval no longer than " + Prose.number(wanted) + " on average.")
                        .stating(LENGTH)));
        sentences.add(Sentence.answer("With " + Prose.count(patients, "patient")
                        + ", the reliability (the share of the variance between centres' results that is real) is "
                        + Prose.number(centres.reliability(patients)) + ", and a centre's "
                        + Prose.statedPercent(inputs.get(Options.LEVEL))
                        + " credible interval has an average length of " + Prose.number(length) + ".")
                .stating(PER_CLUSTER, Options.LEVEL));
        return sentences;
    }

    private String value(double value) {
        return inputs.get(OUTCOME) == ProfileOptions.ResultKind.BINARY
                ? Prose.number(100 * value) + "%"
                : Prose.number(value);
    }
}
