package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.PowerCurve;
import org.samplesize.core.design.Solve;

/** The charts around a plan. Sizes on them come from the formula, before rounding. */
record PlanCurves(Plan plan) {
    private static final String ODDS_RATIO = "Odds ratio";
    private static final Curve.Axis SUBJECTS = Curve.Axis.linear("Subjects in all");

    void addTo(Result.Builder result) {
        result.curve(powerAgainstSize());
        result.curve(powerAgainstOddsRatio());
        // With the size given there is no target, and the charts of size keep the power that it achieves.
        double power = plan.inputs().find(Options.POWER).orElseGet(plan::power);
        if (plan.oddsRatio() == 1 || power <= plan.formula().significance().alpha() || power >= 1) {
            return;
        }
        double ratio = plan.size().ratio();
        sizeCurve(
                        "odds-ratios",
                        ODDS_RATIO,
                        plan.oddsRatio(),
                        oddsRatios(plan.oddsRatio(), 10),
                        oddsRatio -> plan.formula().subjects(oddsRatio, ratio, power))
                .ifPresent(result::curve);
        // An optimal ratio brings its own chart.
        if (plan.size() instanceof Size.Groups
                && !CaseControlOptions.RATIO.is(NumberOrWord.WORD).holds(plan.inputs())) {
            DoubleStream ratios = IntStream.rangeClosed(-8, 12).mapToDouble(j -> Math.pow(2, j / 4.0));
            sizeCurve(
                            "ratios",
                            "Controls per case",
                            ratio,
                            ratios,
                            other -> plan.formula().subjects(plan.oddsRatio(), other, power))
                    .ifPresent(result::curve);
        }
    }

    private Curve powerAgainstSize() {
        PowerFormula formula = plan.formula();
        double oddsRatio = plan.oddsRatio();
        double ratio = plan.size().ratio();
        if (!(plan.size() instanceof Size.Groups groups)) {
            return PowerCurve.around(
                    plan.size().total(), "Subjects in all", n -> formula.power(oddsRatio, ratio, n), plan.inputs());
        }
        GroupSizes sizes = groups.sizes();
        if (Family.GROUPS.solve().is(Solve.CONTROLS).holds(plan.inputs())) {
            return PowerCurve.around(
                    sizes.controls(),
                    "Number of controls",
                    n -> formula.power(oddsRatio, new GroupSizes(sizes.cases(), n)),
                    plan.inputs());
        }
        return PowerCurve.around(
                sizes.cases(),
                "Number of cases",
                n -> formula.power(oddsRatio, new GroupSizes(n, Math.max(1, Math.round(n * ratio)))),
                plan.inputs());
    }

    private Curve powerAgainstOddsRatio() {
        List<Double> ends = plan.oddsRatio() == 1 ? List.of(0.5, 2.0) : plan.claimed();
        List<Curve.Point> points = ends.stream()
                .flatMap(end -> oddsRatios(end, 0).boxed())
                .sorted()
                .distinct()
                .map(oddsRatio -> new Curve.Point(oddsRatio, plan.powerAt(oddsRatio)))
                .toList();
        Curve curve = Curve.of(
                        "effect",
                        "Power against odds ratio",
                        Curve.Axis.logarithmic(ODDS_RATIO),
                        Curve.Axis.linear("Power"),
                        points)
                .withAnswer(new Curve.Point(plan.oddsRatio(), plan.power()));
        return plan.inputs().find(Options.POWER).map(curve::withTarget).orElse(curve);
    }

    /** Even in the logarithm, from this many twentieths of the way from 1 to the centre until 1.5 times as far. */
    private static DoubleStream oddsRatios(double centre, int from) {
        return IntStream.rangeClosed(from, 30).mapToDouble(step -> Math.pow(centre, step / 20.0));
    }

    private Optional<Curve> sizeCurve(
            String key, String axis, double planned, DoubleStream values, DoubleUnaryOperator subjects) {
        List<Curve.Point> points = new ArrayList<>();
        DoubleStream.concat(values, DoubleStream.of(planned))
                .sorted()
                .distinct()
                .forEach(x -> {
                    double total = subjects.applyAsDouble(x);
                    if (total <= 2.0 * Family.LIMIT) {
                        points.add(new Curve.Point(x, total));
                    }
                });
        String title = "Size against " + axis.toLowerCase(Locale.ROOT);
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(Curve.of(key, title, Curve.Axis.logarithmic(axis), SUBJECTS, points)
                        .withAnswer(
                                new Curve.Point(planned, (double) plan.size().total())));
    }
}
