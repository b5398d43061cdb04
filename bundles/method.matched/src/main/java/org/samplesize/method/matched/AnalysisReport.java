package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.power.ChiSquare;

/** What every analysis of a matched study reports: its data and its tests. */
record AnalysisReport(
        StudyData data, long discordantSets, Optional<ChiSquare> score, Optional<ChiSquare> likelihoodRatio) {

    private static final int FEW_DISCORDANT = 20;

    /** Starts the result. Its headline opens with {@code estimate}, if there is one, and goes on to the test. */
    Result.Builder start(Optional<String> estimate, Optional<ChiSquare> trend, Optional<ChiSquare> homogeneity) {
        SetMembership membership = data.membership();
        Result.Builder result =
                Result.headline(estimate.map(words -> words + ". ").orElse("") + headline());
        result.main("sets", "Sets")
                .main("odds-ratios", "Odds ratios")
                .main("odds-ratio", "Odds ratio")
                .main("lower", "Lower limit")
                .main("upper", "Upper limit")
                .answer("p-value", "p-value")
                .mainTable("odds-ratios");
        if (trend.isPresent()) {
            result.main("trend-p-value", "p for trend");
        }
        result.section("Data")
                .value("sets", "Sets analysed", Value.of(membership.sets()))
                .value("discordant-sets", "Discordant sets, which alone inform the tests", Value.of(discordantSets))
                .value("subjects", "Subjects analysed", Value.of(membership.subjects()))
                .value("sets-left-out", "Sets left out", Value.of(data.setsLeftOut()))
                .value("rows-left-out", "Rows left out", Value.of(data.rowsLeftOut()));
        List<ReportedChiSquare> rows = List.of(
                new ReportedChiSquare("score", "Any association (score)", score),
                new ReportedChiSquare("likelihood-ratio", "Any association (likelihood ratio)", likelihoodRatio),
                new ReportedChiSquare("trend", "Trend along the scores", trend),
                new ReportedChiSquare("homogeneity", "Unequal odds ratios (homogeneity)", homogeneity));
        rows.forEach(row -> row.addTo(result));
        List<ReportedChiSquare> possible =
                rows.stream().filter(row -> row.test().isPresent()).toList();
        if (!possible.isEmpty()) {
            result.table(Table.of("tests", "Tests", possible)
                    .column("test", "Looks for", row -> Value.of(row.label()))
                    .column("statistic", "Chi-square", ReportedChiSquare::statistic)
                    .column("df", "df", ReportedChiSquare::df)
                    .column("p-value", "p-value", ReportedChiSquare::pValue)
                    .build());
        }
        return result;
    }

    /**
     * Warns if there is too little information for large-sample tests. A set counts as many pairs as it has cases, or
     * controls if they are fewer.
     */
    void warnOfFewSets(Result.Builder result) {
        SetMembership membership = data.membership();
        long pairs = IntStream.range(0, membership.sets())
                .map(set -> Math.min(membership.cases(set), membership.size(set) - membership.cases(set)))
                .sum();
        if (discordantSets == 0) {
            result.warning("In every set all members have the same exposure, so the data say nothing of its effect.");
        } else if (discordantSets * pairs < (long) FEW_DISCORDANT * membership.sets()) {
            result.warning("With fewer than " + FEW_DISCORDANT + " discordant sets"
                    + (membership.hasOneCaseEach() ? "" : ", or their equal in pairs")
                    + ", the p-values and intervals are rough.");
        }
    }

    /** Finishes the result. The paragraph gives any estimate before the main test, and the other findings after it. */
    Result finish(Result.Builder result, List<Note> onExposure, Optional<Sentence> estimate, List<Sentence> findings) {
        data.leftOut().forEach(what -> result.warning("Left out " + what + "."));
        List<Sentence> sentences = describeData();
        estimate.ifPresent(sentences::add);
        if (score.isPresent()) {
            sentences.add(
                    Sentence.answer("The conditional score test of no association gave " + words(score.get()) + "."));
        } else if (likelihoodRatio.isPresent()) {
            sentences.add(Sentence.answer(
                    "The likelihood-ratio test of no association gave " + words(likelihoodRatio.get()) + "."));
        }
        sentences.addAll(findings);
        return result.notes(onExposure).notes(data.columns().remarks()).statement(sentences);
    }

    private String headline() {
        if (score.isPresent()) {
            return "Score test of no association: " + words(score.get());
        } else if (likelihoodRatio.isPresent()) {
            return "Likelihood-ratio test of no association: " + words(likelihoodRatio.get());
        }
        return "No test is possible: no set is discordant";
    }

    private List<Sentence> describeData() {
        SetMembership membership = data.membership();
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.design("The analysis covers " + Prose.count(membership.sets(), "matched set") + " of "
                        + range(membership::cases, "case") + " and "
                        + range(set -> membership.size(set) - membership.cases(set), "control") + ", "
                        + Prose.whole(discordantSets) + " of them discordant in exposure.")
                .stating(DataOptions.CASES_PER_SET));
        sentences.addAll(data.columns().sentences());
        if (data.rowsLeftOut() > 0) {
            sentences.add(Sentence.design(
                    "Missing values and incomplete sets excluded " + Prose.count(data.rowsLeftOut(), "subject") + "."));
        }
        List<String> covariates =
                data.columns().covariates().stream().map(DataColumn::name).toList();
        if (!covariates.isEmpty()) {
            sentences.add(Sentence.design("Tests and odds ratios are adjusted for " + Prose.all(covariates) + ".")
                    .stating(FileOptions.ADJUST_FOR));
        }
        return sentences;
    }

    /** Adds {@code exact-p}. Where there is no exact test, it keeps its key for programs and is not shown to readers. */
    static void addExactP(Result.Builder result, Optional<Double> pValue) {
        if (pValue.isPresent()) {
            result.section("Exact conditional test")
                    .value("exact-p", "Two-sided p-value", Value.of(pValue.get(), Prose.pValue(pValue.get())));
        } else {
            result.detail("exact-p", "Exact p-value", Value.none());
        }
    }

    static String words(ChiSquare test) {
        return "chi-square " + Prose.number(test.statistic()) + " on " + test.df() + " df, " + pWords(test.pValue());
    }

    /** "p = 0.03", or "p < 0.0001". */
    static String pWords(double pValue) {
        String p = Prose.pValue(pValue);
        return "p " + (p.startsWith("<") ? p : "= " + p);
    }

    private String range(IntUnaryOperator count, String noun) {
        IntSummaryStatistics counts =
                IntStream.range(0, data.membership().sets()).map(count).summaryStatistics();
        return (counts.getMin() == counts.getMax() ? "" : Prose.whole(counts.getMin()) + " to ")
                + Prose.count(counts.getMax(), noun);
    }

    /** One test as the result shows it. Its values are none if the data do not allow the test. */
    private record ReportedChiSquare(String key, String label, Optional<ChiSquare> test) {
        Value statistic() {
            return test.map(found -> Value.of(found.statistic())).orElse(Value.none());
        }

        Value df() {
            return test.map(found -> Value.of(found.df())).orElse(Value.none());
        }

        Value pValue() {
            return test.map(found -> Value.of(found.pValue(), Prose.pValue(found.pValue())))
                    .orElse(Value.none());
        }

        void addTo(Result.Builder result) {
            String prefix = key.equals("score") ? "" : key + "-";
            result.told(key, label, statistic())
                    .told(prefix + "df", label + ", df", df())
                    .told(prefix + "p-value", label + ", p-value", pValue());
        }
    }
}
