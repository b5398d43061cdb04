package org.samplesize.method.oddsratio.engine;

import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * The table with the longest interval. On the log scale it has each group wholly in one cell. On the ratio scale the cells
 * that lower the odds ratio are empty, and a hill climb from the worst one-cell table shares the subjects among the other
 * cells.
 */
public final class WorstTable {
    private final TableModel model;
    private final Measure measure;
    private double[] counts;
    private double value = Double.NEGATIVE_INFINITY;

    private WorstTable(TableModel model, Measure measure) {
        this.model = model;
        this.measure = measure;
        counts = new double[model.cells()];
    }

    /** Finds the table of a study of this size on which the measure is largest. */
    public static WorstTable find(TableModel model, StudySize sizes, Measure measure) {
        WorstTable worst = new WorstTable(model, measure);
        int width = model.cellsPerGroup();
        for (int first = 0; first < width; first++) {
            for (int second = width; second < 2 * width; second++) {
                double[] corner = new double[model.cells()];
                corner[first] = (double) sizes.cases();
                corner[second % model.cells()] += (double) sizes.controls();
                worst.consider(corner);
            }
        }
        long step = Long.highestOneBit(Math.max(sizes.cases(), sizes.controls()));
        while (step > 0) {
            step = worst.climb((double) step) ? step : step / 2;
        }
        return worst;
    }

    public double value() {
        return value;
    }

    double[] counts() {
        return counts.clone();
    }

    /** Tries moving so many subjects between each two cells of a group, and returns whether any move made the table worse. */
    private boolean climb(double step) {
        boolean rose = false;
        for (int from = 0; from < counts.length; from++) {
            int first = from - from % model.cellsPerGroup();
            for (int to = first; to < first + model.cellsPerGroup() && counts[from] >= step; to++) {
                double[] moved = counts.clone();
                moved[from] -= step;
                moved[to] += step;
                rose |= to != from && consider(moved);
            }
        }
        return rose;
    }

    /** Keeps the table if it is the worst so far, and returns whether it is. */
    private boolean consider(double[] table) {
        double found = measure.of(model.posterior(table).on(model.scale()));
        boolean worse = found > value + 1e-10;
        if (worse) {
            value = found;
            counts = table;
        }
        return worse;
    }
}
