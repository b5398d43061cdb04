package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.analysis.TestStatistic;

/** The options that say how a study will be analysed. */
final class AnalysisOptions {
    /** How the exposure enters a regression. */
    enum Coding implements Choice {
        TREND,
        CATEGORICAL;

        @Override
        public String help() {
            return this == TREND
                    ? "its score, as one term"
                    : "a term for each level but the reference, all tested together";
        }
    }

    static final Parameter<Coding> CODING = Parameter.choice(
                    "coding", "Coding of exposure", Coding.TREND, "How the exposure enters the regression.")
            .under(Heading.TARGET);

    static final Parameter<TableFormula> TABLE_FORMULA = TableFormula.OPTION;

    static final Parameter<Double> R_SQUARED = ExposureLaw.R_SQUARED.withHelp(
            "The share of the true exposure's variance that the covariates explain, among all the study's subjects"
                    + " together. A quick allowance; for a full one, use adjusted.");

    /** The options whose values a reader learns from the sentence that names the test and the effect. */
    static final List<Parameter<?>> STATED_WITH_THE_POWER =
            List.of(EffectOptions.ODDS_RATIO, LevelOptions.SLOPE, TABLE_FORMULA, test(TestStatistic.WALD), CODING);

    static final Condition IS_CATEGORICAL = Condition.of("the test has several terms", AnalysisOptions::isCategorical);

    private AnalysisOptions() {}

    /** The option {@code --formula}, with this default among its enum's constants. */
    static <E extends Enum<E> & Choice> Parameter<E> formula(E standard) {
        return Parameter.choice(TABLE_FORMULA.name(), TABLE_FORMULA.label(), standard, TABLE_FORMULA.help())
                .under(Heading.TARGET);
    }

    /** The option {@code --test}, whose default is the first of these choices. */
    static Parameter<TestStatistic> test(TestStatistic... choices) {
        return Parameter.of("test", "Test", new ChoiceType<>(List.of(choices)), "The test that the analysis will use.")
                .withDefault(choices[0])
                .under(Heading.TARGET);
    }

    /** Whether the exposure has more than one term. */
    static boolean isCategorical(Inputs inputs) {
        return CODING.is(Coding.CATEGORICAL).holds(inputs) && !LevelOptions.AT_MOST_TWO.holds(inputs);
    }

    /** A test of several terms has no direction. */
    static List<Rule> codingRules() {

        return List.of(
                Rule.refuse(
                        Options.SIDES,
                        IS_CATEGORICAL.and(Options.SIDES.is(1L)),
                        "--sides 1 has no meaning with --coding categorical, whose test has several degrees of"
                                + " freedom. Leave it out, or use --coding trend."),
                Rule.refuse(
                        PowerOptions.INTERVAL,
                        IS_CATEGORICAL,
                        "--odds-ratio-interval needs a test with a direction, which --coding categorical is not. Use"
                                + " --coding trend."));
    }
}
