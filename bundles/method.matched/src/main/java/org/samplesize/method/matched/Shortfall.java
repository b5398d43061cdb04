package org.samplesize.method.matched;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.PlannedAnalysis;
import org.samplesize.method.matched.power.SetDistribution;

/** The power that a published formula promises, beside the power of the same sets by the corrected formula. */
record Shortfall(SetDistribution population, PlannedAnalysis test, long sets, double promised) {
    /** Formulas differ by this much through approximation alone. */
    private static final double TOLERATED = 0.02;

    double power() {
        return corrected().applyAsDouble(sets);
    }

    /**
     * Whether to warn of the shortfall. Where the real power was computed it already shows one, but only this warning can
     * name the cause of Dupont's.
     */
    boolean matters(boolean isChecked) {
        return overratesControls() ? promised - power() > 0.0005 : !isChecked && promised - power() > TOLERATED;
    }

    String warning() {
        String cause = overratesControls()
                ? "Dupont's formula takes a set's controls as independent given their case, but matching makes them alike too. "
                : "";
        LongToDoubleFunction corrected = corrected();
        Optional<LastingSize> needed = SizeSearch.between(1, CaseControlOptions.HUGE)
                .withTeeth(size -> Teeth.NONE)
                .lasting(size -> corrected.applyAsDouble(size) / promised);
        return cause + "By the corrected formula these sets have " + Prose.percent(power()) + " power, and "
                + Prose.percent(promised) + " needs "
                + needed.map(found -> Prose.count(found.size(), "set")).orElse("more than a trillion")
                + ". Leave out --formula to plan for that.";
    }

    /** The paragraph's sentence on the corrected power. */
    Sentence sentence() {
        return Sentence.check("By " + Formula.CORRECTED.words()
                + (overratesControls() ? ", which allows for the correlation among the controls too," : ",")
                + " the power is " + Prose.percent(power()) + ".");
    }

    private boolean overratesControls() {
        return population.correlation() > 0 && population.controls() > 1;
    }

    private LongToDoubleFunction corrected() {
        PowerFunction power = Formula.CORRECTED.power(population, test);
        return size -> power.at(size, test.rejection());
    }
}
