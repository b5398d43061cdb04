package org.samplesize.method.matched;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.Context;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.data.ColumnTerms;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.method.matched.analysis.CovariateModel;

/** The analysis of a matched study whose exposure is a measurement. */
record MeasuredReport(StudyData data, double confidence, Context context) {

    Result result() {
        DataColumn exposure = data.columns().exposure();
        int[] rows = data.rows();
        ColumnTerms terms = new ColumnTerms(exposure, rows, DataOptions.EXPOSURE_COLUMN);
        double[] values = terms.asOneTerm()
                .orElseThrow(() -> new InvalidInputException(
                        DataOptions.EXPOSURE_TYPE,
                        "--exposure-type continuous needs numbers, but " + exposure.name()
                                + " holds words or categories. Leave the option out."));
        Covariates covariates = new Covariates(data, 1, context);
        CovariateModel.WithExposure model =
                covariates.regression().with(List.of(data.membership().within(i -> values[i])));
        AnalysisReport tests = new AnalysisReport(
                data, data.membership().discordant(i -> values[i]), model.scoreTest(), model.likelihoodRatioTest());
        covariates.requireInformative(model, tests.discordantSets());

        Estimates estimates = Estimates.finiteOnly(confidence);

        double unit = readableUnit(model.exposure(0));
        LogOddsRatio perUnit = model.exposure(0).times(unit);
        String amount = unit == 1 ? "one unit" : Prose.exact(unit) + " units";
        String headline = "Odds ratio (" + estimates.interval() + ") " + estimates.words(perUnit) + " for " + amount
                + " of " + exposure.name();
        Result.Builder result = tests.start(Optional.of(headline), Optional.empty(), Optional.empty())
                .section("Estimate");
        estimates.addSlope(result, "", exposure.name(), model.exposure(0));
        if (unit != 1) {
            result.value("rescaled-odds-ratio", "Odds ratio for " + amount, Value.of(Math.exp(perUnit.log())));
        }
        AnalysisReport.addExactP(result, Optional.empty());
        result.detail("mantel-haenszel", "Mantel-Haenszel odds ratios", Value.none());
        covariates.report(result, model, estimates);
        tests.warnOfFewSets(result);
        result.notes(terms.remarks());
        Arrays.sort(rows);
        List<Note> doubts = Stream.of(
                        UnknownCodes.among(data.columns().table(), exposure, rows),
                        TrendInformation.dominating(data, data.columns().exposure(), values, StatUtils.mean(values)))
                .flatMap(Optional::stream)
                .map(doubtful -> new Note(doubtful.warning(), /* warning= */ true))
                .toList();
        Sentence estimate = Sentence.answer(
                        "For " + amount + " of " + exposure.name() + ", the conditional maximum-likelihood odds ratio ("
                                + estimates.interval() + ") was " + estimates.words(perUnit) + ".")
                .stating(DataOptions.EXPOSURE_COLUMN, DataOptions.EXPOSURE_TYPE, DataOptions.LEVEL);
        return tests.finish(result, doubts, Optional.of(estimate), List.of());
    }

    /**
     * The number of units for which to quote the odds ratio. It is 1, unless the interval would then print as 1 to 1 or run
     * past millions, and then it is a power of ten.
     */
    private static double readableUnit(LogOddsRatio slope) {
        double extent = Math.abs(slope.log()) + 2 * slope.standardError();
        boolean isAwkward = extent < 0.01 || extent > 15;
        return isAwkward ? Math.pow(10, -Math.rint(Math.log10(extent))) : 1;
    }
}
