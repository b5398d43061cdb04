package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.GroupSizing;

/** Turns a plan for convincing evidence into a result. */
record EvidenceReport(EvidenceRequest request, EvidencePlan plan) {
    Result result() {
        Value achieved = Value.probability(achieved());
        Result.Builder result = Result.headline(further(plan.sizing().headline())
                        + (isGiven() ? ": " + measure().toLowerCase(Locale.ROOT) + " " + achieved.text() : ""))
                .section("What this size achieves")
                .value("achieved", measure(), achieved);
        if (isOverall()) {
            result.value("conditional-probability", "The same if " + request.claim(), conditional());
        } else {
            result.detail("conditional-probability", measure(), conditional())
                    .value("overall-probability", "Chance of convincing, all told", Value.probability(plan.overall()));
        }
        result.value(
                        "ceiling",
                        "Ceiling: the prior's chance that " + request.claim(),
                        Value.probability(plan.ceiling()))
                .value(
                        "false-positive-rate",
                        "Chance of convincing if it is " + Prose.exact(request.threshold()),
                        Value.probability(plan.falsePositiveRate()));
        if (isGiven() && request.probability().isPresent()) {
            double wanted = request.probability().get();
            result.value(
                    "meets-target",
                    "Meets the target of " + Prose.statedPercent(wanted),
                    Value.of(achieved() >= wanted));
        }
        plan.sizing().report(result);
        plan.sizing().highlight(result);
        result.achievement("achieved", isOverall() ? "Chance of convincing" : "Conditional chance")
                .main("ceiling", "Ceiling")
                .main("false-positive-rate", "False positives");
        warn(result);
        if (plan.curve().isPresent()) {
            Curve chart = plan.curve().get().chart(measure(), Curve.Axis.probability(measure()), achieved());
            result.curve(request.probability().map(chart::withTarget).orElse(chart));
        }
        return result.statement(paragraph());
    }

    private List<Sentence> paragraph() {
        Priors priors = request.priors();
        StudySize size = plan.sizing().size();
        if (size.total() == 0 && !priors.hasObserved()) {
            return OddsRatioWords.NO_STUDY;
        }
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("This case-control study is planned for "
                        + withCondition("its chance of giving convincing evidence") + ", in a Bayesian analysis.")
                .stating(OddsRatioOptions.DESIGN, OddsRatioOptions.CRITERION, Chance.OPTION));
        sentences.add(Sentence.assumption(OddsRatioFamily.knownBeforehand(priors.statedDesign()))
                .stating(OddsRatioFamily.PRIOR));
        priors.analysisSentence().ifPresent(sentences::add);
        priors.observedSentence(OddsRatioFamily::counts).ifPresent(sentences::add);
        sentences.add(Sentence.design("The study convinces if, once its data are in, the probability that "
                        + request.claim() + " is at least " + Prose.statedPercent(request.level()) + ".")
                .stating(EvidenceOptions.DIRECTION, EvidenceOptions.THRESHOLD, Options.LEVEL));
        sentences.add(
                Sentence.answer("With " + further(GroupSizing.casesAndControls(size)) + " (" + Prose.whole(size.total())
                                + " in all), it does so with probability " + Prose.percent(plan.overall()) + ".")
                        .stating(OddsRatioFamily.GROUP_SIZES));
        sentences.add(
                Sentence.answer("Beforehand, " + request.claim() + " with probability " + Prose.percent(plan.ceiling())
                        + (plan.conditional().isEmpty()
                                ? ""
                                : "; if it is, the study convinces with probability "
                                        + conditional().text())
                        + "."));
        sentences.add(Sentence.check("Were the odds ratio " + Prose.exact(request.threshold()) + ", with "
                + Prose.percent(priors.design().c() / priors.design().controls())
                + " of controls exposed, it would convince with probability "
                + Value.probability(plan.falsePositiveRate()).text() + "."));
        request.probability()
                .ifPresent(wanted -> sentences.add(
                        Sentence.design("The target for the " + request.chance().word() + " chance of convincing is "
                                        + Prose.statedPercent(wanted) + ".")
                                .stating(OddsRatioOptions.PROBABILITY)));
        sentences.addAll(OddsRatioFamily.sizingSentences(request.groups(), plan.sizing()));

        return sentences;
    }

    private void warn(Result.Builder result) {
        boolean hasObserved = request.priors().hasObserved();
        String finding;
        if (plan.convincesWithoutData()) {
            finding = hasObserved
                    ? "With the analysis prior, the data so far already convince."
                    : "The analysis prior convinces without any data.";
        } else if (plan.falsePositiveRate() > 2 * (1 - request.level())) {
            finding = (hasObserved ? "The data so far give the claim a head start" : "The analysis prior is eager")
                    + ": with no effect beyond the threshold, the study would still convince over twice as often as"
                    + " --level suggests.";
        } else {
            return;
        }
        String advice = "A reviewer will want a sceptical analysis prior, such as --analysis-prior 1,1,1,1.";
        result.warning(priorFavoursClaim() ? finding + " " + advice : finding);
    }

    /** Whether the analysis prior, as the user stated it, leans towards the claim and has a cell above 1. */
    private boolean priorFavoursClaim() {
        TwoByTwo stated =
                request.priors().statedAnalysis().orElse(request.priors().statedDesign());
        double overThreshold = stated.a() * stated.d() / (stated.b() * stated.c()) / request.threshold();
        boolean leans = request.claimsAbove() ? overThreshold > 1 : overThreshold < 1;
        return leans && stated.cells().stream().anyMatch(cell -> cell > 1);
    }

    /** The chance that the user chose to plan for. */
    private double achieved() {
        return isOverall() ? plan.overall() : plan.conditional().orElseThrow();
    }

    private Value conditional() {
        return plan.conditional().isPresent()
                ? Value.probability(plan.conditional().getAsDouble())
                : Value.none();
    }

    private String measure() {
        return withCondition("Chance of convincing");
    }

    /** Names the chance that is planned for: these words, and for a conditional chance the claim that it assumes. */
    private String withCondition(String chance) {
        return isOverall() ? chance : chance + " if " + request.claim();
    }

    /** Words for the study's sizes, marked as further subjects if there are data so far. */
    private String further(String sizes) {
        return request.priors().hasObserved() ? sizes + " more" : sizes;
    }

    private boolean isOverall() {
        return request.chance() == Chance.OVERALL;
    }

    private boolean isGiven() {
        return request.groups().given().isPresent();
    }
}
