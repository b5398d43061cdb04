package org.samplesize.method.logistic;

import org.samplesize.core.design.GroupSizes;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Significance;
import org.samplesize.method.logistic.model.Signal;

/** A method's formula at the user's level and sides: power from size, and size from power. */
final class PowerFormula {
    private final Signals signals;
    private final Significance significance;
    private final double critical;

    PowerFormula(Signals signals, Significance significance) {
        this.signals = signals;
        this.significance = significance;
        this.critical = significance.critical();
    }

    Significance significance() {
        return significance;
    }

    double power(double oddsRatio, double ratio, long total) {
        return signals.at(oddsRatio, ratio).power((double) total, critical, significance.sides());
    }

    double power(double oddsRatio, GroupSizes sizes) {
        return power(oddsRatio, (double) sizes.controls() / sizes.cases(), sizes.total());
    }

    /** With the deviation of the statistic under the alternative multiplied by {@code spread}. */
    double power(double oddsRatio, Size size, double spread) {
        Signal signal = signals.at(oddsRatio, size.ratio());
        return new Signal(signal.effect(), signal.nullSd(), signal.sd() * spread, signal.correction())
                .power((double) size.total(), critical, significance.sides());
    }

    /** Unrounded and without the far tail, as textbooks give it. May be infinite. */
    double subjects(double oddsRatio, double ratio, double power) {
        return signals.at(oddsRatio, ratio).subjects(critical, Normal.quantile(power));
    }
}
