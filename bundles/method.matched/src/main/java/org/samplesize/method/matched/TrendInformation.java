package org.samplesize.method.matched;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.DataColumn;
import org.samplesize.core.data.DoubtfulRows;
import org.samplesize.method.matched.analysis.SetMembership;

/** Finds the few rows whose far values supply most of what the sets tell of a slope. */
final class TrendInformation {

    private TrendInformation() {}

    /**
     * A set's information under the null is the variance of its members' values, and with one case it is put down to the
     * member furthest from the centre. In a set with several, each member has its own square.
     */
    static Optional<DoubtfulRows> dominating(StudyData data, DataColumn column, double[] values, double centre) {
        SetMembership membership = data.membership();
        int[] rows = data.rows();
        IntStream.Builder blamed = IntStream.builder();
        DoubleStream.Builder information = DoubleStream.builder();
        for (int set = 0; set < membership.sets(); set++) {
            int start = membership.start(set);
            int size = membership.size(set);
            if (StatUtils.min(values, start, size) == StatUtils.max(values, start, size)) {
                continue;
            }
            int cases = membership.cases(set);
            if (cases == 1) {
                blamed.add(rows[
                        membership
                                .members(set)
                                .reduce((one, other) ->
                                        Math.abs(values[other] - centre) > Math.abs(values[one] - centre) ? other : one)
                                .orElseThrow()]);
                information.add(StatUtils.populationVariance(values, start, size));
            } else {
                double mean = StatUtils.mean(values, start, size);
                double weight = cases * (double) (size - cases) / (size * (size - 1.0));
                for (int i = start; i < start + size; i++) {
                    blamed.add(rows[i]);
                    information.add(weight * (values[i] - mean) * (values[i] - mean));
                }
            }
        }
        return DoubtfulRows.dominating(
                data.columns().table(),
                column,
                blamed.build().toArray(),
                information.build().toArray());
    }
}
