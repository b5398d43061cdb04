package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.method.logistic.study.Confounders;
import org.samplesize.method.logistic.study.Nodes;

/** The options that describe confounders, a value for each. */
final class ConfounderOptions {
    private static final Heading HEADING = new Heading("Confounders", 30);

    private static final int MOST_NORMAL = 30;
    private static final double MOST_PATTERNS = 2_000_000;
    private static final NumbersType RATIOS = NumbersType.listOf(NumberType.of(Bounds.from(0.001, 1000)));

    static final Parameter<List<Double>> SHARES = Parameter.of(
                    "confounder",
                    "Confounder's prevalence",
                    NumbersType.listOf(NumberType.probability(Bounds.from(1e-4, 0.9999))),
                    "For each binary confounder, the share who have it, among those whom --prevalence-in names.")
            .under(HEADING)
            .assumed(Variation.ODDS);
    static final Parameter<List<Double>> ODDS_RATIOS = Parameter.of(
                    "confounder-or",
                    "Confounder's odds ratio",
                    RATIOS,
                    "For each binary confounder, its adjusted odds ratio for the outcome.")
            .under(HEADING)
            .assumed(Variation.LOGARITHM);
    static final Parameter<List<Double>> ASSOCIATIONS = Parameter.of(
                    "association-or",
                    "Confounder's odds ratio with exposure",
                    RATIOS,
                    "For each binary confounder, the odds ratio of having it: exposed against unexposed, for one"
                            + " unit of score, or"
                            + " per standard deviation of a normal exposure. Left out, each is 1.")
            .under(HEADING)
            .assumed(Variation.LOGARITHM);
    static final Parameter<List<Double>> NORMAL_ODDS_RATIOS = Parameter.of(
                    "normal-confounder-or",
                    "Normal confounder's odds ratio",
                    NumbersType.listOf(NumberType.of(Bounds.from(1 / Nodes.STEEPEST, Nodes.STEEPEST))),
                    "For each measured confounder, such as age, its adjusted odds ratio per standard deviation.")
            .under(HEADING)
            .assumed(Variation.LOGARITHM);
    static final Parameter<List<Double>> CORRELATIONS = Parameter.of(
                    "correlation",
                    "Normal confounder's correlation with exposure",
                    NumbersType.listOf(NumberType.of(Bounds.from(-0.99, 0.99))),
                    "For each normal confounder, its correlation with the exposure's score. Left out, each is 0.")
            .under(HEADING)
            .assumed(Variation.AMOUNT);

    private ConfounderOptions() {}

    static Parameter<?>[] parameters() {
        return new Parameter<?>[] {SHARES, ODDS_RATIOS, ASSOCIATIONS, NORMAL_ODDS_RATIOS, CORRELATIONS};
    }

    /** The condition holds unless the confounders come from elsewhere, such as a pilot. */
    static List<Rule> rules(Condition areStated) {
        return List.of(
                Rule.inStep("Confounder", SHARES, ODDS_RATIOS, ASSOCIATIONS),
                Rule.inStep("Confounder", NORMAL_ODDS_RATIOS, CORRELATIONS),
                Rule.onlyWhen(SHARES, areStated),
                Rule.onlyWhen(NORMAL_ODDS_RATIOS, areStated),
                Rule.onlyWhen(ODDS_RATIOS, SHARES.isGiven()),
                Rule.required(ODDS_RATIOS),
                Rule.onlyWhen(ASSOCIATIONS, SHARES.isGiven()),
                Rule.onlyWhen(CORRELATIONS, NORMAL_ODDS_RATIOS.isGiven()),
                LogisticFamily.asLongAs(ODDS_RATIOS, SHARES, "binary confounder"),
                LogisticFamily.asLongAs(ASSOCIATIONS, SHARES, "binary confounder"),
                LogisticFamily.asLongAs(CORRELATIONS, NORMAL_ODDS_RATIOS, "normal confounder"));
    }

    static Confounders from(Inputs inputs) {
        List<Double> shares = inputs.find(SHARES).orElse(List.of());
        List<Double> normal = inputs.find(NORMAL_ODDS_RATIOS).orElse(List.of());
        List<Double> associations = inputs.find(ASSOCIATIONS).orElse(Collections.nCopies(shares.size(), 1.0));
        List<Double> correlations = inputs.find(CORRELATIONS).orElse(Collections.nCopies(normal.size(), 0.0));
        Confounders all = new Confounders(
                IntStream.range(0, shares.size())
                        .mapToObj(i -> new Confounders.Binary(
                                shares.get(i), inputs.get(ODDS_RATIOS).get(i), associations.get(i)))
                        .toList(),
                IntStream.range(0, normal.size())
                        .mapToObj(i -> new Confounders.Normal(normal.get(i), correlations.get(i)))
                        .toList());
        if (normal.size() > MOST_NORMAL || all.normalStrength() > Math.log(Nodes.STEEPEST) + 1e-9) {
            throw new InvalidInputException(
                    NORMAL_ODDS_RATIOS,
                    "--normal-confounder-or: give at most " + MOST_NORMAL
                            + " confounders, whose joint odds ratio per standard deviation is at most "
                            + Prose.number(Nodes.STEEPEST) + ".");
        }
        return all;
    }

    /** Refuses confounders that make too many patterns beside so many values of the exposure. */
    static void requireFew(Confounders confounders, int exposureValues) {
        if (exposureValues * confounders.patternsEach() > MOST_PATTERNS) {
            throw new InvalidInputException(
                    SHARES,
                    "--confounder: these confounders make more than " + Prose.number(MOST_PATTERNS)
                            + " covariate patterns, which is the limit. Leave out the weakest, or take their joint"
                            + " distribution from earlier data with --pilot.");
        }
    }

    /**
     * The protocol's sentences on the confounders.
     *
     * @param contrast what an association's odds ratio is for, to follow it: "with exposure"
     */
    static List<Sentence> sentences(Confounders confounders, String contrast) {
        List<String> each = Stream.concat(
                        confounders.binary().stream()
                                .map(z -> "a binary one with a prevalence of " + Prose.statedPercent(z.share())
                                        + ", an odds ratio of " + Prose.number(z.oddsRatio()) + " for the outcome and "
                                        + (z.association() == 1
                                                ? "no association with exposure"
                                                : "one of " + Prose.number(z.association()) + " " + contrast)),
                        confounders.normal().stream()
                                .map(z -> "a normal one with an odds ratio of " + Prose.number(z.oddsRatio())
                                        + " per standard deviation and "
                                        + (z.correlation() == 0
                                                ? "no correlation"
                                                : "a correlation of " + Prose.number(z.correlation()))
                                        + " with exposure"))
                .toList();
        if (each.isEmpty()) {
            return List.of(Sentence.design("No confounder is adjusted for."));
        }
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("The analysis adjusts for " + Prose.count(each.size(), "confounder") + ": "
                        + String.join("; ", each) + ".")
                .stating(SHARES, ODDS_RATIOS, ASSOCIATIONS, NORMAL_ODDS_RATIOS, CORRELATIONS));
        if (each.size() > 1) {
            sentences.add(Sentence.assumption("They are taken to be independent given the exposure."));
        }
        sentences.add(Sentence.assumption("No confounder is taken to modify the exposure's odds ratio."));
        return sentences;
    }
}
