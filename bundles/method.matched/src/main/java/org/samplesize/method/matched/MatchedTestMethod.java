package org.samplesize.method.matched;

import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.data.FileOptions;

/** The tests and odds ratios of a finished matched study. */
@Component(property = SampleSizeMethod.NAME + "=matched-test")
public final class MatchedTestMethod implements SampleSizeMethod {

    private static final Declaration DECLARATION = Declaration.named("matched-test")
            .title("Analysis of matched data")
            .serves(Purpose.MATCHED, Purpose.ANALYSE)
            .essentials("data", "set-column", "case-column", "exposure-column", "exposure-type", "adjust-for")
            .searchWords("McNemar", "clogit", "conditional logistic regression", "Mantel-Haenszel", "paired data")
            .related("matched")
            .family(MatchedFamily.NAME)
            .question("In data from a matched study, is the exposure associated with the disease, and how strongly?")
            .description(
                    "Gives the tests of conditional logistic regression, and odds ratios with intervals, by the exact likelihood."
                            + " The exposure has up to " + ExposureLevels.MOST
                            + " levels, or is measured, and may be adjusted for covariates."
                            + " Rows and sets that cannot be used are left out and reported.")
            .parameters(DataOptions.DATA, DataOptions.SET_COLUMN, DataOptions.CASE_COLUMN, DataOptions.EXPOSURE_COLUMN)
            .parameters(DataOptions.EXPOSURE_TYPE, FileOptions.ADJUST_FOR, FileOptions.CATEGORICAL)
            .parameters(FileOptions.COUNT_COLUMN, DataOptions.CASES_PER_SET)
            .parameters(
                    DataOptions.REFERENCE,
                    DataOptions.ORDER,
                    DataOptions.SCORES,
                    DataOptions.LEVEL,
                    DataOptions.CASE_LABEL)
            .rules(Rule.required(DataOptions.DATA))
            .rules(Stream.of(DataOptions.REFERENCE, DataOptions.ORDER, DataOptions.SCORES)
                    .map(option -> Rule.onlyWhen(option, DataOptions.HAS_LEVELS))
                    .toList())
            .example("Three genotypes in sets of 1 case and 2 controls", "--data example:genotype.csv")
            .example("A trend with unequal steps", "--data example:apoptosis.csv --scores 0,1,3")
            .example(
                    "A measurement, adjusted for two covariates",
                    "--data example:nested.csv --exposure-column marker --exposure-type continuous --adjust-for bmi,smoking")
            .citation(MatchedFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StudyColumns columns = StudyColumns.from(inputs);
        double confidence = inputs.get(DataOptions.LEVEL);
        if (!DataOptions.HAS_LEVELS.holds(inputs)) {
            return new MeasuredReport(new StudyData(columns, inputs, context), confidence, context).result();
        }
        ExposureLevels levels = new ExposureLevels(columns.table(), columns.exposure(), inputs);
        return new LevelsReport(new StudyData(columns, inputs, context), levels, confidence, context).result();
    }
}
