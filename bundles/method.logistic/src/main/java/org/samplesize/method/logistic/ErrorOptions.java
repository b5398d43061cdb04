package org.samplesize.method.logistic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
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
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Bias;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.method.logistic.pattern.Misclassification;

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

    private static final String REMEDY = "Plan for a more accurate record, made alike in cases and controls.";

    private ErrorOptions() {}

    static Parameter<?>[] ofExposure() {
        return OF_EXPOSURE.toArray(Parameter<?>[]::new);
    }

    /** For an exposure that is always binary. */
    static List<Rule> rules() {
        return List.of(
                Rule.check(SPECIFICITY, inputs -> sumFault(exposure(inputs).controls(), SENSITIVITY, SPECIFICITY)),
                Rule.check(
                        CASE_SPECIFICITY,
                        inputs -> sumFault(
                                        exposure(inputs).cases(),
                                        inputs.isGiven(CASE_SENSITIVITY) ? CASE_SENSITIVITY : SENSITIVITY,
                                        inputs.isGiven(CASE_SPECIFICITY) ? CASE_SPECIFICITY : SPECIFICITY)
                                .filter(any -> exposure(inputs).isDifferential())));
    }

    static List<Rule> rules(Condition isBinary) {
        return Stream.concat(OF_EXPOSURE.stream().map(option -> Rule.onlyWhen(option, isBinary)), rules().stream())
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

    static Misclassification exposure(Inputs inputs) {
        Misclassification.Accuracy controls = accuracy(SENSITIVITY, SPECIFICITY, inputs);
        return new Misclassification(
                new Misclassification.Accuracy(
                        inputs.find(CASE_SENSITIVITY).orElse(controls.sensitivity()),
                        inputs.find(CASE_SPECIFICITY).orElse(controls.specificity())),
                controls);
    }

    static Misclassification gene(Inputs inputs) {
        Misclassification.Accuracy both = accuracy(GENE_SENSITIVITY, GENE_SPECIFICITY, inputs);
        return new Misclassification(both, both);
    }

    /** The analysis, told of the bias if any of these options is given. */
    static PowerAnalysis allowFor(PowerAnalysis analysis, Bias.Observed observed, Inputs inputs) {
        return ANY_GIVEN.holds(inputs) ? analysis.biasedBy(new Bias("misclassification", REMEDY, observed)) : analysis;
    }

    /**
     * If any of these options is given, adds {@code observed-or}.
     *
     * @return the protocol's sentences on the errors, with their leading space
     */
    static String report(Result.Builder result, double trueOddsRatio, DoubleSupplier observedOddsRatio, Inputs inputs) {
        if (!ANY_GIVEN.holds(inputs)) {
            return "";
        }
        double observed = observedOddsRatio.getAsDouble();
        result.value("observed-or", "Odds ratio that the records will show", Value.of(observed));
        List<String> errors = Stream.of(words("exposure", exposure(inputs)), words("gene", gene(inputs)))
                .flatMap(Optional::stream)
                .toList();
        return errors.isEmpty()
                ? ""
                : " " + Prose.capitalised(String.join("; ", errors))
                        + ". Errors depend on nothing but the true value"
                        + (exposure(inputs).isDifferential() ? " and case status" : "")
                        + ", and a true odds ratio of " + Prose.number(trueOddsRatio) + " will be observed as about "
                        + Prose.number(observed) + ".";
    }

    private static Optional<String> words(String factor, Misclassification errors) {
        return Optional.of("the " + factor + " is taken to be recorded with " + words(errors.controls())
                        + (errors.isDifferential()
                                ? " in controls, and with " + words(errors.cases()) + " in cases"
                                : ""))
                .filter(any -> !errors.isNone());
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
        return Optional.of(sensitivity + " and " + specificity
                        + " add up to 1 or less, so the record is no better than a guess."
                        + " Give the chances of a right record, not of an error.")
                .filter(any -> accuracy.sensitivity() + accuracy.specificity() < 1 + 1e-12);
    }

    private static Parameter<Double> option(String name, String help) {
        return Parameter.of(name, Prose.capitalised(name.replace('-', ' ')), CHANCE, help)
                .under(new Heading("Misclassification", 35))
                .assumed(Variation.ODDS)
                .advanced();
    }
}
