package org.samplesize.method.matched;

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
import org.samplesize.core.design.Options;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.SetSizes;
import org.samplesize.method.matched.power.Formula;

/** The options of {@code matched} and the rules between them. */
final class MatchedOptions {
    static final Layout LAYOUT = Layout.unevenSets();

    static final Parameter<Hypothesis> TEST = Parameter.choice(
                    "test", "Test", Hypothesis.SCORE, "What the analysis will look for.")
            .under(Heading.TARGET);

    static final Parameter<Formula> FORMULA = Parameter.choice(
                    "formula",
                    "Formula",
                    Formula.CORRECTED,
                    "How the power is found. All but corrected and exact are for comparison.")
            .advanced()
            .under(Heading.COMPUTATION);
    static final Parameter<Double> CORRELATION = Parameter.of(
                    "correlation",
                    "Correlation within sets",
                    NumberType.of(Bounds.from(0, 0.99)),
                    "The correlation between the exposures of a case and of its control, which matching brings about."
                            + " It lowers the power.")
            .withDefault(0.0)
            .assumed(Variation.AMOUNT);

    private static final Condition HAS_ONE_DF = LevelOptions.AT_MOST_TWO.or(TEST.is(Hypothesis.TREND));

    private MatchedOptions() {}

    static List<Rule> rules() {

        Condition hasTails =
                Condition.of("--formula is not satterthwaite", inputs -> inputs.get(FORMULA) != Formula.SATTERTHWAITE);
        List<Rule> rules = new ArrayList<>();
        Stream.of(
                        LevelOptions.EXPOSURE,
                        LevelOptions.SCORES,
                        LevelOptions.RISK_RATIO,
                        Inheritance.ALLELE_FREQUENCY,
                        CORRELATION)
                .forEach(option -> rules.add(Rule.onlyWhen(option, ExposureLaw.IS_NOT_NORMAL)));
        Stream.of(ExposureLaw.SD, ExposureLaw.R_SQUARED)
                .forEach(option -> rules.add(Rule.onlyWhen(option, ExposureLaw.IS_NORMAL)));
        Stream.of(SetSizes.MIX, SetSizes.CONTROL_DROPOUT)
                .forEach(option ->
                        rules.add(Rule.onlyWhen(option, FORMULA.is(Formula.CORRECTED, Formula.EXACT, Formula.LACHIN))));
        rules.addAll(List.of(
                Rule.refuse(
                        TEST,
                        TEST.is(Hypothesis.TREND).and(ExposureLaw.IS_NORMAL),
                        "--test trend is for levels. A normal exposure has one test: leave --test out."),
                Rule.refuse(
                        FORMULA,
                        FORMULA.is(Formula.LACHIN).and(ExposureLaw.IS_NOT_NORMAL),
                        "--formula lachin needs --exposure-law normal."),
                Rule.refuse(
                        FORMULA,
                        FORMULA.is(
                                        Formula.EXACT,
                                        Formula.SATTERTHWAITE,
                                        Formula.NORMAL,
                                        Formula.SCHLESSELMAN,
                                        Formula.DUPONT)
                                .and(ExposureLaw.IS_NORMAL),
                        "With --exposure-law normal, --formula is corrected or lachin."),
                Rule.onlyWhen(LevelOptions.SCORES, TEST.is(Hypothesis.TREND).or(LevelOptions.SLOPE.isGiven())),
                Rule.check(PowerOptions.INTERVAL, MatchedOptions::intervalFault),
                Rule.refuse(
                        FORMULA,
                        FORMULA.is(Formula.SATTERTHWAITE).and(PowerOptions.INTERVAL.isGiven()),
                        "--formula satterthwaite has no one-sided power, so it cannot go with"
                                + " --odds-ratio-interval. Leave --formula out."),
                Rule.onlyWhen(Options.SIDES, HAS_ONE_DF.and(hasTails)),
                Rule.onlyWhen(CORRELATION, FORMULA.is(Formula.CORRECTED, Formula.EXACT, Formula.DUPONT)),
                Rule.refuse(
                        FORMULA,
                        FORMULA.is(Formula.EXACT).and(TEST.is(Hypothesis.TREND)),
                        "--formula exact compares two levels, and has no trend to test. Leave --test out."),
                Rule.check(FORMULA, MatchedOptions::formulaFault)));
        rules.addAll(marginRules());
        return rules;
    }

    private static List<Rule> marginRules() {
        List<Rule> rules = new ArrayList<>(List.of(
                NullHypothesis.refusedByRSquared(),
                NullHypothesis.refusedWhen(
                        Condition.of(
                                "there are more than two levels", inputs -> !LevelOptions.AT_MOST_TWO.holds(inputs)),
                        "more than two levels in --exposure or --allele-frequency. For a margin on their trend, use adjusted"
                                + " --design matched.")));
        for (Formula published :
                Stream.of(Formula.values()).filter(Formula::isForComparison).toList()) {
            rules.add(NullHypothesis.refusedWhen(
                    FORMULA.is(published),
                    "--formula " + published.word() + ", which is for a null odds ratio of 1. Leave --formula out."));
        }
        return rules;
    }

    private static Optional<String> intervalFault(Inputs inputs) {
        if (inputs.find(PowerOptions.INTERVAL).isPresent() && !HAS_ONE_DF.holds(inputs)) {
            return Optional.of(
                    "--odds-ratio-interval needs a test with a direction, which the score test of three or more levels"
                            + " is not. Use --test trend; the interval is then for one unit of score.");
        }
        return Optional.empty();
    }

    private static Optional<String> formulaFault(Inputs inputs) {
        Formula formula = inputs.get(FORMULA);
        if (formula == Formula.NORMAL && !HAS_ONE_DF.holds(inputs)) {
            return Optional.of(
                    "--formula normal is for a trend or a binary exposure. Add --test trend, or leave --formula out.");
        }
        return List.of(Formula.EXACT, Formula.SCHLESSELMAN, Formula.DUPONT).contains(formula)
                        && !LevelOptions.AT_MOST_TWO.holds(inputs)
                ? Optional.of("--formula " + formula.word()
                        + " is for a binary exposure. Give one value of --exposure, or leave --formula out.")
                : Optional.empty();
    }
}
