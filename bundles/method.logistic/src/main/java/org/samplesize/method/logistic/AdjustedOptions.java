package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;

/** The rules between the options of {@code adjusted}, whose population is either described or taken from a pilot. */
final class AdjustedOptions {
    private AdjustedOptions() {}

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
        rules.addAll(LevelOptions.rules());
        rules.add(DesignOptions.caseExposureRule());
        rules.addAll(DesignOptions.rules(isDescribed));
        rules.addAll(ConfounderOptions.rules(isDescribed));
        rules.addAll(ErrorOptions.rules());
        return rules;
    }
}
