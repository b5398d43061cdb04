package org.samplesize.method.hierarchical.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.hierarchical.engine.DirectDraws;
import org.samplesize.method.hierarchical.engine.ExtremeQuadrature;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;

class EffortTest {
    private static final DirectDraws DRAWS = new DirectDraws(1000, CalculationContext.standard());

    private static ClusterDesign highestOf(int clusters) {
        return new ClusterDesign(
                new RatePrior.TwoStage(new Shapes(2, 18)), RateSummary.MAX, clusters, 300, 1, RelativeSizes.EQUAL);
    }

    @Test
    void onlyDataSetsThatAreReallyMuchWorkAreCutDown() {
        Effort drawn = new Effort(DRAWS, OptionalInt.empty());

        assertThat(drawn.usual(highestOf(400))).isEqualTo(200);
        assertThat(drawn.usual(highestOf(5000))).isEqualTo(20);
        assertThat(new Effort(new ExtremeQuadrature(DRAWS), OptionalInt.empty()).usual(highestOf(4000)))
                .isEqualTo(200);
        assertThat(new Effort(DRAWS, OptionalInt.of(500)).usual(highestOf(5000)))
                .isEqualTo(500);
    }
}
