package org.samplesize.method.matched;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.DataColumn;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.data.DoubtfulRows;

/** Finds the few rows whose extreme values supply most of the information on a slope. */
final class TrendInformation {

    private TrendInformation() {}

    /**
     * Shares out the information under the null hypothesis among the rows, and returns those that dominate it. A set with
     * one case gives the variance of its members' values, which is put down to the member furthest from the centre. In a
     * set with several cases, each member gives its own squared distance from the set's mean.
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
