package org.samplesize.core.counts;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.samplesize.core.power.ExactSum;

/**
 * A chance of rejecting that can be summed exactly only once part of the study is known, such as the make-ups of its matched
 * sets. That part is drawn many times, and the sums are averaged. When an {@link ExactSum} holds such a chance, the engine
 * reports its standard error.
 *
 * @param studies draws the studies, and summarises their chances of rejecting
 */
public record AveragedChance(Supplier<StatisticalSummary> studies) implements DoubleSupplier {

    @Override
    public double getAsDouble() {
        return studies.get().getMean();
    }
}
