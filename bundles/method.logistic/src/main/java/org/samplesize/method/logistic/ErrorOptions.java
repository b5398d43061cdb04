package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.method.logistic.study.Misclassification;
import org.samplesize.method.logistic.study.Recording;

/** The options for a misclassified factor, and what a result says of them. */
final class ErrorOptions {

    private static final NumberType CHANCE = NumberType.probability(Bounds.from(0.01, 1));

    static final Parameter<Double> SENSITIVITY = option(
                    "sensitivity",
                    "The chance that an exposed subject is recorded as exposed. All other inputs are true values.")
            .withDefault(1.0);
    static final Parameter<Double> SPECIFICITY = option(
                    "specificity", "The chance that an unexposed subject is recorded as unexposed.")
            .withDefault(1.0);
    static final Parameter<Double> CASE_SENSITIVITY =
            option("case-sensitivity", "The sensitivity among cases, if it differs, as through better recall.");
    static final Parameter<Double> CASE_SPECIFICITY =
            option("case-specificity", "The specificity among cases, if it differs.");
    static final Parameter<Double> GENE_SENSITIVITY = option(
                    "gene-sensitivity", "The chance that one who has the gene is recorded so.")
            .withDefault(1.0);
    static final Parameter<Double> GENE_SPECIFICITY = option(
                    "gene-specificity", "The chance that one without the gene is recorded so.")
            .withDefault(1.0);

    static final List<Parameter<Double>> OF_EXPOSURE =
            List.of(SENSITIVITY, SPECIFICITY, CASE_SENSITIVITY, CASE_SPECIFICITY);
    static final List<Parameter<Double>> OF_GENE = List.of(GENE_SENSITIVITY, GENE_SPECIFICITY);

    static final Condition ANY_GIVEN = Condition.of(
            "a sensitivity or specificity is given",
            inputs -> Stream.concat(OF_EXPOSURE.stream(), OF_GENE.stream()).anyMatch(inputs::isGiven));

    private ErrorOptions() {}

    /** The options for the exposure's record. Every method has them after its others, so they also carry {@link Elsewhere}. */
    static Parameter<?>[] ofExposure() {
        return new Parameter<?>[] {SENSITIVITY, SPECIFICITY, CASE_SENSITIVITY, Elsewhere.advising(CASE_SPECIFICITY)};
    }

    /** The rules for a method whose exposure is always binary. */
    static List<Rule> binaryRules() {
        return List.of(
                Rule.check(SPECIFICITY, inputs -> sumFault(exposure(inputs).controls(), SENSITIVITY, SPECIFICITY)),
                Rule.check(CASE_SPECIFICITY, ErrorOptions::caseFault));
    }

    private static Optional<String> caseFault(Inputs inputs) {
        if (!exposure(inputs).isDifferential()) {
            return Optional.empty();
        }
        return sumFault(
                exposure(inputs).cases(),
                inputs.isGiven(CASE_SENSITIVITY) ? CASE_SENSITIVITY : SENSITIVITY,
                inputs.isGiven(CASE_SPECIFICITY) ? CASE_SPECIFICITY : SPECIFICITY);
    }

    /** The rules for a method whose exposure may have more levels or be measured, which errors of this kind do not suit. */
    static List<Rule> rules() {
        return rules(LevelOptions.AT_MOST_TWO.and(ExposureLaw.IS_NOT_NORMAL));
    }

    /** The same, where the condition says when the exposure is binary. */
    static List<Rule> rules(Condition isBinary) {
        return Stream.concat(
                        OF_EXPOSURE.stream()
                                .map(option -> Rule.onlyWhen(option, isBinary.describedAs("the exposure is binary"))),
                        binaryRules().stream())
                .toList();
    }

    static List<Rule> geneRules(Condition isBinary) {
        return List.of(
                Rule.onlyWhen(GENE_SENSITIVITY, isBinary),
                Rule.onlyWhen(GENE_SPECIFICITY, isBinary),
                Rule.check(
                        GENE_SPECIFICITY,
                        inputs -> sumFault(gene(inputs).cases(), GENE_SENSITIVITY, GENE_SPECIFICITY)));
    }

    static Recording read(Inputs inputs) {
        return new Recording(exposure(inputs), gene(inputs), ANY_GIVEN.holds(inputs));
    }

    private static Misclassification exposure(Inputs inputs) {
        Misclassification.Accuracy controls = accuracy(SENSITIVITY, SPECIFICITY, inputs);
        return new Misclassification(
                new Misclassification.Accuracy(
                        inputs.find(CASE_SENSITIVITY).orElse(controls.sensitivity()),
                        inputs.find(CASE_SPECIFICITY).orElse(controls.specificity())),
                controls);
    }

    private static Misclassification gene(Inputs inputs) {
        Misclassification.Accuracy both = accuracy(GENE_SENSITIVITY, GENE_SPECIFICITY, inputs);
        return new Misclassification(both, both);
    }

    /** Adds {@code observed-or}, and the protocol's sentences on the errors if there are any. */
    static void report(PresetReport report) {
        Recording recording = report.study().recording();
        double observed = report.study().analysis().oddsRatio(report.data());
        report.result().value("observed-or", "Odds ratio that the records will show", Value.of(observed));
        List<String> errors = new ArrayList<>();
        if (!recording.exposure().isNone()) {
            errors.add(words("exposure", recording.exposure()));
        }
        if (!recording.gene().isNone()) {
            errors.add(words("gene", recording.gene()));
        }
        if (!errors.isEmpty()) {
            report.assumptions()
                    .add(Sentence.assumption(Prose.capitalised(String.join("; ", errors)) + ".")
                            .stating(OF_EXPOSURE)
                            .stating(OF_GENE));
            report.assumptions()
                    .add(Sentence.assumption("Errors depend on nothing but the true value"
                            + (recording.exposure().isDifferential() ? " and case status" : "")
                            + ", and a true odds ratio of "
                            + Prose.number(report.answer().effect()) + " will be observed as about "
                            + Prose.number(observed) + "."));
        }
    }

    private static String words(String factor, Misclassification errors) {
        return "the " + factor + " is taken to be recorded with " + words(errors.controls())
                + (errors.isDifferential() ? " in controls, and with " + words(errors.cases()) + " in cases" : "");
    }

    private static String words(Misclassification.Accuracy accuracy) {
        return "sensitivity " + Prose.statedPercent(accuracy.sensitivity()) + " and specificity "
                + Prose.statedPercent(accuracy.specificity());
    }

    private static Misclassification.Accuracy accuracy(
            Parameter<Double> sensitivity, Parameter<Double> specificity, Inputs inputs) {
        return new Misclassification.Accuracy(
                inputs.find(sensitivity).orElse(1.0), inputs.find(specificity).orElse(1.0));
    }

    private static Optional<String> sumFault(
            Misclassification.Accuracy accuracy, Parameter<?> sensitivity, Parameter<?> specificity) {
        if (accuracy.sensitivity() + accuracy.specificity() >= 1 + 1e-12) {
            return Optional.empty();
        }
        return Optional.of(sensitivity + " and " + specificity
                + " add up to 1 or less, so the record is no better than a guess. Give the chances of a right"
                + " record, not of an error.");
    }

    private static Parameter<Double> option(String name, String help) {
        return Parameter.of(name, Prose.capitalised(name.replace('-', ' ')), CHANCE, help)
                .under(new Heading("Misclassification", 35))
                .assumed(Variation.ODDS)
                .advanced();
    }
}
