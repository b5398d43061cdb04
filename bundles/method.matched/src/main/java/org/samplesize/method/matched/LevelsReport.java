package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.Context;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.method.matched.analysis.AdjustedLevels;
import org.samplesize.method.matched.analysis.ExactConditionalTest;
import org.samplesize.method.matched.analysis.LevelAnalysis;

/** The analysis of a matched study whose exposure has levels. */
final class LevelsReport {
    /** With more odds ratios than this, the headline leaves them to the table. */
    private static final int MOST_IN_HEADLINE = 4;

    private final StudyData data;
    private final ExposureLevels levels;
    private final int[] levelOf;
    private final Estimates estimates;
    private final Optional<double[]> scores;
    private final Context context;
    private final long discordantSets;
    /** Whether each set has one case and there are no covariates, so that the sets' compositions are all that matters. */
    private final boolean isPlain;

    LevelsReport(StudyData data, ExposureLevels levels, double confidence, Context context) {
        this.data = data;
        this.levels = levels;
        this.context = context;
        isPlain = data.columns().covariates().isEmpty() && !data.allowsSeveralCases();
        levelOf = Arrays.stream(data.rows()).map(levels::of).toArray();
        estimates = isPlain ? Estimates.showingZero(confidence) : Estimates.finiteOnly(confidence);
        scores = levels.scores().map(MatchedFamily::array);
        discordantSets = data.membership().discordant(i -> levelOf[i]);
    }

    Result result() {
        if (isPlain) {
            PlainTables plain = new PlainTables(data.membership(), levelOf, levels, context);
            return report(
                    plain.analysis(),
                    result -> addEstimates(
                            result,
                            "mantel-haenszel",
                            "Sinha and Mukherjee's Mantel-Haenszel",
                            plain.analysis()::mantelHaenszel),
                    plain::addTo,
                    List.of(Sentence.source("The score test is that of", MatchedFamily.PAPER)));
        }
        Covariates covariates = new Covariates(data, levels.count() - 1, context);
        AdjustedLevels analysis =
                new AdjustedLevels(covariates.regression(), levelOf, levels.count(), levels.reference());
        covariates.requireInformative(analysis.model(), discordantSets);
        return report(
                analysis,
                result -> covariates.report(
                        result.detail("mantel-haenszel", "Mantel-Haenszel odds ratios", Value.none()),
                        analysis.model(),
                        estimates),
                result -> {},
                List.of());
    }

    /**
     * Builds the result that both kinds of analysis share.
     *
     * @param otherEstimates adds what follows the conditional odds ratios
     * @param otherCounts adds what follows the table of subjects
     */
    private Result report(
            LevelAnalysis analysis,
            Consumer<Result.Builder> otherEstimates,
            Consumer<Result.Builder> otherCounts,
            List<Sentence> references) {
        AnalysisReport tests =
                new AnalysisReport(data, discordantSets, analysis.scoreTest(), analysis.likelihoodRatioTest());
        Optional<ChiSquare> trend = scores.flatMap(analysis::trendTest);
        Optional<ChiSquare> homogeneity = analysis.homogeneityTest();
        Map<Integer, LogOddsRatio> oddsRatios =
                levels.others().stream().collect(Collectors.toMap(level -> level, analysis::oddsRatio));
        Result.Builder result = tests.start(headline(oddsRatios), trend, homogeneity)
                .told("reference", "Reference level", Value.of(levels.name(levels.reference())))
                .told(
                        "levels",
                        "Other levels",
                        new Value.Sequence(names().stream().map(Value::of).toList()));

        addEstimates(
                result,
                "odds-ratios",
                "Conditional maximum-likelihood",
                level -> Objects.requireNonNull(oddsRatios.get(level)));
        otherEstimates.accept(result);
        Optional<Double> exactP = exactP();
        AnalysisReport.addExactP(result, exactP);
        if (hasSlope()) {
            estimates.addSlope(result.section("Trend"), "trend-", "score", analysis.slope(scores.orElseThrow()));
        }
        result.table(counts());
        tests.warnOfFewSets(result);
        tests.score().ifPresent(score -> addCautions(result, score, trend.isPresent(), homogeneity.isPresent()));
        otherCounts.accept(result);

        List<Sentence> findings = new ArrayList<>();
        if (exactP.isPresent() && discordantSets > 0) {
            findings.add(Sentence.answer(
                    "The two-sided exact conditional test gave " + AnalysisReport.pWords(exactP.get()) + "."));
        }
        if (hasSlope() && trend.isPresent()) {
            findings.add(trendSentence(trend.get()));
        }
        findings.addAll(references);
        Sentence estimate = Sentence.answer("Against level " + levels.name(levels.reference())
                        + ", the conditional maximum-likelihood odds ratio (" + estimates.interval() + ") was "
                        + eachLevel(oddsRatios) + ".")
                .stating(DataOptions.EXPOSURE_TYPE, DataOptions.REFERENCE, DataOptions.LEVEL);
        return tests.finish(result, doubts(), discordantSets > 0 ? Optional.of(estimate) : Optional.empty(), findings);
    }

    private Optional<String> headline(Map<Integer, LogOddsRatio> oddsRatios) {
        if (discordantSets == 0 || oddsRatios.size() > MOST_IN_HEADLINE) {
            return Optional.empty();
        }
        return Optional.of("Odds ratio (" + estimates.interval() + ") " + eachLevel(oddsRatios) + ", against level "
                + levels.name(levels.reference()));
    }

    private String eachLevel(Map<Integer, LogOddsRatio> oddsRatios) {
        return Prose.all(levels.others().stream()
                .map(level -> estimates.words(Objects.requireNonNull(oddsRatios.get(level))) + " for level "
                        + levels.name(level))
                .toList());
    }

    /**
     * The exact test is for two levels and no covariates. Its two-sided p-value is the same whichever level counts as
     * exposed.
     */
    private Optional<Double> exactP() {
        if (levels.count() > 2 || !data.columns().covariates().isEmpty()) {
            return Optional.empty();
        }
        return ExactConditionalTest.pValue(data.membership(), subject -> levelOf[subject] == 1);
    }

    /** Whether a slope along the scores tells more than the levels' own odds ratios, which with two levels it does not. */
    private boolean hasSlope() {
        return scores.isPresent() && levels.count() > 2;
    }

    private Sentence trendSentence(ChiSquare trend) {
        if (!levels.hasStatedScores()) {
            return Sentence.answer("The test for trend gave " + AnalysisReport.words(trend) + ".");
        }
        List<String> steps =
                Arrays.stream(scores.orElseThrow()).mapToObj(Prose::exact).toList();
        List<String> names =
                IntStream.range(0, levels.count()).mapToObj(levels::name).toList();
        return Sentence.answer("The test for trend, with scores " + Prose.all(steps) + " for levels " + Prose.all(names)
                        + ", gave " + AnalysisReport.words(trend) + ".")
                .stating(DataOptions.SCORES, DataOptions.ORDER);
    }

    private void addEstimates(Result.Builder result, String key, String name, IntFunction<LogOddsRatio> byLevel) {
        estimates.add(
                result,
                new Estimates.Heading(
                        key, name + " odds ratios against level " + levels.name(levels.reference()), "level"),
                names(),
                i -> byLevel.apply(levels.others().get(i)));
        List<String> unbounded = levels.others().stream()
                .filter(level -> !byLevel.apply(level).isFinite())
                .map(level -> estimates.words(byLevel.apply(level)) + " for level " + levels.name(level))
                .toList();
        if (!unbounded.isEmpty() && discordantSets > 0) {
            result.warning(name + " odds ratio: " + Prose.all(unbounded)
                    + ". A finite estimate and its interval need discordant sets"
                    + " that point both ways. The score test does not; merging levels may give an estimate.");
        }
    }

    private void addCautions(Result.Builder result, ChiSquare score, boolean hasTrend, boolean hasHomogeneity) {
        if (scores.isEmpty()) {
            result.warning("There is no trend test. " + levels.unordered());
        } else if (!hasTrend) {
            result.note("There is no trend test: in no set do the members' scores differ.");
        }
        if (score.df() < levels.count() - 1) {
            result.note(
                    "Discordant sets do not link all levels, so the tests have fewer degrees of freedom than usual.");
        }
        if (!hasHomogeneity && levels.count() > 2) {
            result.note("There is no test of homogeneity: it needs a finite common odds ratio, and two linked levels"
                    + " besides the reference.");
        }
    }

    private List<Note> doubts() {
        List<Note> doubts = new ArrayList<>();
        if (hasSlope()) {
            double[] byLevel = scores.orElseThrow();
            double[] bySubject =
                    Arrays.stream(levelOf).mapToDouble(level -> byLevel[level]).toArray();
            TrendInformation.dominating(data, data.columns().exposure(), bySubject, byLevel[levels.commonest()])
                    .ifPresent(rows -> doubts.add(new Note(rows.warning(), /* warning= */ true)));
        }
        doubts.addAll(levels.remarks());
        return doubts;
    }

    private Table counts() {
        long[] cases = new long[levels.count()];
        long[] controls = new long[levels.count()];
        for (int i = 0; i < levelOf.length; i++) {
            (data.membership().isCase(i) ? cases : controls)[levelOf[i]]++;
        }
        return Table.ofRows("levels", "Subjects analysed", levels.count())
                .column("level", "Level", level -> Value.of(levels.name(level)))
                .column("cases", "Cases", level -> Value.of(cases[level]))
                .column("controls", "Controls", level -> Value.of(controls[level]))
                .column(
                        "score",
                        "Score",
                        level -> scores.map(known -> Value.of(known[level])).orElse(Value.none()))
                .build();
    }

    private List<String> names() {
        return levels.others().stream().map(levels::name).toList();
    }
}
