package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Options;
import org.samplesize.core.sizing.PowerChart;
import org.samplesize.core.sizing.SizePath;

/** Computes the charts around a solved study. Sizes on them come from the formula, before rounding. */
record PowerCurves(Effect effect, Question question, Powers powers, Solution study) {
    private static final Curve.Axis SUBJECTS = Curve.Axis.linear("Subjects in all");

    /** The most telling chart is first. */
    List<Curve> all() {
        if (powers.expected().isPresent()) {
            return List.of(expectedAgainstSize(powers.expected().get()), powerAgainstEffect());
        }
        List<Curve> curves = new ArrayList<>();
        curves.add(namingItsBasis(withTarget(againstSize(size -> powers.stated(study.effect(), size)))));
        curves.add(namingItsBasis(withTarget(powerAgainstEffect())));
        // If the size was given there is no target, and the charts of size keep the power that it achieves.
        double power = question.wantedPower().orElse(study.power());
        if (study.effect() != effect.none() && power > question.alpha() && power < 1) {
            double ratio = study.size().ratio();
            sizeCurve(
                            effect.noun().replace(' ', '-').replaceFirst("s?$", "s"),
                            effectAxis(),
                            study.effect(),
                            effects(study.effect(), 10),
                            value -> subjects(value, ratio, power))
                    .ifPresent(curves::add);
            sizeCurve(
                            "ratios",
                            Curve.Axis.logarithmic(study.sizing().ratioHeading()),
                            ratio,
                            study.sizing().otherRatios().stream().mapToDouble(other -> other),
                            other -> subjects(study.effect(), other, power))
                    .ifPresent(curves::add);
        }
        return curves;
    }

    private Curve againstSize(ToDoubleFunction<StudySize> power) {
        SizePath path = study.sizing().path();
        return PowerChart.around(
                path.positionOf(study.size()), path.axisLabel(), position -> power.applyAsDouble(path.at(position)));
    }

    private Curve expectedAgainstSize(ExpectedPower expected) {
        String height = Prose.capitalised(study.expected().orElseThrow().noun());
        Curve curve = againstSize(size -> expected.of(size).planned());
        return withTarget(Curve.of(
                        curve.key(),
                        height + " against size",
                        curve.x(),
                        Curve.Axis.probability(height),
                        curve.series().get(0).points())
                .withAnswer(curve.answer().orElseThrow()));
    }

    /**
     * Adds a line at the power that was asked for. If the size was given and no power was asked for, the line is at the
     * default power.
     */
    private Curve withTarget(Curve curve) {
        return question.wantedPower()
                .or(Options.POWER::defaultValue)
                .map(curve::withTarget)
                .orElse(curve);
    }

    /** A size found by the real power misses the target on the formula's curve, so the title says whose curve it is. */
    private Curve namingItsBasis(Curve curve) {
        String title = curve.title() + (study.realSearch().isPresent() ? ", by the formula" : "");
        return new Curve(curve.key(), title, curve.x(), curve.y(), curve.series(), curve.target(), curve.answer());
    }

    private Curve powerAgainstEffect() {
        List<Double> ends = study.effect() == effect.none()
                ? List.of(effect.at(-Math.log(2)), effect.at(Math.log(2)))
                : study.claimedEffects();
        List<Curve.Point> points = ends.stream()
                .flatMap(end -> effects(end, 0).boxed())
                .sorted()
                .distinct()
                .map(value -> new Curve.Point(value, powers.stated(value, study.size())))
                .toList();
        return withTarget(Curve.of(
                        "effect",
                        "Power against " + effect.noun(),
                        effectAxis(),
                        Curve.Axis.probability("Power"),
                        points)
                .withAnswer(new Curve.Point(study.effect(), study.power())));
    }

    /** Effects in even steps of a twentieth of the way from no effect to the centre, from the step given to the thirtieth. */
    private DoubleStream effects(double centre, int firstStep) {
        return IntStream.rangeClosed(firstStep, 30)
                .mapToDouble(step -> step == 20 ? centre : effect.at(effect.distance(centre) * step / 20));
    }

    private double subjects(double value, double ratio, double power) {
        return powers.formula().units(value, ratio, power) * (question.size().countsSets() ? 1 + ratio : 1);
    }

    /** The subjects needed against another input, with the plan marked. Empty if fewer than two values of it have a size. */
    private Optional<Curve> sizeCurve(
            String key, Curve.Axis axis, double planned, DoubleStream values, DoubleUnaryOperator subjects) {
        SizePath path = study.sizing().path();
        double most = Math.min(2.0 * Layout.LIMIT, (double) path.at(path.most()).total());
        List<Curve.Point> points = new ArrayList<>();
        for (double x : DoubleStream.concat(values, DoubleStream.of(planned))
                .sorted()
                .distinct()
                .toArray()) {
            double total = subjects.applyAsDouble(x);
            if (total <= most) {
                points.add(new Curve.Point(x, total));
            }
        }
        if (points.size() < 2) {
            return Optional.empty();
        }
        boolean planIsOffTheCurve = study.realSearch().isPresent() || powers.isSummed();
        String title =
                "Size against " + axis.label().toLowerCase(Locale.ROOT) + (planIsOffTheCurve ? ", by the formula" : "");
        return Optional.of(Curve.of(key, title, axis, SUBJECTS, points)
                .withAnswer(new Curve.Point(planned, (double) study.size().total())));
    }

    private Curve.Axis effectAxis() {
        return new Curve.Axis(Prose.capitalised(effect.qualifiedNoun()), effect.isRatio());
    }
}
