package org.samplesize.method.logistic.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.design.Normal;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.sampling.Binomials;

/**
 * Draws a cohort whose only variable is a standard normal exposure.
 *
 * <p>A large study draws its exposures from an even lattice with normal weights, so that its cost does not grow with its
 * size. Such a lattice keeps the means of smooth functions, as the trapezoid rule does. It is finer when there are few
 * cases, whose ties would matter, and each study shifts it at random.
 */
final class NormalSampler implements Sampler {
    private static final double WIDEST_STEP = 0.8;
    private static final double FINEST_STEP = 0.15;

    /** The step narrows if the sum over the subjects of risk times (1 - risk), which is about the cases, is below this. */
    private static final double AMPLE_INFORMATION = 30;

    private static final int SHIFTS = 16;
    private static final double WORK_PER_ROW = 180;

    private final double intercept;
    private final double slope;
    private final long total;
    private final double step;

    private final int points;
    /** None for a study so small that its subjects are drawn one by one. */
    private final List<Lattice> lattices;

    /** The expected shares give the line of the log odds on the exposure. */
    NormalSampler(Rows shares, long total) {
        this.total = total;
        int middle = shares.size() / 2;
        slope = Margins.slope(shares);
        intercept = Margins.logOdds(shares, middle) - slope * shares.column(0)[middle];
        double information = 0;
        for (int i = 0; i < shares.size(); i++) {
            information += total * shares.cases()[i] * (1 - risk(shares.column(0)[i]));
        }
        step = Math.max(FINEST_STEP, WIDEST_STEP * Math.min(1, information / AMPLE_INFORMATION))
                / Math.max(1, Math.abs(slope));
        // Only one study in 100,000 has a subject beyond this reach.
        double reach = -Normal.quantile(0.5e-5 / total);
        points = (int) Math.ceil(2 * reach / step) + 1;
        lattices = total <= 2L * points
                ? List.of()
                : IntStream.range(0, SHIFTS)
                        .mapToObj(shift -> new Lattice(step * (shift + 0.5) / SHIFTS))
                        .toList();
    }

    @Override
    public Rows draw(UniformRandomProvider random) {
        return lattices.isEmpty()
                ? bySubject(random)
                : lattices.get(random.nextInt(SHIFTS)).draw(random);
    }

    @Override
    public double work() {
        return WORK_PER_ROW * rows();
    }

    @Override
    public double rows() {
        return lattices.isEmpty() ? (double) total : points;
    }

    private Rows bySubject(UniformRandomProvider random) {
        double[] x =
                ZigguratSampler.NormalizedGaussian.of(random).samples(total).toArray();
        double[] subjects = new double[x.length];
        double[] cases = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            subjects[i] = 1;
            cases[i] = random.nextDouble() < risk(x[i]) ? 1 : 0;
        }
        return new Rows(List.of(x), cases, MathArrays.ebeSubtract(subjects, cases));
    }

    private double risk(double x) {
        return 1 / (1 + Math.exp(-intercept - slope * x));
    }

    private final class Lattice {
        private final double[] x;
        private final double[] weights;
        private final double[] risks;

        Lattice(double shift) {
            x = IntStream.range(0, points)
                    .mapToDouble(i -> (i - points / 2.0) * step + shift)
                    .toArray();
            weights =
                    Arrays.stream(x).map(value -> Math.exp(-value * value / 2)).toArray();
            risks = Arrays.stream(x).map(NormalSampler.this::risk).toArray();
        }

        Rows draw(UniformRandomProvider random) {
            double[] subjects = Binomials.split(total, weights, random);
            double[] cases = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                cases[i] = subjects[i] == 0 ? 0 : (double) Binomials.draw((long) subjects[i], risks[i], random);
            }
            return new Rows(List.of(x), cases, MathArrays.ebeSubtract(subjects, cases));
        }
    }
}
