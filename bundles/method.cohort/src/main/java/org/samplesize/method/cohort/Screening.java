package org.samplesize.method.cohort;

import java.util.List;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;

/** The test by which a survey finds its cases. */
record Screening(double sensitivity, double specificity) {
    private static final NumberType ACCURACY = NumberType.probability(new Bounds(0, false, 1, true));

    static final Parameter<Double> SENSITIVITY = Parameter.of(
                    "sensitivity", "Sensitivity of the test", ACCURACY, "The chance that a case tests positive.")
            .withDefault(1.0)
            .advanced()
            .assumed(Variation.ODDS);
    static final Parameter<Double> SPECIFICITY = Parameter.of(
                    "specificity",
                    "Specificity of the test",
                    ACCURACY,
                    "The chance that a subject who is no case tests negative.")
            .withDefault(1.0)
            .advanced()
            .assumed(Variation.ODDS);

    static final Rule IS_INFORMATIVE = Rule.refuse(
            SPECIFICITY,
            Condition.of("the test tells nothing", inputs -> from(inputs).youden() < 1e-12),
            "--sensitivity and --specificity add up to 1 or less, so the test is no better than a guess. Give values"
                    + " whose sum is above 1.");

    static Screening from(Inputs inputs) {
        return new Screening(inputs.get(SENSITIVITY), inputs.get(SPECIFICITY));
    }

    boolean isPerfect() {
        return sensitivity == 1 && specificity == 1;
    }

    /** Youden's index, the rise in the share of positives for each unit of prevalence. */
    double youden() {
        return sensitivity + specificity - 1;
    }

    /** The share who test positive at this prevalence. */
    double positives(double prevalence) {
        return 1 - specificity + youden() * prevalence;
    }

    /** The protocol's sentence on the test's errors, if it has any. */
    List<Sentence> sentences() {
        if (isPerfect()) {
            return List.of();
        }
        return List.of(Sentence.assumption("The test is taken to have a sensitivity of "
                        + Prose.statedPercent(sensitivity) + " and a specificity of " + Prose.statedPercent(specificity)
                        + ", for which the analysis will correct.")
                .stating(SENSITIVITY, SPECIFICITY));
    }
}
