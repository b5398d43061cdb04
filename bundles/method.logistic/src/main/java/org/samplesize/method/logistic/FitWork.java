package org.samplesize.method.logistic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.study.Population;

/** Refuses a question that would fit the regression to too many covariate patterns too many times. */
final class FitWork {
    /**
     * The limit on the number of covariate patterns times the number of fits. One pattern in one fit takes about a
     * microsecond, or two in a matched study.
     */
    private static final double MOST_WORK = 1.5e7;

    /** About how many fits a search makes when the effect or the ratio changes from one try to the next. */
    private static final double FITS_IN_A_SEARCH = 50;

    private static final double FITS_IN_A_SEARCH_OF_SETS = 25;

    /** About how many effects the expected power of one study is averaged over. */
    private static final double FITS_IN_AN_AVERAGE = 125;

    private FitWork() {}

    /**
     * Throws an {@link InvalidInputException} if the question would pass {@link #MOST_WORK}. The message names each option
     * that multiplies the fits, with what to give in its place.
     */
    static void requireBearable(Population population, Layout layout, Inputs inputs) {
        boolean isMatched = DesignOptions.MATCHED.holds(inputs);
        Map<Parameter<?>, String> remedies = new LinkedHashMap<>();
        double fits = 1;
        if (inputs.isGiven(PowerOptions.INTERVAL)) {
            fits *= FITS_IN_AN_AVERAGE;
            remedies.put(PowerOptions.INTERVAL, "give --odds-ratio in place of --odds-ratio-interval");
        }
        Optional<Input<?>> solve = given("solve", inputs);
        Optional<Input<?>> ratio = given("ratio", inputs);
        boolean ratioMoves = ratio.isPresent()
                && layout.findsSize().holds(inputs)
                && CaseControlOptions.fixedRatio(inputs)
                        .filter(fixed -> fixed == Math.rint(fixed))
                        .isEmpty();
        if (solve.isPresent() || ratioMoves) {
            fits *= isMatched ? FITS_IN_A_SEARCH_OF_SETS : FITS_IN_A_SEARCH;
            solve.ifPresentOrElse(
                    input ->
                            remedies.put(input.parameter(), "leave out --solve and try sizes or effects one at a time"),
                    () -> remedies.put(ratio.orElseThrow().parameter(), "give --ratio a whole number"));
        }
        if (remedies.isEmpty()) {
            return;
        }
        TestedEffect tested = population.tested();
        int patterns = population
                .strata()
                .apply(tested.effect().assumed().orElse(tested.none()))
                .get(0)
                .size();
        if (patterns * fits * (isMatched ? 2 : 1) > MOST_WORK) {
            Parameter<?> option = remedies.keySet().iterator().next();
            throw new InvalidInputException(
                    option,
                    option.option() + " would take too long with the " + Prose.whole(patterns)
                            + " covariate patterns that these confounders make. Adjust for fewer, or "
                            + String.join(", and ", remedies.values()) + ".");
        }
    }

    /** Each layout declares its own --ratio and --solve, so they are found by name. */
    private static Optional<Input<?>> given(String name, Inputs inputs) {
        return inputs.all().stream()
                .filter(input -> input.given() && input.parameter().name().equals(name))
                .findFirst();
    }
}
