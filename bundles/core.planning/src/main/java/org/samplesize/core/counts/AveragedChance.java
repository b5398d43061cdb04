package org.samplesize.core.counts;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.samplesize.core.power.ExactSum;

/**
 * The chance of an {@link ExactSum} that is exact only given part of a study, and is averaged over drawn values of that part. The
 * engine reports it with its standard error.
 *
 * @param studies draws the studies, and summarises their chances of rejecting
 */
public record AveragedChance(Supplier<StatisticalSummary> studies) implements DoubleSupplier {

    @Override
    public double getAsDouble() {
        return studies.get().getMean();
    }
}
