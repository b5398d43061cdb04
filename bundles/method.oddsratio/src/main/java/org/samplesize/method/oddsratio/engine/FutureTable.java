package org.samplesize.method.oddsratio.engine;

import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.samplesize.core.design.Normal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.BinomialInversion;
import org.samplesize.core.sampling.Gammas;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * One draw of the true rates from the prior, with the random numbers that turn them into counts. It gives a table at any
 * size, and similar tables at similar sizes, which is the method of common random numbers. A group's counts are a chain of
 * binomials, in which each cell takes a share of the subjects that are left.
 */
final class FutureTable {
    private final double[] shares;
    private final double[] deviates;

    private FutureTable(double[] shares, double[] deviates) {
        this.shares = shares;
        this.deviates = deviates;
    }

    /**
     * Draws from the prior weighted by psi^tilt, where psi is the odds ratio. That weighting adds the tilt, times its sign,
     * to each prior cell.
     */
    static FutureTable draw(TableModel model, double tilt, Gammas gammas, NormalizedGaussianSampler normal) {
        double[] shares = new double[model.cells()];
        double[] deviates = new double[model.cells()];
        double later = 0;
        for (int cell = model.cells() - 1; cell >= 0; cell--) {
            double shape = model.prior(cell) + tilt * model.sign(cell);
            boolean last = (cell + 1) % model.cellsPerGroup() == 0;
            shares[cell] = last ? 1 : gammas.beta(shape, later);
            deviates[cell] = last ? 0 : normal.sample();
            later = last ? shape : later + shape;
        }
        return new FutureTable(shares, deviates);
    }

    double[] counts(TableModel model, StudySize sizes) {
        return chain(model, sizes, (left, cell) ->
                (double) BinomialInversion.count((long) left, shares[cell], Normal.below(deviates[cell])));
    }

    /** The counts by the normal approximation, which is some fifty times quicker and good enough to rank tables. */
    double[] roughCounts(TableModel model, StudySize sizes) {
        return chain(model, sizes, (left, cell) -> {
            double mean = left * shares[cell];
            return Math.max(0, Math.min(left, mean + deviates[cell] * Math.sqrt(mean * (1 - shares[cell]))));
        });
    }

    private double[] chain(TableModel model, StudySize sizes, CellCount cellCount) {
        double[] counts = new double[shares.length];
        int width = model.cellsPerGroup();
        for (int group = 0; group < model.groups(); group++) {
            double left = (double) model.size(group, sizes);
            int last = (group + 1) * width - 1;
            for (int cell = group * width; cell < last; cell++) {
                counts[cell] = cellCount.count(left, cell);
                left -= counts[cell];
            }
            counts[last] = left;
        }
        return counts;
    }

    private interface CellCount {
        double count(double left, int cell);
    }
}
