package org.samplesize.core.tilt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.NormalEquations;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;

/**
 * The populations from which a {@link TiltedTrial} draws. They lie at whole distances from the null hypothesis, in every
 * direction of the tested terms and out to just beyond the test's critical value, so that each way of rejecting is common in
 * one of them. A distance is the root of twice the divergence, which is about the mean of the test's z.
 */
public final class Tilts {
    private static final int DIRECTIONS_PER_TERM = 25;
    /** Any tilt gives an unbiased estimate, so its distance need only be found roughly. */
    private static final int HALVINGS = 12;
    /** The most numbers that are kept, as the tilts times the rows. */
    private static final double MOST_KEPT = 1e6;

    private static final double WORK_PER_ROW = 2;
    private static final double WORK_PER_TILT = 20;

    /** For each tilt, its strata. */
    private final List<List<Tilt>> all = new ArrayList<>();

    private final List<Stratum> strata;
    /** For each stratum and each tested term, the part of the term that the untested terms do not explain. */
    private final List<List<double[]>> residuals;

    /**
     * One stratum under the null hypothesis.
     *
     * @param shares its shares of the whole study's subjects. For tilting, the columns are the analysis's terms, the tested
     *     ones last
     */
    public record Stratum(Rows shares, StudySize size) {}

    /** Draws one study from a tilt's strata. */
    @FunctionalInterface
    public interface TiltSampler {
        /** Empty if the test does not reject. Otherwise the study's log likelihood ratio under any tilt. */
        Optional<ToDoubleFunction<List<Tilt>>> rejection(UniformRandomProvider random);
    }

    private Tilts(List<Stratum> strata, int df, int reach) {
        this.strata = strata;
        residuals =
                strata.stream().map(stratum -> residuals(stratum.shares(), df)).toList();
        all.add(tilted(new double[df]));
        for (double[] direction : directions(df)) {
            for (int distance = 1; distance <= reach; distance++) {
                all.add(atDistance(direction, distance));
            }
        }
    }

    /**
     * The trial for a test of so many terms, or {@link TiltedTrial#NONE} if it would need too many tilts of too many rows.
     *
     * @param work the cost of drawing and testing one study, as {@link Trial} counts it
     */
    public static TiltedTrial trial(
            List<Stratum> strata, int df, double alpha, double work, Function<List<Tilt>, TiltSampler> samplers) {
        int reach = reach(alpha, df);
        int count = 1 + reach * (df == 1 ? 2 : DIRECTIONS_PER_TERM * df);
        double rows =
                strata.stream().mapToDouble(stratum -> stratum.shares().size()).sum();
        if (count * rows > MOST_KEPT) {
            return TiltedTrial.NONE;
        }
        List<List<Tilt>> tilts = new Tilts(strata, df, reach).all;
        double filledRows = Math.min(
                rows,
                strata.stream()
                        .mapToDouble(stratum -> (double) stratum.size().total())
                        .sum());
        return new TiltedTrial(count, work + count * (WORK_PER_TILT + WORK_PER_ROW * filledRows), tilt -> {
            TiltSampler sampler = samplers.apply(tilts.get(tilt));
            return random -> sampler.rejection(random)
                    .map(logRatio -> weight(tilts, logRatio))
                    .orElse(0.0);
        });
    }

    /** The furthest distance from the null hypothesis that is needed at this level. */
    public static int reach(double alpha, int df) {
        return 1 + (int) Math.ceil(Math.sqrt(ChiSquare.critical(alpha, df)));
    }

    /** One over a study's mean likelihood ratio. The null hypothesis is among the tilts, so the sum is at least 1. */
    public static <T> double weight(List<T> tilts, ToDoubleFunction<T> logRatio) {
        double sum = 0;
        for (T tilt : tilts) {
            sum += Math.exp(logRatio.applyAsDouble(tilt));
        }
        return tilts.size() / sum;
    }

    /** Each has d' H d = 1, where H is the study's information about the tested terms. */
    private List<double[]> directions(int df) {
        RealMatrix information = MatrixUtils.createRealMatrix(df, df);
        double subjects = strata.stream()
                .mapToDouble(stratum -> (double) stratum.size().total())
                .sum();
        for (int s = 0; s < strata.size(); s++) {
            double[] weights = weights(strata.get(s).shares());
            for (int j = 0; j < df; j++) {
                for (int k = 0; k < df; k++) {
                    information.addToEntry(
                            j,
                            k,
                            subjects
                                    * WeightedSums.of(
                                            weights,
                                            residuals.get(s).get(Math.min(j, k)),
                                            0,
                                            residuals.get(s).get(Math.max(j, k)),
                                            0));
                }
            }
        }
        RealMatrix upper = new CholeskyDecomposition(information, 0, 0).getLT();
        List<double[]> onTheSphere = df == 1
                ? List.of(new double[] {1}, new double[] {-1})
                : UnitSphereSampler.of(new SplitMix64(1), df)
                        .samples((long) DIRECTIONS_PER_TERM * df)
                        .toList();
        List<double[]> directions = new ArrayList<>();
        for (double[] point : onTheSphere) {
            RealVector direction = MatrixUtils.createRealVector(point);
            MatrixUtils.solveUpperTriangularSystem(upper, direction);
            directions.add(direction.toArray());
        }
        return directions;
    }

    /**
     * Finds by bisection the multiple of {@code direction} at which twice the divergence is {@code distance} squared. That
     * multiple is usually near {@code distance}. A rare exposure category can be emptied first, which caps the divergence, so
     * the search stops at four times {@code distance}.
     */
    private List<Tilt> atDistance(double[] direction, int distance) {
        double low = 0;
        double high = 4.0 * distance;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double divergence = tilted(MathArrays.scale(middle, direction)).stream()
                    .mapToDouble(Tilt::divergence)
                    .sum();
            if (2 * divergence < distance * distance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return tilted(MathArrays.scale(high, direction));
    }

    private List<Tilt> tilted(double[] coefficients) {
        List<Tilt> tilt = new ArrayList<>();
        for (int s = 0; s < strata.size(); s++) {
            double[] added = new double[strata.get(s).shares().size()];
            for (int j = 0; j < coefficients.length; j++) {
                added = MathArrays.ebeAdd(
                        added,
                        MathArrays.scale(coefficients[j], residuals.get(s).get(j)));
            }
            tilt.add(new Tilt(strata.get(s).shares(), strata.get(s).size(), added));
        }
        return tilt;
    }

    private static List<double[]> residuals(Rows terms, int df) {
        int others = terms.columns().size() - df;
        double[] weights = weights(terms);
        List<double[]> residuals = new ArrayList<>();
        for (double[] tested : terms.columns().subList(others, others + df)) {
            double[] fit = new NormalEquations(
                            terms.columns().subList(0, others), weights, MathArrays.ebeMultiply(weights, tested))
                    .solution();
            residuals.add(MathArrays.ebeSubtract(tested, GroupedFit.logOdds(terms, fit)));
        }
        return residuals;
    }

    /** Each row's information about its log odds: cases times controls, over their sum. */
    public static double[] weights(Rows shares) {
        double[] weights = new double[shares.size()];
        for (int i = 0; i < weights.length; i++) {
            double everybody = shares.cases()[i] + shares.controls()[i];
            weights[i] = everybody == 0 ? 0 : shares.cases()[i] * (shares.controls()[i] / everybody);
        }
        return weights;
    }
}
