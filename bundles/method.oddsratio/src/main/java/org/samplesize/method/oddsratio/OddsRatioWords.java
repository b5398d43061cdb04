package org.samplesize.method.oddsratio;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.posterior.Scale;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** A plan in words: its headline, labels and protocol paragraph. */
final class OddsRatioWords {
    /** Stands in place of the paragraph of a plan without subjects. */
    static final String NO_STUDY =
            "There is no study to describe: under this prior, the criterion asks for no subjects."
                    + " Check that the prior is no more certain than you can defend, and plan again.";

    private final IntervalRequest request;
    private final SizedStudy plan;
    private final TableModel model;
    private final IntervalTarget target;
    final Width width;

    OddsRatioWords(IntervalRequest request, SizedStudy plan) {
        this.request = request;
        this.plan = plan;
        model = request.model();
        target = request.target();
        width = Width.from(request.inputs());
    }

    String headline() {
        String sizes = model.design().hasTwoGroups() ? plan.allocation().headline() : oneGroupHeadline();
        if (request.givenSizes().isPresent()) {
            return sizes + (hasObserved() ? " more" : "") + ": " + shortLabel().toLowerCase(Locale.ROOT) + " "
                    + value(plan.achieved().value()).text();
        }
        return hasObserved() ? sizes + " still needed" : sizes;
    }

    private String oneGroupHeadline() {
        return Dropout.from(request.inputs())
                .map(lost -> Dropout.headline(sizes(lost.enrol(plan.sizes())), sizes(plan.sizes())))
                .orElseGet(() -> sizes(plan.sizes()));
    }

    boolean hasObserved() {
        return request.inputs().isGiven(OddsRatioOptions.OBSERVED);
    }

    /** The length that was asked for, or else the one achieved. */
    double length() {
        return target.length().orElse(plan.achieved().value());
    }

    Value value(double achieved) {
        return target.criterion().isProbability() ? Value.probability(achieved) : Value.of(shown(achieved));
    }

    /** The criterion's value in the terms that the user gave. */
    double shown(double achieved) {
        return target.criterion().isLength() ? width.shown(achieved) : achieved;
    }

    /** What the size counts. */
    String solved() {
        if (model.design() == SamplingScheme.CROSS_SECTIONAL) {
            return "number of subjects";
        }
        return request.inputs().isGiven(OddsRatioFamily.GROUPS.solve()) ? "number of controls" : "number of cases";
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
        String ofParameter = " of the " + interval + (isOnLogScale() ? ", on the log scale" : "");
        return switch (target.criterion()) {
            case ALC, MLC, WOC -> shortLabel() + ofParameter;
            case ACC, MCC -> shortLabel() + " of an interval of " + fixedWidth();
            case MWOC -> shortLabel() + " on the likeliest " + share() + " of tables";
            case PGT1 -> Prose.capitalised(width.noun()) + " of a normal " + interval + " at the largest variance";
            case PGT2 -> Prose.capitalised(width.noun()) + " of a normal " + interval + " at the average variance";
            case ASSURANCE -> "Chance that the " + interval + " " + width.atMost(length());
            case UTILITY -> shortLabel();
        };
    }

    String statement(OptionalDouble chance) {
        if (plan.sizes().total() == 0 && !hasObserved()) {
            return NO_STUDY;
        }
        StringBuilder text =
                new StringBuilder("The size of this " + model.design().study() + " was "
                        + (request.givenSizes().isPresent() ? "assessed" : "chosen") + " by the Bayesian "
                        + target.criterion().label() + " criterion, with " + prior() + "."
                        + Priors.analysisSentence(request.inputs()) + assumptions());
        text.append(" With " + (hasObserved() ? "a further " : "") + sizes(plan.sizes()) + ", " + achievement() + goal()
                + ".");
        chance.ifPresent(probability -> text.append(" The probability that the study's own interval "
                + width.atMost(length()) + " is " + Prose.percent(probability) + "."));
        if (model.design().hasTwoGroups()) {
            text.append(plan.allocation().allowances().stream()
                    .map(sentence -> " " + sentence.text())
                    .collect(Collectors.joining()));
        } else {
            Dropout.from(request.inputs())
                    .ifPresent(lost -> text.append(" "
                            + lost.allowance(sizes(lost.enrol(plan.sizes()))).text()));
        }
        return text.append(" " + computation() + " Reference: " + OddsRatioFamily.PAPER.full())
                .toString();
    }

    private String ordered(String average) {
        return average + (target.norm() == 1 ? "" : " (order " + Prose.number(target.norm()) + ")");
    }

    private String share() {
        return Prose.statedPercent(target.share().orElseThrow());
    }

    String sizes(GroupSizes sizes) {
        return switch (model.design()) {
            case CASE_CONTROL, GENE_ENVIRONMENT -> sizes.words();
            case CROSS_SECTIONAL -> Prose.count(sizes.cases(), "subject");
            case CASE_ONLY -> Prose.count(sizes.cases(), "case");
        };
    }

    private String prior() {
        TwoByTwo prior = request.inputs().get(OddsRatioFamily.PRIOR);
        String factors = " with both factors, the exposure only, the gene only and neither";
        return switch (model.design()) {
            case CASE_CONTROL -> OddsRatioFamily.betaPriors(prior);
            case CROSS_SECTIONAL ->
                "a prior of " + dirichlet(prior)
                        + " for exposed cases, unexposed cases, exposed non-cases and unexposed non-cases";
            case CASE_ONLY -> "a prior of " + dirichlet(prior) + " for cases" + factors;
            case GENE_ENVIRONMENT ->
                "independent priors of " + dirichlet(prior) + " for cases and "
                        + dirichlet(request.inputs().get(OddsRatioOptions.CONTROL_PRIOR)) + " for controls" + factors;
        };
    }

    private static String dirichlet(TwoByTwo table) {
        return "Dirichlet(" + cells(table) + ")";
    }

    private static String cells(TwoByTwo table) {
        return table.cells().stream().map(Prose::exact).collect(Collectors.joining(", "));
    }

    private String assumptions() {
        String text = model.design() == SamplingScheme.CASE_ONLY
                ? " The gene and the exposure are assumed to be independent in the population, and the disease rare."
                : "";
        if (model.restriction() != Restriction.NONE) {
            text += " The " + model.design().parameter() + " is taken to be "
                    + (model.restriction() == Restriction.ABOVE_ONE ? "above 1." : "below 1.");
        }
        return text
                + Priors.observedSentence(
                        request.inputs(),
                        table -> model.design() == SamplingScheme.CASE_ONLY
                                ? cells(table)
                                : OddsRatioFamily.counts(table))
                + (width == Width.LENGTH
                        ? ""
                        : " A limit ratio is the upper limit over the lower, of an interval that is placed on the log scale.");
    }

    private boolean isOnLogScale() {
        return model.scale() == Scale.LOG && width == Width.LENGTH;
    }

    private String fixedWidth() {
        return width.noun() + " " + Prose.number(width.shown(length()));
    }

    private String achievement() {
        String parameter = " for the "
                + OddsRatioFamily.onScale(model.design().parameter(), isOnLogScale() ? Scale.LOG : Scale.RATIO);
        String interval = "the " + OddsRatioFamily.interval(target.level(), target.kind()) + parameter;
        String fixed = "the " + target.kind().adjective() + " interval of " + fixedWidth() + parameter;
        String normal = "a normal " + Prose.statedPercent(target.level()) + " interval" + parameter + " with the ";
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
                        + target.kind().adjective() + " interval"
                        + parameter + ", less " + Prose.number(target.losses().perWidth())
                        + " per unit of its length and "
                        + Prose.number(target.losses().perSubject()) + " per subject";
        };
    }

    private String goal() {
        if (target.goal().isEmpty()) {
            return "";
        }
        double goal = target.goal().getAsDouble();
        String words = target.criterion().isLength()
                ? "at most "
                        + Prose.number(request.inputs()
                                .find(OddsRatioFamily.LIMIT_RATIO)
                                .orElse(goal))
                : "at least " + Prose.statedPercent(goal);
        boolean met = target.attainment(plan.achieved().value()) >= 1
                || request.givenSizes().isEmpty();
        return (met ? ", which meets the target of " : ", which misses the target of ") + words;
    }

    private String computation() {
        String sampled = Prose.whole(plan.tables()) + " simulated tables (seed "
                + request.sampling().seed() + ")";
        if (plan.tables() == 0) {
            return request.engine() == EngineChoice.FORMULA && plan.sizes().total() > 0
                    ? "The criterion was computed by the large-sample formula."
                    : "The criterion was computed exactly, without simulation.";
        }
        return switch (request.engine()) {
            case EXACT, FORMULA -> "The criterion was computed from the exact posteriors of " + sampled + ".";
            case SIMULATION, REGRESSION ->
                "The criterion was "
                        + (request.engine() == EngineChoice.REGRESSION
                                ? "read off a curve fitted to "
                                : "estimated from ")
                        + sampled + ", with " + Prose.whole(request.inputs().get(OddsRatioOptions.DRAWS))
                        + " posterior draws each.";
        };
    }
}
