package org.samplesize.method.sequential;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.method.sequential.simulation.SimulatedStudies;

/** Quantiles and histograms of the sizes at which simulated studies stopped. */
final class SizeDistribution {
    private static final int TABLE_BINS = 10;
    private static final int CURVE_BINS = 50;

    /** The studies that stopped at sizes from one to another, both included. */
    record Bin(long from, long to, int studies) {}

    private final long[] sorted;

    SizeDistribution(SimulatedStudies studies) {
        sorted = studies.sortedTotals();
    }

    /** The least size at or below which this share of the studies stopped. */
    long quantile(double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
    }

    /**
     * Cuts the sizes into equal bins, whose width is a multiple of the step between possible sizes so that batches fill
     * them evenly. The last bin runs on to the largest study.
     */
    List<Bin> bins(int most) {
        long smallest = sorted[0];
        long end = quantile(0.995);
        long grain = 0;
        for (int i = 0; i < sorted.length && sorted[i] < sorted[sorted.length - 1]; i++) {
            grain = ArithmeticUtils.gcd(grain, sorted[i] - smallest);
        }
        grain = Math.max(1, grain);
        long width = ((end - smallest) / grain / most + 1) * grain;
        List<Bin> bins = new ArrayList<>();
        int counted = 0;
        for (long from = smallest; from <= end; from += width) {
            long to = from + width > end ? sorted[sorted.length - 1] : from + width - 1;
            int before = counted;
            while (counted < sorted.length && sorted[counted] <= to) {
                counted++;
            }
            bins.add(new Bin(from, to, counted - before));
        }
        return bins;
    }

    Table table() {
        return Table.of("histogram", "Sizes at which the simulated studies stopped", bins(TABLE_BINS))
                .column("from", "From", bin -> Value.of(bin.from()))
                .column("to", "To", bin -> Value.of(bin.to()))
                .column("studies", "Studies", bin -> Value.of(bin.studies()))
                .build();
    }

    /**
     * The outline of a histogram finer than the table's. A height is the chance of one size, so that the wide last bin is
     * in proportion.
     */
    Curve curve() {
        List<Curve.Point> outline = new ArrayList<>();
        for (Bin bin : bins(CURVE_BINS)) {
            double height = bin.studies() / (double) sorted.length / (double) (bin.to() - bin.from() + 1);
            outline.add(new Curve.Point((double) bin.from() - 0.5, height));
            outline.add(new Curve.Point((double) bin.to() + 0.5, height));
        }
        return Curve.of(
                "histogram",
                "Size at which the study stops",
                Curve.Axis.linear("Subjects"),
                Curve.Axis.probability("Chance of each size"),
                outline);
    }
}
