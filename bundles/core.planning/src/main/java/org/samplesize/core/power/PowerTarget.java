package org.samplesize.core.power;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.SizePath;

/** The power that a layout's search must reach: by the formula or by the real test, or averaged over a belief. */
final class PowerTarget {
    private static final long MOST_CONTROLS_PER_CASE = 100_000;

    private final ToDoubleFunction<StudySize> formula;
    private final DoubleUnaryOperator units;
    private final double wanted;
    private final ToDoubleFunction<StudySize> power;
    private final Basis basis;
    private final Predicate<StudySize> isSmooth;

    /** Where the power comes from. */
    enum Basis {
        FORMULA,
        SUM,
        SIMULATION
    }

    /** A target for the power at one effect. */
    static PowerTarget of(
            FormulaPower formula, double effect, double wanted, Basis basis, ToDoubleFunction<StudySize> power) {
        return new PowerTarget(
                wanted, basis, power, size -> formula.at(effect, size), ratio -> formula.units(effect, ratio, wanted));
    }

    /**
     * A target for any kind of power.
     *
     * @param formula the same power by the formula, for searches that would be too slow or too ragged with the power itself
     * @param units for a ratio, the size that the formula needs before rounding, which is where a search starts
     */
    PowerTarget(
            double wanted,
            Basis basis,
            ToDoubleFunction<StudySize> power,
            ToDoubleFunction<StudySize> formula,
            DoubleUnaryOperator units) {
        this(wanted, basis, power, formula, units, size -> false);
    }

    private PowerTarget(
            double wanted,
            Basis basis,
            ToDoubleFunction<StudySize> power,
            ToDoubleFunction<StudySize> formula,
            DoubleUnaryOperator units,
            Predicate<StudySize> isSmooth) {
        this.isSmooth = isSmooth;
        this.formula = formula;
        this.units = units;
        this.wanted = wanted;
        this.basis = basis;
        this.power = power;
    }

    static PowerTarget byFormula(FormulaPower formula, double effect, double wanted) {
        return of(formula, effect, wanted, Basis.FORMULA, size -> formula.at(effect, size));
    }

    PowerTarget byFormula() {
        return new PowerTarget(wanted, Basis.FORMULA, formula, formula, units);
    }

    /** The same target, for a sum that has no {@link #teeth} at these sizes. Only {@link #lasting} makes use of that. */
    PowerTarget smoothAt(Predicate<StudySize> sizes) {
        return new PowerTarget(wanted, basis, power, formula, units, sizes);
    }

    double wanted() {
        return wanted;
    }

    Basis basis() {
        return basis;
    }

    /**
     * The power of a study. With very many controls for each case, the real power has stopped rising and takes too long to
     * sum, so the controls are capped.
     */
    double power(StudySize size) {
        boolean isCapped = basis != Basis.FORMULA && size.ratio() > MOST_CONTROLS_PER_CASE;
        return power.applyAsDouble(
                isCapped ? new StudySize(size.first(), size.first() * MOST_CONTROLS_PER_CASE) : size);
    }

    double attainment(StudySize size) {
        return power(size) / wanted;
    }

    /**
     * An exact power is a sum over counts, and so rises in a saw-tooth. A formula is smooth, and a simulation blurs the
     * teeth.
     */
    Teeth teeth() {
        return basis == Basis.SUM ? Teeth.ANY : Teeth.NONE;
    }

    /** The size that the formula needs at this ratio, before rounding. May be infinite. */
    double units(double ratio) {
        return units.applyAsDouble(ratio);
    }

    /** The lasting position on a path, from the least onwards. Empty if the path's largest study misses the target. */
    Optional<LastingSize> lasting(SizePath path, long least, double guess) {
        return SizeSearch.between(least, path.most())
                .startingAt(guess)
                .withTeeth(position -> isSmooth.test(path.at(position)) ? Teeth.NONE : teeth())
                .lasting(position -> attainment(path.at(position)));
    }
}
