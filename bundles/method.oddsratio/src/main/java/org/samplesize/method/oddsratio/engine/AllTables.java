package org.samplesize.method.oddsratio.engine;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.TableModel;

/** Lists every table of a small study. */
final class AllTables {
    private AllTables() {}

    /** The number of tables: the product, over the groups, of the ways to share the subjects among the cells. */
    static double count(TableModel model, StudySize sizes) {
        double count = 1;
        for (int cell = 0; cell < model.cells(); cell++) {
            int place = cell % model.cellsPerGroup();
            count *= place == 0 ? 1 : (model.size(cell / model.cellsPerGroup(), sizes) + (double) place) / place;
        }
        return count;
    }

    static List<double[]> of(TableModel model, StudySize sizes) {
        List<double[]> tables = new ArrayList<>();
        fill(model, sizes, new double[model.cells()], 0, 0, tables);
        return tables;
    }

    /**
     * Adds every table that agrees with the counts before this cell. {@code left} is how many of the group's subjects have no
     * cell yet.
     */
    private static void fill(
            TableModel model, StudySize sizes, double[] counts, int cell, long left, List<double[]> tables) {
        if (cell == counts.length) {
            tables.add(counts.clone());
            return;
        }
        int place = cell % model.cellsPerGroup();
        long open = place == 0 ? model.size(cell / model.cellsPerGroup(), sizes) : left;
        for (long count = place == model.cellsPerGroup() - 1 ? open : 0; count <= open; count++) {
            counts[cell] = (double) count;
            fill(model, sizes, counts, cell + 1, open - count, tables);
        }
    }
}
