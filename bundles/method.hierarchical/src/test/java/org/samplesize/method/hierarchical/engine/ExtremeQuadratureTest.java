package org.samplesize.method.hierarchical.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;

/** The integrated posteriors against draws, on data sets from random designs. */
class ExtremeQuadratureTest {
    private static final int DESIGNS = Integer.getInteger("samplesize.designs", 150);
    private static final int DRAWS = Integer.getInteger("samplesize.draws", 20_000);

    private static double between(double least, double most, SplittableRandom random) {
        return Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
    }

    private static ClusterDesign design(RateSummary target, SplittableRandom random) {
        double a = between(1, 200, random);
        double b = between(1, 200, random);
        double first = between(1, 100, random);
        double second = between(1, 100, random);
        RatePrior prior = random.nextBoolean()
                ? new RatePrior.TwoStage(new Shapes(a, b))
                : new RatePrior.ThreeStage(new Hyperprior(first, first / a, second, second / b));
        return new ClusterDesign(
                prior,
                target,
                (int) between(2, 80, random),
                (long) between(3, 3000, random),
                1,
                random.nextInt(4) == 0 ? new RelativeSizes.Spread(0.7) : RelativeSizes.EQUAL);
    }

    /** A length from n draws has a relative standard error of about 1.2 / root n. */
    @ParameterizedTest
    @EnumSource(names = {"MIN", "MAX", "RANGE"})
    void lengthsAgreeOneByOneAndOnAverage(RateSummary target) {
        SplittableRandom random = new SplittableRandom(1);
        DirectDraws draws = new DirectDraws(DRAWS, CalculationContext.standard());
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        double noise = 1.2 / Math.sqrt(DRAWS);
        for (int i = 0; i < DESIGNS; i++) {
            ClusterDesign design = design(target, random);
            DataSet data = DataSet.draw(design, design.trials(), random::nextLong);
            Optional<ExtremePosterior> integrated = ExtremeQuadrature.integrated(design, data.counts());
            Optional<Interval> found = integrated.flatMap(known -> known.interval(1.959964));
            if (found.isPresent()) {
                TargetPosterior drawn = draws.posterior(design, data, random::nextLong);
                Interval expected = drawn.interval(0.95);
                assertThat(found.get().lower())
                        .as(design.toString())
                        .isCloseTo(expected.lower(), within((4 * noise + 0.003) * expected.length()));
                assertThat(integrated
                                .get()
                                .coverage(0.6 * expected.length())
                                .orElse(drawn.coverage(0.6 * expected.length())))
                        .isCloseTo(drawn.coverage(0.6 * expected.length()), within(2 * noise + 0.002));
                errors.accept(found.get().length() / expected.length() - 1);
            }
        }
        assertThat(errors.getCount()).isGreaterThan(DESIGNS / 2);
        assertThat(Math.max(errors.getMax(), -errors.getMin())).isLessThan(4 * noise + 0.003);
        assertThat(errors.getAverage())
                .isCloseTo(0, within(3 * noise / Math.sqrt((double) errors.getCount()) + 0.0005));
    }
}
