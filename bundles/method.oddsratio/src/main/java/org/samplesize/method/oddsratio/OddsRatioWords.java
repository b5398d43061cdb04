package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** A plan in words: its headline, labels and protocol paragraph. */
final class OddsRatioWords {
    /** The paragraph of a plan that needs no subjects. */
    static final List<Sentence> NO_STUDY = List.of(
            Sentence.answer("There is no study to describe: under this prior, the criterion asks for no subjects."),
            Sentence.check("Check that the prior is no more certain than you can defend, and plan again."));

    private final IntervalRequest request;
    private final SizedStudy plan;
    private final TableModel model;
    private final IntervalTarget target;
    private final Priors priors;
    private final Width width;

    OddsRatioWords(IntervalRequest request, SizedStudy plan) {
        this.request = request;
        this.plan = plan;
        model = request.model();
        target = request.target();
        priors = request.priors();
        width = request.width();
    }

    String headline() {
        String sizes = plan.sizing().headline();
        if (request.givenSizes().isPresent()) {
            return sizes + (priors.hasObserved() ? " more" : "") + ": "
                    + shortLabel().toLowerCase(Locale.ROOT) + " "
                    + value(plan.achieved().value()).text();
        }
        return priors.hasObserved() ? sizes + " still needed" : sizes;
    }

    /** The length that was asked for, or else the one achieved. */
    double length() {
        return target.length().orElse(plan.achieved().value());
    }

    Value value(double achieved) {
        return target.criterion().isProbability() ? Value.probability(achieved) : Value.of(request.shown(achieved));
    }

    String shortLabel() {
        return switch (target.criterion()) {
            case ALC -> ordered(width == Width.LENGTH ? "Average length" : "Geometric mean limit ratio");
            case ACC -> ordered("Average coverage");
            case MLC -> "Median " + width.noun();
            case MCC -> "Median coverage";
            case MWOC, WOC -> "Greatest " + width.noun();
            case PGT1, PGT2 -> "Normal " + width.noun();
            case ASSURANCE -> "Assurance";
            case UTILITY -> "Expected utility";
        };
    }

    String achievedLabel() {
        String interval = Prose.statedPercent(target.level()) + " interval";
        String ofParameter = "of the " + interval + (isOnLogScale() ? ", on the log scale" : "");
        return switch (target.criterion()) {
            case ALC, MLC, WOC -> shortLabel() + " " + ofParameter;
            case ACC, MCC -> shortLabel() + " of an interval of " + fixedWidth();
            case MWOC -> shortLabel() + " on the likeliest " + share() + " of tables";
            case PGT1 -> Prose.capitalised(width.noun()) + " of a normal " + interval + " at the largest variance";
            case PGT2 -> Prose.capitalised(width.noun()) + " of a normal " + interval + " at the average variance";
            case ASSURANCE -> "Chance that the " + interval + " " + width.atMost(length());
            case UTILITY -> shortLabel();
        };
    }

    /** The protocol's paragraph. The chance is that of the study's own interval meeting the length, if it was computed. */
    List<Sentence> paragraph(OptionalDouble chance) {
        if (plan.sizes().total() == 0 && !priors.hasObserved()) {
            return NO_STUDY;
        }
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("This " + model.design().study()
                        + " is planned for the precision with which it will estimate the "
                        + model.design().parameter() + ", by the Bayesian "
                        + target.criterion().label() + " criterion.")
                .stating(OddsRatioOptions.DESIGN, OddsRatioOptions.CRITERION));
        sentences.add(Sentence.design(meaning()));
        sentences.add(Sentence.assumption(prior()).stating(OddsRatioFamily.PRIOR, OddsRatioOptions.CONTROL_PRIOR));
        priors.analysisSentence().ifPresent(sentences::add);
        sentences.addAll(assumptions());
        sentences.add(Sentence.answer("With " + (priors.hasObserved() ? "a further " : "") + sizes() + ", "
                        + withTarget(achievement()) + ".")
                .stating(OddsRatioFamily.GROUP_SIZES)
                .stating(
                        OddsRatioOptions.TOTAL,
                        Options.LENGTH,
                        OddsRatioFamily.LIMIT_RATIO,
                        Options.LEVEL,
                        Options.INTERVAL)
                .stating(
                        OddsRatioFamily.SCALE,
                        OddsRatioOptions.NORM,
                        OddsRatioOptions.REGION,
                        OddsRatioOptions.PROBABILITY)
                .stating(OddsRatioOptions.WIDTH_LOSS, OddsRatioOptions.SUBJECT_LOSS));
        chance.ifPresent(probability -> sentences.add(Sentence.answer("The probability that the study's own interval "
                + width.atMost(length()) + " is " + Prose.percent(probability) + ".")));
        sentences.addAll(OddsRatioFamily.sizingSentences(request.groups(), plan.sizing()));
        sentences.add(Sentence.source("The method is that of", OddsRatioFamily.PAPER));
        return sentences;
    }

    private String ordered(String average) {
        return average + (target.norm() == 1 ? "" : " (order " + Prose.number(target.norm()) + ")");
    }

    private String share() {
        return Prose.statedPercent(target.share().orElseThrow());
    }

    private String sizes() {
        return model.design().hasTwoGroups()
                ? GroupSizing.casesAndControls(plan.sizes()) + " ("
                        + Prose.whole(plan.sizes().total()) + " in all)"
                : plan.sizing().words();
    }

    /** What the criterion asks for, in words for a reader who is not a Bayesian. */
    private String meaning() {
        String over = " over the results that the study could give";
        return "A credible interval is the Bayesian counterpart of a confidence interval, and this criterion "
                + switch (target.criterion()) {
                    case ALC -> "averages its " + width.noun() + over + ".";
                    case ACC ->
                        "fixes its " + width.noun() + " and averages," + over
                                + ", the chance that it holds the true value.";
                    case MLC -> "takes the median of its " + width.noun() + over + ".";
                    case MCC ->
                        "fixes its " + width.noun() + " and takes the median," + over
                                + ", of the chance that it holds the true value.";
                    case MWOC -> "takes its greatest " + width.noun() + " over the study's likely results.";
                    case WOC -> "takes its greatest " + width.noun() + over + ".";
                    case PGT1, PGT2 -> "approximates its " + width.noun() + " from the variance of the estimate.";
                    case ASSURANCE -> "asks how likely the study is to give one that is short enough.";
                    case UTILITY -> "weighs its accuracy against the cost of more subjects.";
                };
    }

    private String prior() {
        TwoByTwo prior = priors.statedDesign();
        String factors = "with both factors, the exposure only, the gene only and neither";
        String counts = "What is known beforehand is given the weight of an earlier study with ";
        return switch (model.design()) {
            case CASE_CONTROL -> OddsRatioFamily.knownBeforehand(prior);
            case CROSS_SECTIONAL ->
                counts + cells(prior)
                        + " exposed cases, unexposed cases, exposed non-cases and unexposed non-cases (a Dirichlet prior).";
            case CASE_ONLY -> counts + cells(prior) + " cases " + factors + " (a Dirichlet prior).";
            case GENE_ENVIRONMENT ->
                counts + cells(prior) + " cases " + factors + ", and "
                        + cells(priors.ofControls().orElseThrow()) + " such controls (independent Dirichlet priors).";
        };
    }

    private static String cells(TwoByTwo table) {
        return Prose.all(table.cells().stream().map(Prose::exact).toList());
    }

    private List<Sentence> assumptions() {
        boolean isCaseOnly = model.design() == SamplingScheme.CASE_ONLY;
        List<Sentence> sentences = new ArrayList<>();
        if (isCaseOnly) {
            sentences.add(
                    Sentence.assumption(
                            "The gene and the exposure are assumed to be independent in the population, and the disease rare."));
        }
        if (model.restriction() != Restriction.NONE) {
            sentences.add(Sentence.assumption("The " + model.design().parameter() + " is taken to be "
                            + (model.restriction() == Restriction.ABOVE_ONE ? "above 1." : "below 1."))
                    .stating(OddsRatioOptions.RESTRICT));
        }
        priors.observedSentence(isCaseOnly ? OddsRatioWords::cells : OddsRatioFamily::counts)
                .ifPresent(sentences::add);
        if (width == Width.LIMIT_RATIO) {
            sentences.add(
                    Sentence.design(
                            "A limit ratio is the upper limit over the lower, of an interval that is placed on the log scale."));
        }
        return sentences;
    }

    private boolean isOnLogScale() {
        return model.scale() == Scale.LOG && width == Width.LENGTH;
    }

    private String fixedWidth() {
        return width.noun() + " " + Prose.number(width.shown(length()));
    }

    private String achievement() {
        String parameter = "for the "
                + OddsRatioFamily.onScale(model.design().parameter(), isOnLogScale() ? Scale.LOG : Scale.RATIO);
        String interval = "the " + OddsRatioFamily.interval(target.level(), target.kind()) + " " + parameter;
        String fixed = "the " + target.kind().adjective() + " interval of " + fixedWidth() + " " + parameter;
        String normal = "a normal " + Prose.statedPercent(target.level()) + " interval " + parameter + " with the ";
        String value = value(plan.achieved().value()).text();
        String measure = shortLabel().toLowerCase(Locale.ROOT);
        return switch (target.criterion()) {
            case ALC, MLC, WOC -> "the " + measure + " of " + interval + " is " + value;
            case ACC, MCC -> "the " + measure + " of " + fixed + " is " + value;
            case MWOC ->
                interval + " " + width.atMost(plan.achieved().value()) + " on the most probable " + share()
                        + " of outcomes";
            case PGT1, PGT2 -> normal + target.criterion().label() + " has a " + width.noun() + " of " + value;
            case ASSURANCE -> interval + " " + width.atMost(length()) + " with probability " + value;
            case UTILITY ->
                "the expected utility is " + value + ": the coverage of the best "
                        + target.kind().adjective() + " interval " + parameter + ", less "
                        + Prose.number(target.losses().perWidth())
                        + " per unit of its length and "
                        + Prose.number(target.losses().perSubject()) + " per subject";
        };
    }

    /** Adds to a clause on what is achieved whether that meets the target, if there is one. */
    private String withTarget(String achievement) {
        if (target.goal().isEmpty()) {
            return achievement;
        }
        double goal = target.goal().getAsDouble();
        String words = target.criterion().isLength()
                ? "at most " + Prose.number(width.shown(goal))
                : "at least " + Prose.statedPercent(goal);
        boolean met = target.attainment(plan.achieved().value()) >= 1
                || request.givenSizes().isEmpty();
        return achievement + (met ? ", which meets the target of " : ", which misses the target of ") + words;
    }

    /** How the criterion was computed. It is empty for an exact sum, which needs no remark. */
    Optional<String> computation() {
        String sampled = Prose.whole(plan.tables()) + " simulated tables (seed "
                + request.settings().sampling().seed() + ")";
        if (plan.tables() == 0) {
            return request.engine() == EngineChoice.FORMULA && plan.sizes().total() > 0
                    ? Optional.of("The criterion was computed by the large-sample formula.")
                    : Optional.empty();
        }
        String drawn = sampled + ", with " + Prose.whole(request.settings().draws()) + " posterior draws each.";
        String curve = request.settings()
                .form()
                .map(form -> "a curve, " + form.help() + ",")
                .orElse("a curve");
        return Optional.of(
                switch (request.engine()) {
                    case EXACT, FORMULA -> "The criterion was computed from the exact posteriors of " + sampled + ".";
                    case SIMULATION -> "The criterion was estimated from " + drawn;
                    case REGRESSION -> "The criterion was read off " + curve + " fitted to " + drawn;
                });
    }
}
