package org.samplesize.core.power;

import java.util.Optional;
import java.util.function.Function;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.sizing.SizePath;

/**
 * The answer to the same question without the confounders, which shows what the adjustment costs.
 *
 * @param plain the unadjusted study, which is absent if no size of it reaches the power
 * @param plainPower that study's power at the effect of the adjusted one
 * @param isShown false for a study that adjusts for nothing, whose comparison only repeats it and is kept for programs
 */
record Comparison(Optional<Solution> plain, double plainPower, boolean isShown) {
    static Comparison withItself(Solution study) {
        return new Comparison(Optional.of(study), study.power(), /* isShown= */ false);
    }

    static Comparison solve(PowerSolver unadjusted, Solution adjusted) {
        try {
            Solution plain = unadjusted.solve();
            double power = plain.detectable().isPresent()
                    ? unadjusted.powers().stated(adjusted.effect(), plain.size())
                    : plain.power();
            return new Comparison(Optional.of(plain), power, /* isShown= */ true);
        } catch (UnattainableException e) {
            return new Comparison(Optional.empty(), Double.NaN, /* isShown= */ true);
        }
    }

    void report(Result.Builder result, Question question, Effect effect, Solution adjusted) {
        result.section("Without the adjustment");
        if (question.findsSize()) {
            SizePath path = adjusted.sizing().searchPath();
            add(
                    result,
                    "unadjusted-" + path.counted().key(),
                    path.counted().heading() + " needed",
                    other -> Value.of(path.positionOf(other.size())));
            add(
                    result,
                    "inflation",
                    "Adjusted over unadjusted size",
                    other -> Value.of(
                            (double) adjusted.size().total() / other.size().total()));
            return;
        }
        if (adjusted.detectable().isPresent()) {
            String label = "Detectable " + effect.noun();
            String none = Prose.number(effect.none());
            add(
                    result,
                    "unadjusted-effect-above",
                    label + " above " + none,
                    other -> Detectable.value(other.detectable().orElseThrow().above()));
            add(
                    result,
                    "unadjusted-effect-below",
                    label + " below " + none,
                    other -> Detectable.value(other.detectable().orElseThrow().below()));
        }
        add(result, "unadjusted-power", "Power", other -> Value.probability(plainPower));
    }

    private void add(Result.Builder result, String key, String label, Function<Solution, Value> figure) {
        Value value = plain.map(figure).orElse(Value.none());
        if (isShown) {
            result.value(key, label, value);
        } else {
            result.detail(key, label, value);
        }
    }
}
