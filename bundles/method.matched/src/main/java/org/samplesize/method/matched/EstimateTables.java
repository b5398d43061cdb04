package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Normal;
import org.samplesize.method.matched.analysis.Composition;
import org.samplesize.method.matched.analysis.LogOddsRatio;
import org.samplesize.method.matched.analysis.MatchedAnalysis;
import org.samplesize.method.matched.analysis.MatchedSets;

/** The odds ratios of a matched study, and the counts behind them. */
final class EstimateTables {
    private static final int MOST_COMPOSITIONS = 100;

    private final MatchedSets sets;
    private final ExposureLevels levels;
    private final MatchedAnalysis analysis;
    private final String confidence;
    private final double z;

    EstimateTables(StudyData data, MatchedAnalysis analysis, double confidence) {
        this.sets = data.sets();
        this.levels = data.levels();
        this.analysis = analysis;
        this.confidence = Prose.exactPercent(confidence);
        z = -Normal.quantile((1 - confidence) / 2);
    }

    void addTo(Result.Builder result, Optional<double[]> scores) {
        result.told("reference", "Reference level", Value.of(levels.name(levels.reference())))
                .told(
                        "levels",
                        "Other levels",
                        new Value.Sequence(levels.others().stream()
                                .map(level -> Value.of(levels.name(level)))
                                .toList()));
        addEstimates(result, "odds-ratios", "Conditional maximum-likelihood", analysis::oddsRatio);
        addEstimates(result, "mantel-haenszel", "Sinha and Mukherjee's Mantel-Haenszel", analysis::mantelHaenszel);
        scores.ifPresent(known -> addSlope(result, analysis.slope(known)));
        result.table(counts(scores));
        if (!sets.discordant().isEmpty()) {
            addCompositions(result);
        }
    }

    /** A sentence for a report, with its leading space. */
    String sentence() {
        List<String> each = levels.others().stream()
                .map(level -> words(analysis.oddsRatio(level)) + " for level " + levels.name(level))
                .toList();
        return " Against level " + levels.name(levels.reference()) + ", the conditional maximum-likelihood odds ratio ("
                + confidence + " confidence interval) was " + Prose.all(each) + ".";
    }

    private void addEstimates(Result.Builder result, String key, String name, IntFunction<LogOddsRatio> estimator) {
        List<List<Value>> rows = new ArrayList<>();
        List<String> unbounded = new ArrayList<>();
        for (int level : levels.others()) {
            LogOddsRatio estimate = estimator.apply(level);
            rows.add(
                    List.of(Value.of(levels.name(level)), value(estimate, 0), value(estimate, -z), value(estimate, z)));
            if (!estimate.isFinite()) {
                unbounded.add(words(estimate) + " for level " + levels.name(level));
            }
        }
        result.told(
                        key,
                        name + " odds ratios",
                        new Value.Sequence(rows.stream().map(row -> row.get(1)).toList()))
                .table(new Table(
                        key,
                        name + " odds ratios against level " + levels.name(levels.reference()),
                        List.of(
                                new Table.Column("level", "Level"),
                                new Table.Column("odds-ratio", "Odds ratio"),
                                new Table.Column("lower", "Lower " + confidence),
                                new Table.Column("upper", "Upper " + confidence)),
                        rows));
        if (!unbounded.isEmpty() && !sets.discordant().isEmpty()) {
            result.warning(name + " odds ratio: " + Prose.all(unbounded)
                    + ". A finite estimate and its interval need discordant sets"
                    + " that point both ways. The score test does not; merging levels may give an estimate.");
        }
    }

    private void addSlope(Result.Builder result, LogOddsRatio slope) {
        if (levels.count() == 2) {
            return;
        }
        result.section("Trend")
                .value("trend-odds-ratio", "Odds ratio for one unit of score", value(slope, 0))
                .value("trend-lower", "Lower " + confidence + " limit", value(slope, -z))
                .value("trend-upper", "Upper " + confidence + " limit", value(slope, z));
        if (Double.isInfinite(slope.log())) {
            result.warning(
                    "The odds ratio for one unit of score is " + words(slope) + ": all discordant sets point one way.");
        } else if (slope.isFinite() && slope.oddsRatio(z).isEmpty()) {
            result.note(
                    "The odds ratio for a whole unit of score is too large to show. Give --scores in a smaller unit.");
        }
    }

    private Table counts(Optional<double[]> scores) {
        List<List<Value>> rows = IntStream.range(0, levels.count())
                .mapToObj(level -> List.of(
                        Value.of(levels.name(level)),
                        Value.of(sets.cases(level)),
                        Value.of(sets.controls(level)),
                        scores.map(known -> Value.of(known[level])).orElse(Value.none())))
                .toList();
        return new Table(
                "levels",
                "Subjects analysed",
                List.of(
                        new Table.Column("level", "Level"),
                        new Table.Column("cases", "Cases"),
                        new Table.Column("controls", "Controls"),
                        new Table.Column("score", "Score")),
                rows);
    }

    private void addCompositions(Result.Builder result) {
        List<List<Value>> rows = sets.discordant().stream()
                .sorted(Comparator.comparingLong(Composition::sets).reversed())
                .limit(MOST_COMPOSITIONS)
                .map(alike -> List.of(byLevel(alike::members), Value.of(alike.sets()), byLevel(alike::cases)))
                .toList();
        String names = IntStream.range(0, levels.count()).mapToObj(levels::name).collect(Collectors.joining(", "));
        result.table(new Table(
                "discordant-sets",
                "Discordant sets, by level (" + names + ")",
                List.of(
                        new Table.Column("members", "Members at each level"),
                        new Table.Column("sets", "Such sets"),
                        new Table.Column("cases", "Their cases at each level")),
                rows));
        if (sets.discordant().size() > MOST_COMPOSITIONS) {
            result.note("The table of discordant sets shows the commonest " + MOST_COMPOSITIONS + " of "
                    + Prose.whole(sets.discordant().size()) + " kinds. The tests and estimates use all.");
        }
    }

    private Value byLevel(IntToLongFunction count) {
        return new Value.Sequence(IntStream.range(0, levels.count())
                .mapToObj(level -> Value.of(count.applyAsLong(level)))
                .toList());
    }

    private String words(LogOddsRatio estimate) {
        if (estimate.isFinite()) {
            return value(estimate, 0).text() + " (" + value(estimate, -z).text() + " to "
                    + value(estimate, z).text() + ")";
        }
        if (Double.isNaN(estimate.log())) {
            return "not determined";
        }
        return estimate.log() > 0 ? "infinite" : "zero";
    }

    private static Value value(LogOddsRatio estimate, double standardErrors) {
        OptionalDouble ratio = estimate.oddsRatio(standardErrors);
        return ratio.isPresent() ? Value.of(ratio.getAsDouble()) : Value.none();
    }
}
