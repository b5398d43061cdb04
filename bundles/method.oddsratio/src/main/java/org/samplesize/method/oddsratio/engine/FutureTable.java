package org.samplesize.method.oddsratio.engine;

import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.samplesize.core.design.Normal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.BinomialInversion;
import org.samplesize.core.sampling.Gammas;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * One draw of the true rates and of the study's luck. It gives a table at any size, and similar tables at similar
 * sizes: common random numbers. A group's counts are a chain of binomials, each cell taking a share of what is left.
 */
final class FutureTable {
    private final double[] shares;
    private final double[] luck;

    /** Draws from the prior with each cell moved by its sign times the tilt, which weights it by psi^tilt. */
    FutureTable(TableModel model, double tilt, Gammas gammas, NormalizedGaussianSampler normal) {
        shares = new double[model.cells()];
        luck = new double[model.cells()];
        double later = 0;
        for (int cell = model.cells() - 1; cell >= 0; cell--) {
            double shape = model.prior(cell) + tilt * model.sign(cell);
            boolean last = (cell + 1) % model.cellsPerGroup() == 0;
            shares[cell] = last ? 1 : gammas.beta(shape, later);
            luck[cell] = last ? 0 : normal.sample();
            later = last ? shape : later + shape;
        }
    }

    double[] counts(TableModel model, StudySize sizes) {
        return chain(model, sizes, (left, cell) ->
                (double) BinomialInversion.count((long) left, shares[cell], Normal.below(luck[cell])));
    }

    /** By the normal approximation: some fifty times quicker, and good enough to rank tables. */
    double[] roughCounts(TableModel model, StudySize sizes) {
        return chain(model, sizes, (left, cell) -> {
            double mean = left * shares[cell];
            return Math.max(0, Math.min(left, mean + luck[cell] * Math.sqrt(mean * (1 - shares[cell]))));
        });
    }

    private double[] chain(TableModel model, StudySize sizes, Taking taking) {
        double[] counts = new double[shares.length];
        int width = model.cellsPerGroup();
        for (int group = 0; group < model.groups(); group++) {
            double left = (double) model.size(group, sizes);
            int last = (group + 1) * width - 1;
            for (int cell = group * width; cell < last; cell++) {
                counts[cell] = taking.count(left, cell);
                left -= counts[cell];
            }
            counts[last] = left;
        }
        return counts;
    }

    private interface Taking {
        double count(double left, int cell);
    }
}
