package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.data.ExposureCoding;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.pattern.RegressionTest;

/** The options that only {@code adjusted} has, and the rules between all of its options. */
final class AdjustedOptions {

    /** The test of the exposure's terms. */
    enum Test implements Choice {
        LIKELIHOOD_RATIO(
                RegressionTest.Statistic.LIKELIHOOD_RATIO,
                "likelihood-ratio test",
                "the change in deviance when the exposure is dropped"),
        WALD(
                RegressionTest.Statistic.WALD,
                "Wald test",
                "the estimate over its standard error, as regression output shows it");

        final RegressionTest.Statistic statistic;
        final String words;
        private final String help;

        Test(RegressionTest.Statistic statistic, String words, String help) {
            this.statistic = statistic;
            this.words = words;
            this.help = help;
        }

        Test other() {
            return this == WALD ? LIKELIHOOD_RATIO : WALD;
        }

        @Override
        public String help() {
            return help;
        }
    }

    /** How the exposure enters the regression. */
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

    static final Parameter<Test> TEST = Parameter.choice(
                    "test", "Test", Test.LIKELIHOOD_RATIO, "The test that the analysis will use.")
            .under(Heading.TARGET);
    static final Parameter<Coding> CODING = Parameter.choice(
                    "coding", "Coding of exposure", Coding.TREND, "How the exposure enters the regression.")
            .under(Heading.TARGET);

    private AdjustedOptions() {}

    static List<Rule> rules() {
        Condition stated = Pilot.FILE.isLeftOut();
        Condition hasLevels = stated.and(ExposureLaw.IS_NOT_NORMAL);
        List<Rule> rules = new ArrayList<>();
        Stream.of(ExposureLaw.CATEGORICAL_OR_NORMAL, DesignOptions.READING)
                .forEach(option -> rules.add(Rule.onlyWhen(option, stated)));
        Stream.of(
                        LevelOptions.EXPOSURE,
                        LevelOptions.SCORES,
                        LevelOptions.RISK_RATIO,
                        Inheritance.ALLELE_FREQUENCY,
                        CODING)
                .forEach(option -> rules.add(Rule.onlyWhen(option, hasLevels)));
        Stream.of(
                        FileOptions.CASE_COLUMN,
                        Pilot.EXPOSURE_COLUMN,
                        FileOptions.ADJUST_FOR,
                        FileOptions.CATEGORICAL,
                        FileOptions.COUNT_COLUMN,
                        FileOptions.CASE_LABEL,
                        ExposureCoding.EXPOSED_LABEL)
                .forEach(option -> rules.add(Rule.onlyWhen(option, Pilot.FILE.isGiven())));
        rules.add(Rule.onlyWhen(ExposureLaw.SD, ExposureLaw.IS_NORMAL));
        rules.add(Rule.refuse(
                Options.SIDES,
                Condition.of(
                        "the test has no sides", inputs -> inputs.get(Options.SIDES) == 1 && isCategorical(inputs)),
                "--sides 1 has no meaning with --coding categorical, whose test has several degrees of"
                        + " freedom. Leave it out, or use --coding trend."));
        rules.add(Rule.refuse(
                PowerOptions.INTERVAL,
                Condition.of("the test has no direction", AdjustedOptions::isCategorical),
                "--odds-ratio-interval needs a test with a direction, which --coding categorical is not."
                        + " Use --coding trend."));
        rules.addAll(ExposureStudy.rules(stated));
        rules.addAll(ConfounderOptions.rules(stated));
        rules.addAll(ErrorOptions.rules(
                LevelOptions.AT_MOST_TWO.and(ExposureLaw.IS_NOT_NORMAL).describedAs("the exposure is binary")));
        return rules;
    }

    /** Whether the exposure has more than one term. */
    static boolean isCategorical(Inputs inputs) {
        return CODING.is(Coding.CATEGORICAL).holds(inputs) && !LevelOptions.AT_MOST_TWO.holds(inputs);
    }
}
