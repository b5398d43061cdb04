package org.samplesize.method.matched;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.core.data.DoubtfulRows;

/** What each set tells of the trend, to find the few rows whose far scores supply most of it. */
final class TrendInformation {
    private final ExposureLevels levels;

    /** Empty where the trend says no more than the score test, or there is none. */
    private final Optional<double[]> scores;

    private final IntStream.Builder furthestRows = IntStream.builder();
    private final DoubleStream.Builder information = DoubleStream.builder();

    TrendInformation(ExposureLevels levels) {
        this.levels = levels;
        scores = levels.scores().filter(any -> levels.count() > 2).map(MatchedFamily::array);
    }

    /**
     * A set's information under the null is the variance of its members' scores. It is put down to the member furthest
     * from the commonest score.
     */
    void add(int lastRow, int[] earlierRow) {
        if (scores.isEmpty()) {
            return;
        }
        double[] byLevel = scores.get();
        double centre = byLevel[levels.commonest()];
        int furthest = lastRow;
        double sum = 0;
        double squares = 0;
        int members = 0;
        boolean discordant = false;
        for (int row = lastRow; row >= 0; row = earlierRow[row]) {
            double distance = byLevel[levels.of(row)] - centre;
            furthest = Math.abs(distance) > Math.abs(byLevel[levels.of(furthest)] - centre) ? row : furthest;
            discordant |= levels.of(row) != levels.of(lastRow);
            sum += distance;
            squares += distance * distance;
            members++;
        }
        if (discordant) {
            furthestRows.add(furthest);
            information.add(Math.max(0, squares - sum * sum / members) / members);
        }
    }

    /** Call it once, after the last set. */
    Optional<DoubtfulRows> dominating(DataTable table, DataColumn column) {
        return DoubtfulRows.dominating(
                table,
                column,
                furthestRows.build().toArray(),
                information.build().toArray());
    }
}
