package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.effect.Means;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.study.Confounders;
import org.samplesize.method.logistic.study.PrevalenceIn;

/** Reads and checks the options of {@code adjusted}, whose population is either described or taken from a pilot. */
final class AdjustedOptions {
    private AdjustedOptions() {}

    static StatedPopulation population(Inputs inputs, Context context) {
        if (inputs.isGiven(Pilot.FILE)) {
            return Pilot.adjusted(inputs, context);
        }
        return OneExposure.confounded(inputs, DesignOptions.sampling(inputs), ConfounderOptions.from(inputs));
    }

    /** The same population without its confounders. Empty if it has none. */
    static Optional<StatedPopulation> withoutConfounders(Inputs inputs, Context context) {
        if (inputs.isGiven(FileOptions.ADJUST_FOR)) {
            return Optional.of(Pilot.unadjusted(inputs, context));
        } else if (ConfounderOptions.from(inputs).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(OneExposure.confounded(inputs, DesignOptions.sampling(inputs), Confounders.NONE));
    }

    static List<Rule> rules() {
        Condition isDescribed = Pilot.FILE.isLeftOut();
        Condition hasLevels = isDescribed.and(ExposureLaw.IS_NOT_NORMAL);
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> option : List.of(ExposureLaw.CATEGORICAL_OR_NORMAL, DesignOptions.PREVALENCE_IN)) {
            rules.add(Rule.onlyWhen(option, isDescribed));
        }
        for (Parameter<?> option : List.of(
                LevelOptions.EXPOSURE,
                LevelOptions.SCORES,
                LevelOptions.RISK_RATIO,
                Inheritance.ALLELE_FREQUENCY,
                AnalysisOptions.CODING)) {
            rules.add(Rule.onlyWhen(option, hasLevels));
        }
        for (Parameter<?> option : Pilot.READING_OPTIONS) {
            rules.add(Rule.onlyWhen(option, Pilot.FILE.isGiven()));
        }
        rules.add(Rule.onlyWhen(ExposureLaw.SD, ExposureLaw.IS_NORMAL));
        rules.addAll(AnalysisOptions.codingRules());
        rules.addAll(LevelOptions.rules(List.of(Effectiveness.OPTION, Means.OF_CASES)));
        rules.addAll(Effectiveness.rulesForAnyExposure());
        rules.addAll(Means.rules());
        rules.add(Rule.refuse(
                Means.OF_CASES,
                DesignOptions.PREVALENCE_IN.is(PrevalenceIn.SAMPLE).and(CaseControlOptions.RATIO.is(NumberOrWord.WORD)),
                "--case-mean cannot go with both --prevalence-in sample and --ratio optimal, since each ratio would then imply"
                        + " another odds ratio. Give --ratio a number."));
        rules.add(DesignOptions.caseExposureRule());
        rules.addAll(DesignOptions.rules(isDescribed));
        rules.addAll(ConfounderOptions.rules(isDescribed));
        rules.addAll(ErrorOptions.rules());
        rules.add(NullHypothesis.refusedWhen(
                AnalysisOptions.IS_CATEGORICAL,
                "--coding categorical, whose test has several degrees of freedom. Use --coding trend."));
        rules.add(NullHypothesis.refusedWhen(
                PowerOptions.FINDS_EFFECT.and(LevelOptions.ODDS_RATIO.isGiven()),
                "both --solve effect and a pattern in --odds-ratio. Leave --odds-ratio out, to find the odds ratio for one"
                        + " unit of score."));
        return rules;
    }
}
