package org.samplesize.method.hierarchical.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

class TargetTest {
    @Property(tries = 300, seed = "1")
    void agreesWithDescriptiveStatistics(
            @ForAll @Size(min = 1, max = 70) List<@DoubleRange(min = 0, max = 1) Double> list) {
        double[] rates = list.stream().mapToDouble(Double::doubleValue).toArray();
        DescriptiveStatistics known = new DescriptiveStatistics(rates);
        assertThat(RateSummary.MEAN.of(rates.clone())).isCloseTo(known.getMean(), within(1e-12));
        assertThat(RateSummary.MEDIAN.of(rates.clone())).isCloseTo(known.getPercentile(50), within(1e-12));
        assertThat(RateSummary.MIN.of(rates.clone())).isEqualTo(known.getMin());
        assertThat(RateSummary.MAX.of(rates.clone())).isEqualTo(known.getMax());
        assertThat(RateSummary.RANGE.of(rates.clone())).isEqualTo(known.getMax() - known.getMin());
    }
}
