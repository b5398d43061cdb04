package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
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
 */
record Plan(
        Population population,
        PlannedTest test,
        Formula formula,
        long sets,
        Optional<DetectableEffects> effects,
        List<Alternative> alternatives) {

    /** The sets needed with some number of controls in each. */
    record Alternative(int controls, long sets, double cost) {}

    PowerFunction powerFunction() {
        return formula.power(population, test);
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
