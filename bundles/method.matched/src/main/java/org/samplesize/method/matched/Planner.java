package org.samplesize.method.matched;

import static org.samplesize.method.matched.PlanOptions.MOST_CONTROLS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.DetectableEffects;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.Solve;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.PlannedTest;
import org.samplesize.method.matched.power.Population;
import org.samplesize.method.matched.power.PowerFunction;

/** Finds whichever of sets, controls per set and odds ratio was left open. */
final class Planner {
    private final Inputs inputs;
    private final Context context;
    private final double[] shares;
    private final double[] scores;
    private final PlannedTest test;
    private final Formula formula;

    Planner(Inputs inputs, Context context) {
        this.inputs = inputs;
        this.context = context;
        List<Double> exposure = inputs.get(PlanOptions.EXPOSURE);
        shares = withReference(PlanOptions.referenceShare(exposure), exposure);
        scores = Family.array(PlanOptions.scores(inputs));
        boolean trend = inputs.get(PlanOptions.TEST) == TestKind.TREND;
        test = new PlannedTest(trend ? PlanOptions.scores(inputs) : List.of(), Significance.from(inputs));
        formula = inputs.get(PlanOptions.FORMULA);
    }

    Plan plan() {
        Optional<Long> sets = inputs.find(PlanOptions.SETS);
        OptionalDouble ratio =
                inputs.find(PlanOptions.RATIO).map(NumberOrWord::number).orElse(OptionalDouble.empty());
        if (PlanOptions.SOLVE.is(Solve.EFFECT).holds(inputs)) {
            return detectable(sets.orElseThrow(), (int) ratio.orElseThrow());
        }
        double[] oddsRatios = inputs.find(PlanOptions.ODDS_RATIO)
                .map(given -> withReference(1, given))
                .orElseGet(() -> alongScores(inputs.get(PlanOptions.SLOPE)));
        Population population = population(oddsRatios, (int) ratio.orElse(1));
        if (sets.isPresent() && ratio.isPresent()) {
            return plan(population, sets.get(), List.of());
        }
        requireEffect(population, oddsRatios);
        if (sets.isPresent()) {
            return fewestControls(oddsRatios, sets.get());
        }
        return ratio.isPresent()
                ? plan(population, setsFor(population).orElseThrow(this::pastLimit), List.of())
                : cheapest(oddsRatios);
    }

    /** Every M is tried: rounding up makes the cost ragged, and one M takes little time. */
    private Plan cheapest(double[] oddsRatios) {
        Costs costs = Costs.from(inputs);
        List<Plan.Alternative> alternatives = new ArrayList<>();
        for (int m = 1; m <= MOST_CONTROLS; m++) {
            int controls = m;
            setsFor(population(oddsRatios, controls))
                    .ifPresent(sets ->
                            alternatives.add(new Plan.Alternative(controls, sets, sets * costs.of(1, controls))));
        }
        Plan.Alternative best = alternatives.stream()
                .min(Comparator.comparingDouble(Plan.Alternative::cost))
                .orElseThrow(this::pastLimit);
        return plan(population(oddsRatios, best.controls()), best.sets(), alternatives);
    }

    private Plan fewestControls(double[] oddsRatios, long sets) {
        Optional<LastingSize> found = SizeSearch.between(1, MOST_CONTROLS)
                .startingAt(1)
                .settledFrom(MOST_CONTROLS)
                .lasting(controls -> formula.power(population(oddsRatios, (int) controls), test)
                                .at(sets)
                        / inputs.get(Options.POWER));
        if (found.isPresent()) {
            return plan(population(oddsRatios, (int) found.get().size()), sets, List.of())
                    .despite(found.get().smaller());
        }
        Population most = population(oddsRatios, MOST_CONTROLS);
        throw new UnattainableException(
                "With " + Prose.count(sets, "set") + ", even " + MOST_CONTROLS + " controls in each give only "
                        + Prose.percent(formula.power(most, test).at(sets)) + " power. Raise --sets to at least "
                        + Prose.whole(setsFor(most).orElseThrow(this::pastLimit)) + ", or lower --power.");
    }

    private Plan detectable(long sets, int controls) {
        EffectPattern pattern = EffectPattern.of(inputs);
        DetectableEffects found = DetectableEffects.scan(
                ratio -> formula.power(population(pattern.oddsRatios(ratio), controls), test)
                        .at(sets),
                inputs.get(Options.POWER));
        Population population = population(pattern.oddsRatios(found.either().orElse(1)), controls);
        return new Plan(
                population, test, formula, sets, Optional.of(pattern.reported(found)), List.of(), OptionalLong.empty());
    }

    private void requireEffect(Population population, double[] oddsRatios) {
        if (Arrays.stream(oddsRatios).allMatch(ratio -> ratio == 1)) {
            throw new UnattainableException(
                    "With every odds ratio at 1 there is no effect to detect, so no study is large enough. Give "
                            + (inputs.isGiven(PlanOptions.SLOPE)
                                    ? "a --slope other than 0."
                                    : "an --odds-ratio other than 1."));
        }
        if (test.isTrend() && !Formula.hasEffect(population, test)) {
            throw new UnattainableException(
                    "These odds ratios have no trend along the scores: cases and controls have the same mean"
                            + " score, so no study is large enough. Use --test score, or other --scores.");
        }
    }

    private UnattainableException pastLimit() {
        return new UnattainableException("Even " + Prose.whole(PowerFunction.LIMIT) + " sets do not reach "
                + Prose.exactPercent(inputs.get(Options.POWER))
                + " power. The effect is too small or the exposure too rare:"
                + " check --exposure and the odds ratios.");
    }

    private OptionalLong setsFor(Population population) {
        return formula.power(population, test).setsFor(inputs.get(Options.POWER));
    }

    private Plan plan(Population population, long sets, List<Plan.Alternative> alternatives) {
        return new Plan(population, test, formula, sets, Optional.empty(), alternatives, OptionalLong.empty());
    }

    private Population population(double[] oddsRatios, int controls) {
        context.checkCancelled();
        return new Population(
                shares,
                oddsRatios,
                controls,
                inputs.find(PlanOptions.CORRELATION).orElse(0.0));
    }

    private double[] alongScores(double slope) {
        return Arrays.stream(scores)
                .map(score -> Math.exp(slope * (score - scores[0])))
                .toArray();
    }

    private static double[] withReference(double reference, List<Double> others) {
        return DoubleStream.concat(DoubleStream.of(reference), Arrays.stream(Family.array(others)))
                .toArray();
    }
}
