package org.samplesize.core.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapePosteriorTest {
    private static final ClusterCounts UNEQUAL =
            ClusterCounts.of(new long[] {0, 3, 9, 14, 2, 40, 0}, new long[] {12, 20, 31, 25, 2, 300, 0});

    private static double mean(ShapePosterior posterior, ToDoubleFunction<Shapes> of) {
        return posterior.nodes().stream()
                .mapToDouble(node -> node.weight() * of.applyAsDouble(node.shapes()))
                .sum();
    }

    private static double logJoint(Hyperprior prior, ClusterCounts counts, double a, double b) {
        double sum = prior.shapeOfA() * Math.log(a) - prior.rateOfA() * a;
        sum += prior.shapeOfB() * Math.log(b) - prior.rateOfB() * b;
        for (int i = 0; i < counts.size(); i++) {
            sum += Beta.logBeta(a + counts.events(i), b + (counts.trials(i) - counts.events(i))) - Beta.logBeta(a, b);
        }
        return sum;
    }

    /** The means of a and b on an even grid in their logarithms. */
    private static Shapes bruteForce(Hyperprior prior, ClusterCounts counts, double from, double to, double step) {
        double top = Double.NEGATIVE_INFINITY;
        double[] sums = new double[3];
        for (double logA = from; logA < to; logA += step) {
            for (double logB = from; logB < to; logB += step) {
                double height = logJoint(prior, counts, Math.exp(logA), Math.exp(logB));
                double[] terms = {1, Math.exp(logA), Math.exp(logB)};
                double newTop = Math.max(top, height);
                for (int i = 0; i < 3; i++) {
                    sums[i] = sums[i] * Math.exp(top - newTop) + terms[i] * Math.exp(height - newTop);
                }
                top = newTop;
            }
        }
        return new Shapes(sums[1] / sums[0], sums[2] / sums[0]);
    }

    private static void assertMeans(ShapePosterior posterior, Shapes expected, double percent) {
        assertThat(mean(posterior, Shapes::a)).isCloseTo(expected.a(), withinPercentage(percent));
        assertThat(mean(posterior, Shapes::b)).isCloseTo(expected.b(), withinPercentage(percent));
    }

    @Property(tries = 200, seed = "1")
    void theDensityIsThePriorTimesBetaBinomials(
            @ForAll @DoubleRange(min = -15, max = 15) double u, @ForAll @DoubleRange(min = -20, max = 16) double v) {
        Hyperprior prior = new Hyperprior(2, 1e-4, 3, 1e-5);
        Shapes shapes = Shapes.at(u, v);
        assertThat(prior.logPosterior(UNEQUAL).applyAsDouble(u, v))
                .isCloseTo(logJoint(prior, UNEQUAL, shapes.a(), shapes.b()), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2,1,2,0.1", "0.1,0.01,0.1,0.01", "57,1,16,3"})
    void agreesWithAnEvenGrid(double pa, double qa, double pb, double qb) {
        Hyperprior prior = new Hyperprior(pa, qa, pb, qb);
        Shapes expected = bruteForce(prior, UNEQUAL, -8, 8, 0.08);
        assertMeans(ShapePosterior.fine(prior, UNEQUAL), expected, 1e-3);
        assertMeans(ShapePosterior.quick(prior, UNEQUAL), expected, 0.1);
    }

    @Test
    void agreesWithAnEvenGridWhenThereAreNoEvents() {
        Hyperprior prior = new Hyperprior(0.5, 0.1, 0.5, 0.01);
        ClusterCounts none = ClusterCounts.of(new long[3], new long[] {50, 80, 200});
        assertMeans(ShapePosterior.fine(prior, none), bruteForce(prior, none, -45, 9, 0.25), 1e-3);
    }

    @Test
    void theWeightsSumToOneUnderTheStrongestHyperprior() {
        ShapePosterior posterior = ShapePosterior.quick(new Hyperprior(1e9, 1e-9, 1e9, 1e-9), UNEQUAL);
        assertThat(mean(posterior, shapes -> 1)).isCloseTo(1, within(1e-12));
    }

    @Test
    void findsThePeakFarFromAHyperpriorThatTheDataContradict() {
        Hyperprior prior = new Hyperprior(10, 1e-5, 10, 1e-5);
        ClusterCounts spread = ClusterCounts.of(new long[] {50, 950, 500, 100}, new long[] {1000, 1000, 1000, 1000});
        assertMeans(ShapePosterior.fine(prior, spread), bruteForce(prior, spread, -2, 16, 0.08), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0.001,0.001,0.001,0.001", "0.01,5,1000000,2", "1e9,1e3,1e9,1e9", "3,1e-9,0.2,1e9"})
    void withoutDataItIsTheHyperprior(double pa, double qa, double pb, double qb) {
        Hyperprior prior = new Hyperprior(pa, qa, pb, qb);
        assertMeans(ShapePosterior.fine(prior, ClusterCounts.of(new long[1], new long[1])), prior.means(), 0.5);
    }
}
