package org.samplesize.method.sequential.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.sequential.regression.RegressionEvidence;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

class SimulatorTest {
    /** The same population, refitted after every subject. */
    private record Watched(SimulatedPopulation inner) implements SimulatedPopulation {
        @Override
        public GrowingStudy newStudy(UniformRandomProvider random) {
            GrowingStudy study = inner.newStudy(random);
            return new GrowingStudy() {
                @Override
                public void recruit(boolean isCase) {
                    study.recruit(isCase);
                }

                @Override
                public Evidence look() {
                    return study.look();
                }
            };
        }

        @Override
        public double logOddsRatio() {
            return inner.logOddsRatio();
        }

        @Override
        public double bestFraction() {
            return inner.bestFraction();
        }

        @Override
        public double unitVariance(double fraction) {
            return inner.unitVariance(fraction);
        }

        @Override
        public double watchedVariance(double cases, double controls) {
            return inner.watchedVariance(cases, controls);
        }

        @Override
        public Basis basis() {
            return inner.basis();
        }

        @Override
        public long largestStudy() {
            return inner.largestStudy();
        }

        @Override
        public int usualRuns() {
            return inner.usualRuns();
        }
    }

    private static final SimulatedPopulation POPULATION = new MeasuredPopulation(
            new MeasuredDistribution.Exponential(1),
            0.6,
            Basis.MLE,
            Optional.empty(),
            RegressionEvidence.ExposureWeights.EMPIRICAL);

    private static Simulator simulator(SimulatedPopulation population, long cap) {
        StudyRules design = new StudyRules(
                new StoppingTarget.Cost(0.00004), new Batching.OneAtATime(), 10, cap, StudyRules.UNLIMITED);
        return new Simulator(population, design, 1.96, 1, CalculationContext.standard());
    }

    @Test
    void skippingFitsFarFromTheBoundaryLeavesTheSizesAlone() {
        SimulatedStudies skipping = simulator(POPULATION, 3000).run(400);
        SimulatedStudies watched = simulator(new Watched(POPULATION), 3000).run(400);
        for (Trait trait : List.of(Trait.TOTAL, Trait.CASE_FRACTION)) {
            SimulatedStudies.Summary expected = watched.summary(trait);
            assertThat(skipping.summary(trait).mean())
                    .isCloseTo(expected.mean(), within(3 * Math.sqrt(2) * expected.standardError()));
        }
    }

    @Test
    void noSimulationRunsWithoutACap() {
        assertThatThrownBy(() -> simulator(POPULATION, StudyRules.UNLIMITED))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
