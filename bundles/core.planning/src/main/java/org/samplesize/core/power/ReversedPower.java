package org.samplesize.core.power;

import java.util.OptionalDouble;
import org.samplesize.core.design.Significance;

/**
 * The power of a study whose statistic moves against the effect that is claimed. A one-sided test then rejects only through
 * the far tail, and no size gives a test that means what it says.
 */
record ReversedPower(PowerFunction formula) implements PowerFunction {
    @Override
    public double at(long units, Rejection test) {
        if (test.sides() == 2) {
            return formula.at(units, test);
        } else if (formula instanceof Signal signal) {
            return new Signal(-signal.effect(), signal.nullSd(), signal.sd(), signal.correction()).at(units, test);
        }
        // A two-sided test at twice the level has this test's critical value, and rejects through both tails.
        Rejection bothTails = Rejection.of(new Significance(2 * test.alpha(), 2), 1, 0);
        return Math.max(0, formula.at(units, bothTails) - formula.at(units, test));
    }

    @Override
    public OptionalDouble units(double power, Rejection test) {
        return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
}
