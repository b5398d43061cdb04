package org.samplesize.method.matched;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.method.matched.analysis.MatchedAnalysis;

/** The tests and odds ratios of a finished matched study. */
@Component(property = SampleSizeMethod.NAME + "=matched-test")
public final class MatchedTestMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("matched-test")
            .family(MatchedFamily.NAME)
            .question("In data from a matched study, is the exposure associated with the disease, and how strongly?")
            .description(
                    "Gives the score, trend and homogeneity tests of conditional logistic regression, and odds ratios with"
                            + " intervals. Each set has one case and any number of controls. The exposure has up to "
                            + ExposureLevels.MOST
                            + " levels. Rows and sets that cannot be used are left out and reported.")
            .parameters(DataOptions.DATA, DataOptions.SET_COLUMN, DataOptions.CASE_COLUMN, DataOptions.EXPOSURE_COLUMN)
            .parameters(DataOptions.REFERENCE, DataOptions.ORDER, DataOptions.SCORES, DataOptions.LEVEL)
            .parameters(DataOptions.CASE_LABEL)
            .rules(Rule.required(DataOptions.DATA))
            .example("Three genotypes in sets of 1 case and 2 controls", "--data example:genotype.csv")
            .example("A trend with unequal steps", "--data example:apoptosis.csv --scores 0,1,3")
            .citation(MatchedFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StudyData data = new StudyData(inputs, context);
        MatchedAnalysis analysis =
                new MatchedAnalysis(data.sets(), data.levels().reference(), context::checkCancelled);
        return new AnalysisReport(data, analysis, inputs.get(DataOptions.LEVEL)).result();
    }
}
