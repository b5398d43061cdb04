package org.samplesize.method.hierarchical.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.AverageCriterion;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;

class LowessTest {
    @Test
    void anOutlierDoesNotBendALine() {
        double[] sizes = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
        double[] values = Arrays.stream(sizes)
                .map(n -> 1 - 0.02 * n + 0.002 * Math.sin(7 * n * n))
                .toArray();
        values[9] += 0.03;
        assertThat(new Lowess(20, 0.5).smooth(sizes, values)[9]).isCloseTo(0.8, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(longs = {3, 400, 90_000})
    void theGridMovesToTheAnswer(long start) {
        ClusterDesign design = new ClusterDesign(
                new RatePrior.TwoStage(new Shapes(1, 1)), RateSummary.MEAN, 5, 1, 1, RelativeSizes.EQUAL);
        Goal goal = new Goal(AverageCriterion.ALC, 0.95, OptionalDouble.of(0.05));
        long size = new Lowess(10, 0.5)
                .read(DesignRange.perCluster(design), goal, start, n -> 1 / Math.sqrt((double) n))
                .size();
        assertThat(size).isBetween(396L, 408L);
    }
}
