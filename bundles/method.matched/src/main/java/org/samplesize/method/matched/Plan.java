package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.DetectableEffects;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.PlannedTest;
import org.samplesize.method.matched.power.Population;
import org.samplesize.method.matched.power.PowerFunction;

/**
 * A study and its power.
 *
 * @param effects what it can detect, if that was asked; the population then has the first of these
 * @param alternatives the study for each number of controls, if that was to be chosen
 * @param fewerControls a smaller number of controls that reaches the power, though a larger one does not
 */
record Plan(
        Population population,
        PlannedTest test,
        Formula formula,
        long sets,
        Optional<DetectableEffects> effects,
        List<Alternative> alternatives,
        OptionalLong fewerControls) {

    /** The sets needed with some number of controls in each. */
    record Alternative(int controls, long sets, double cost) {}

    Plan despite(OptionalLong controls) {
        return new Plan(population, test, formula, sets, effects, alternatives, controls);
    }

    PowerFunction powerFunction() {
        return formula.power(population, test);
    }

    /** The power by the default formula, whichever was asked for. */
    PowerFunction corrected() {
        return Formula.CORRECTED.power(population, test);
    }

    /** Whether the population has odds ratios, given or found. */
    boolean hasOddsRatios() {
        return effects.map(found -> found.either().isPresent()).orElse(true);
    }

    GroupSizes sizes(long setCount) {
        return new GroupSizes(setCount, setCount * population.controls());
    }

    /** "92 sets of 1 case and 2 controls". */
    String words() {
        return Prose.count(sets, "set") + " of 1 case and " + Prose.count(population.controls(), "control");
    }
}
