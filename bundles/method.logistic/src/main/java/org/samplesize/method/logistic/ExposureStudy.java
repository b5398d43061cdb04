package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.pattern.Margins;
import org.samplesize.method.logistic.pattern.PatternStudy;
import org.samplesize.method.logistic.pattern.Reading;
import org.samplesize.method.logistic.pattern.RowsTest;

/** A study of one exposure in a population: what {@code adjusted} and {@code trend} share. */
record ExposureStudy(Population population, RowsTest test, int df, Inputs inputs) {

    static final Parameter<List<Double>> EXPOSURE = LevelOptions.EXPOSURE
            .withHelp("The share at each level but the reference, among those whom --prevalence-in names. One value"
                    + " for a binary exposure.")
            .withHabit(LogisticFamily.inACohort(Habit.renaming("p0", Risk.BASELINE)))
            .withHabit(LogisticFamily.inACohort(LogisticFamily.RISK_OF_THE_EXPOSED));

    /** The rules of the options for the exposure and the design. The condition is as in {@link DesignOptions#rules}. */
    static List<Rule> rules(Condition lacksOwnRisk) {
        List<Rule> rules = new ArrayList<>(LevelOptions.rules());
        rules.add(Rule.onlyWhen(LevelOptions.CASE_EXPOSURE, DesignOptions.READING.is(Reading.CONTROLS)));
        rules.addAll(DesignOptions.rules(lacksOwnRisk));
        return rules;
    }

    /** The expected shares of all subjects, as they will be recorded. */
    Rows shares(double effect, double ratio) {
        return ErrorOptions.exposure(inputs)
                .recorded(population.sampling().shares(population.patterns().apply(effect), ratio), 0);
    }

    PatternStudy study() {
        return new PatternStudy(this::shares, test, population.noise(), this::sign);
    }

    /** The test's name is as the protocol has it: "Wald test". */
    PowerAnalysis analysis(String testName) {
        PowerAnalysis analysis = study().supply(PowerAnalysis.of(
                        DesignOptions.LAYOUT, population.pattern().effect(), testName))
                .testCalled(PowerOptions.significance(inputs).words(testName, df))
                .orientation(claimed -> df > 1 ? 0 : sign(claimed))
                .smallestCell(this::smallestCell);
        return ErrorOptions.allowFor(
                analysis,
                (effect, ratio) -> sign(effect) * study().expect(effect, ratio).estimate(),
                inputs);
    }

    /** Refuses to size a test of a trend where the odds ratios rise and fall so that there is none. */
    void requireTrend() {
        double assumed = population.pattern().effect().assumed().orElse(1);
        if (df == 1
                && population.levels() > 2
                && assumed != 1
                && DesignOptions.LAYOUT.findsSize().holds(inputs)
                && study().expect(assumed, CaseControlOptions.fixedRatio(inputs).orElse(1.0))
                                .power()
                        instanceof Signal signal
                && signal.effect() < 1e-12 * signal.nullSd()) {
            throw new UnattainableException(
                    "These odds ratios have no trend along the scores, so no study is large enough. Give other"
                            + " --scores, or use adjusted with --coding categorical.");
        }
    }

    /** Starts the result, with what the design and the population imply. */
    Result.Builder report(PowerAnswer answer) {
        Result.Builder result = answer.report();
        Rows shares = shares(answer.effect(), answer.size().ratio());
        population.pattern().reportImplied(result);
        ExposureLaw.reportPerSd(result, answer.effect(), inputs);
        DesignOptions.report(
                result, population.sampling(), shares, answer.size().total(), inputs);
        if (population.levels() > 0) {
            result.table(ExpectedCounts.byLevel(Margins.byLevel(shares, population.levels()), population, answer));
        }
        population.details().accept(result);
        return result;
    }

    /** The protocol's first sentences. The words follow "analysed by". */
    String assumptions(String analysis) {
        return "In this " + (population.sampling().isCohort() ? "cohort" : "unmatched case-control")
                + " study, analysed by " + analysis + ", " + population.words()
                + population.pattern().sentences().stream()
                        .map(sentence -> " " + sentence.text())
                        .collect(Collectors.joining());
    }

    /** A test of a trend rests on those at the reference level and the rest; any other on every level. */
    private double smallestCell(double effect, StudySize size) {
        Rows shares = shares(effect, size.ratio());
        return size.total()
                * Margins.smallest(
                        df > 1
                                ? Margins.byLevel(shares, population.levels())
                                : Margins.byPresence(shares, Math.min(1, population.levels())));
    }

    /** The odds ratios may fall along the scores, though the one that stands for them is above 1. */
    private double sign(double claimed) {
        if (population.levels() <= 2 || claimed == 1) {
            return Math.signum(population.score().applyAsDouble(1)
                                    * population.pattern().powers().get(1))
                            < 0
                    ? -1
                    : 1;
        }
        return study().expect(claimed, 1).estimate() * Math.log(claimed) < 0 ? -1 : 1;
    }
}
