package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** The effects nearest to none, above and below it, at which a study of a given size has the wanted power. */
public record Detectable(Effect effect, OptionalDouble above, OptionalDouble below) {
    /** A ratio's scan takes about 30 steps to its bound. A difference has no natural unit, so its scan starts tiny. */
    private static final double FIRST_RATIO_STEP = 1 / 140.0;

    private static final double FIRST_DIFFERENCE_STEP = 1e-24;

    /** Searches outward from no effect on each side, for the first value with the wanted power. The power must never be NaN. */
    public static Detectable scan(Effect effect, DoubleUnaryOperator power, double wanted) {
        return new Detectable(effect, outward(effect, power, wanted, 1), outward(effect, power, wanted, -1));
    }

    /** The effect above none if there is one, and otherwise the one below. Empty if there is neither. */
    public OptionalDouble either() {
        return above.isPresent() ? above : below;
    }

    /** The effects as a sentence gives them: "2.23 or 0.4127", "6.23 (none below 1)" or "none". */
    public String words() {
        if (above.isPresent() && below.isPresent()) {
            return spell(above.getAsDouble()) + " or " + spell(below.getAsDouble());
        } else if (either().isEmpty()) {
            return "none";
        }
        return spell(either().getAsDouble()) + " (none " + (above.isPresent() ? "below " : "above ")
                + Prose.number(effect.none()) + ")";
    }

    /** Adds {@code effect-above} and {@code effect-below}, with a note if either does not exist. */
    public void report(Result.Builder result, double wanted) {
        String power = Prose.statedPercent(wanted) + " power";
        String none = Prose.number(effect.none());
        result.section("Detectable with " + power)
                .value("effect-above", "Nearest " + effect.noun() + " above " + none, value(above))
                .value("effect-below", "Nearest " + effect.noun() + " below " + none, value(below));
        if (above.isEmpty() || below.isEmpty()) {
            result.note("At this size, no " + effect.noun() + " from "
                    + (below.isEmpty() ? Prose.number(effect.bound(-1)) : none) + " to "
                    + (above.isEmpty() ? Prose.number(effect.bound(1)) : none) + " gives " + power + ".");
        }
    }

    /** Declares the two effects as the answer. */
    void highlight(Result.Builder result) {
        String none = Prose.number(effect.none());
        result.main("effect-above", "Detectable above " + none).main("effect-below", "Detectable below " + none);
        if (above.isEmpty() && below.isPresent()) {
            result.answer("effect-below", "Detectable below " + none);
        }
        result.answer("effect-above", "Detectable above " + none);
    }

    static Value value(OptionalDouble found) {
        return found.isPresent() ? Value.of(found.getAsDouble()) : Value.none("not detectable");
    }

    /** Near a ratio of 1, four digits would read as no effect, so two are kept of the distance from it. */
    String spell(double value) {
        double distance = Math.abs(value - effect.none());
        if (!effect.isRatio() || distance >= 0.01 || distance == 0) {
            return Prose.number(value);
        }
        int decimals = 1 - (int) Math.floor(Math.log10(distance));
        return Prose.exact(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }

    private static OptionalDouble outward(Effect effect, DoubleUnaryOperator power, double wanted, int direction) {
        UnivariateFunction excess = distance -> {
            double value = effect.at(direction * distance);
            double found = power.applyAsDouble(value);
            if (Double.isNaN(found)) {
                throw new IllegalStateException("The power is NaN at " + effect.noun() + " " + value);
            }
            return found - wanted;
        };
        double furthest = direction * effect.distance(effect.bound(direction));
        OptionalDouble distance = effect.isRatio()
                ? OutwardScan.firstCrossing(excess, FIRST_RATIO_STEP * furthest, 1.1, furthest)
                : OutwardScan.firstCrossing(excess, FIRST_DIFFERENCE_STEP * furthest, 1.5, furthest);
        return distance.isPresent() ? OptionalDouble.of(effect.at(direction * distance.getAsDouble())) : distance;
    }
}
