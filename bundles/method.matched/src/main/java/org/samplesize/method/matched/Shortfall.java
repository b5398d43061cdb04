package org.samplesize.method.matched;

import java.util.Optional;
import java.util.OptionalLong;
import org.samplesize.api.result.Prose;
import org.samplesize.method.matched.power.Formula;

/**
 * A plan by a comparator formula that promises more than the study has.
 *
 * @param power what its sets have by the corrected formula
 */
record Shortfall(Plan plan, double promised, double power) {
    /** Formulas differ by this much through approximation alone. */
    private static final double TOLERATED = 0.02;

    static Optional<Shortfall> of(Plan plan, double promised) {
        if (plan.formula() == Formula.CORRECTED || !plan.hasOddsRatios()) {
            return Optional.empty();
        }
        Shortfall shortfall = new Shortfall(plan, promised, plan.corrected().at(plan.sets()));
        double tolerated = shortfall.overratesControls() ? 0.0005 : TOLERATED;
        return Optional.of(shortfall).filter(any -> promised - any.power > tolerated);
    }

    String warning() {
        String cause = overratesControls()
                ? "Dupont's formula takes a set's controls as independent given their case, but matching makes them alike too. "
                : "";
        OptionalLong needed = plan.corrected().setsFor(promised);
        return cause + "By the corrected formula these sets have " + Prose.percent(power) + " power, and "
                + Prose.percent(promised) + " needs "
                + (needed.isPresent() ? Prose.count(needed.getAsLong(), "set") : "more than a trillion")
                + ". Leave out --formula to plan for that.";
    }

    /** For the protocol, with its leading space. */
    String sentence() {
        return " By " + Formula.CORRECTED.words()
                + (overratesControls() ? ", which allows for the correlation among the controls too," : ",")
                + " the power is " + Prose.percent(power) + ".";
    }

    private boolean overratesControls() {
        return plan.population().correlation() > 0 && plan.population().controls() > 1;
    }
}
