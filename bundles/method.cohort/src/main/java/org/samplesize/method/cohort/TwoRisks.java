package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.Context;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/**
 * A study of two risks, as the user stated it. Its test is the t test if it has clusters, a score test if it has a margin, and
 * otherwise a test of the 2x2 table.
 *
 * @param baseline the risk of the unexposed
 * @param effect the risk ratio
 * @param designEffect the factor that divides both sizes inside the formula, if one was given
 */
record TwoRisks(
        double baseline,
        Effect effect,
        TableFormula formula,
        Optional<RiskMargin> margin,
        Optional<ClusterComparison> clusters,
        Optional<Double> designEffect) {
    static final Layout LAYOUT = Layout.groupsOrClusters("exposed", "unexposed", Clustering.ICC.isGiven());

    private static final Parameter<Double> EXPOSED_RISK = Parameter.of(
                    "exposed-risk",
                    "Risk of the exposed",
                    EffectOptions.SHARE,
                    "In place of --risk-ratio: the chance of the outcome among the exposed.")
            .alsoCalled("p1")
            .assumed(Variation.ODDS);
    private static final Parameter<Double> DIFFERENCE = Parameter.of(
                    "risk-difference",
                    "Risk difference",
                    NumberType.probability(Bounds.between(-1, 1)),
                    "In place of --risk-ratio: the risk of the exposed less that of the unexposed.")
            .alsoCalled("rd")
            .assumed(Variation.AMOUNT);

    static final RatioOptions EFFECT = RatioOptions.of(
            EffectOptions.RISK_RATIO
                    .withHelp("The risk of the exposed over that of the unexposed; below 1 if exposure protects.")
                    .withHabit(Habit.renaming("p0", Risk.BASELINE))
                    .withHabit(Habit.explained(
                            "odds-ratio",
                            "Give the effect as --risk-ratio or --exposed-risk. For a cohort that is planned"
                                    + " by its odds ratio, use logistic.")),
            EXPOSED_RISK,
            DIFFERENCE);

    static TwoRisks read(Inputs inputs) {
        double baseline = inputs.get(Risk.BASELINE);
        Optional<Double> exposed = inputs.find(EXPOSED_RISK)
                .or(() -> inputs.find(DIFFERENCE).map(difference -> baseline + difference))
                .or(() -> EFFECT.read(inputs).map(ratio -> ratio * baseline));
        exposed.ifPresent(risk -> requirePossible(risk, EFFECT.given(inputs), baseline));
        Optional<RiskMargin> margin = RiskMargin.from(inputs);
        double nullRisk = margin.map(given -> given.exposedRisk(baseline)).orElse(baseline);
        boolean isDifference = inputs.isGiven(RiskMargin.NULL_DIFFERENCE);
        if (margin.isPresent()) {
            requirePossible(nullRisk, isDifference ? RiskMargin.NULL_DIFFERENCE : RiskMargin.NULL_RATIO, baseline);
        }
        Effect effect = EFFECT.effect(nullRisk / baseline, exposed.map(risk -> risk / baseline), inputs)
                .below(Math.min(1e6 * nullRisk, 1) / baseline);
        if (isDifference || inputs.isGiven(DIFFERENCE)) {
            effect = effect.phrased(
                    ratio -> "a risk difference of " + CohortFamily.points(RatioOptions.rounded(ratio - 1) * baseline));
        }
        return new TwoRisks(
                baseline,
                effect,
                inputs.find(TableFormula.OPTION).orElse(TableFormula.FLEISS),
                margin,
                Clustering.from(inputs)
                        .map(clustering -> new ClusterComparison(
                                clustering, subjects -> LAYOUT.subjectsPerCluster(inputs, subjects))),
                inputs.find(Clustering.DESIGN_EFFECT));
    }

    Result result(Inputs inputs, Context context) {
        PowerAnswer answer = analysis().answer(inputs, context);
        double exposedRisk = at(answer.effect()).p1();
        Result.Builder result = answer.report()
                .value("risk-ratio", "Risk ratio", Value.of(answer.effect()))
                .value("exposed-risk", "Risk of the exposed", Value.probability(RatioOptions.rounded(exposedRisk)));
        List<Sentence> paragraph = new ArrayList<>();
        String ofExposed = effect.assumed().isEmpty()
                ? ""
                : ", and " + Prose.statedPercent(RatioOptions.rounded(exposedRisk)) + " among the exposed";
        paragraph.add(Sentence.assumption("In this study of two groups, the risk of the outcome is taken to be "
                        + Prose.statedPercent(baseline) + " among the unexposed" + ofExposed + ".")
                .stating(Risk.BASELINE));
        paragraph.addAll(Clustering.designEffectSentences(inputs));
        designEffect.ifPresent(factor -> result.told("design-effect", "Design effect", Value.of(factor)));
        clusters.ifPresent(comparison -> {
            double factor = comparison.designEffect(comparison.subjectsEach().applyAsDouble((double)
                    answer.size().total()));
            result.value("design-effect", "Design effect", Value.of(factor));
            paragraph.add(Sentence.design("Each cluster is wholly exposed or wholly unexposed."));
            paragraph.add(comparison.clustering().sentence(factor));
        });
        paragraph.addAll(answer.paragraph(Stream.concat(
                        Stream.of(EFFECT.parameters()),
                        Stream.of(TableFormula.OPTION, RiskMargin.NULL_RATIO, RiskMargin.NULL_DIFFERENCE))
                .toArray(Parameter<?>[]::new)));
        if (margin.isPresent()) {
            paragraph.add(Sentence.source("The test and its formula are those of", CohortFamily.FARRINGTON_MANNING));
        } else if (clusters.isEmpty()) {
            paragraph.addAll(formula.source());
        }
        return result.statement(paragraph);
    }

    private PowerAnalysis analysis() {
        if (clusters.isPresent()) {
            return PowerAnalysis.of(LAYOUT, effect, "t test on the clusters' risks")
                    .formula((ratio, allocation) -> clusters.get().formula(at(ratio), allocation))
                    .formulaCalled("the noncentral t distribution")
                    .trials((ratio, size, test) -> clusters.get().trial(at(ratio), size, test))
                    .saferTest("more clusters");
        }
        double factor = designEffect.orElse(1.0);
        PowerAnalysis analysis = (margin.isPresent() ? ofMargin(margin.get()) : ofTable())
                .formula((ratio, allocation) -> inflated(signal(at(ratio), allocation), factor))
                .smallestCell((ratio, size) -> at(ratio).smallestCell(size) / factor);
        return designEffect.isEmpty()
                ? analysis
                : analysis.unchecked(Clustering.WHY_UNCHECKED).saferTest(CohortFamily.LARGER_STUDY);
    }

    private PowerAnalysis ofMargin(RiskMargin bound) {
        return PowerAnalysis.of(LAYOUT, effect, "score test")
                .exact((ratio, size, test) -> bound.sum(at(ratio), size, test))
                .trials((ratio, size, test) -> bound.trial(at(ratio), size, test))
                .saferTest(CohortFamily.LARGER_STUDY);
    }

    private PowerAnalysis ofTable() {
        PowerAnalysis analysis = PowerAnalysis.of(LAYOUT, effect, formula.testName())
                .exact((ratio, size, test) -> formula.sum(at(ratio), size, test))
                .trials((ratio, size, test) -> {
                    TwoProportions risks = at(ratio);
                    return new Trial(
                            formula.work(risks, size, test), random -> formula.rejects(risks.draw(size, random), test));
                });
        formula.describeTo(analysis);
        return analysis;
    }

    private Signal signal(TwoProportions risks, double allocation) {
        return margin.isPresent() ? margin.get().signal(risks, allocation) : formula.signal(risks, allocation);
    }

    /** The signal of a study whose every subject counts as 1 / factor of an independent one. */
    private static Signal inflated(Signal plain, double factor) {
        return new Signal(
                plain.effect(),
                plain.nullSd() * Math.sqrt(factor),
                plain.sd() * Math.sqrt(factor),
                plain.correction() * factor);
    }

    /** The two risks at a risk ratio. At the largest ratio, rounding could otherwise carry the first past 1. */
    private TwoProportions at(double ratio) {
        return TwoProportions.of(Math.min(1, ratio * baseline), baseline);
    }

    private static void requirePossible(double exposedRisk, Parameter<?> blamed, double baseline) {
        if (exposedRisk < 1e-12 * baseline || exposedRisk > 1 - 1e-12) {
            throw new InvalidInputException(
                    blamed,
                    blamed + " makes the risk of the exposed " + Prose.number(100 * exposedRisk)
                            + "%, which is not possible. With --baseline-risk " + Prose.exact(baseline)
                            + ", a risk ratio must be below " + Prose.number(1 / baseline)
                            + ", and a difference between " + Prose.number(-baseline) + " and "
                            + Prose.number(1 - baseline) + ".");
        }
    }
}
