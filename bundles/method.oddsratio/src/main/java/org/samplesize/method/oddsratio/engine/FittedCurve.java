package org.samplesize.method.oddsratio.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.samplesize.api.result.Curve;

/** A curve through independent simulations at sizes from half to twice a centre (the paper's section 3.5). */
public final class FittedCurve {
    public static final int POINTS = 12;

    private final double[] sizes;
    private final List<BatchedValue> simulated;
    private final Optional<RegressionForm> form;

    /** Simulates the criterion at one size. The point's number, from 0, selects a random stream of its own. */
    public interface PointSimulation {
        BatchedValue at(long size, int point);
    }

    private FittedCurve(double[] sizes, List<BatchedValue> simulated, Optional<RegressionForm> form) {
        this.sizes = sizes;
        this.simulated = simulated;
        this.form = form;
    }

    /** Simulates at sizes around the centre. With no form, as for a probability, the curve is a robust smoother. */
    public static FittedCurve simulate(
            long centre, long limit, Optional<RegressionForm> form, PointSimulation simulation) {
        double first = Math.max(1, Math.min(centre / 2.0, limit / 4.0));
        double[] sizes = new double[POINTS];
        List<BatchedValue> simulated = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            double even = Math.floor(first * Math.pow(4, i / (POINTS - 1.0)));
            sizes[i] = Math.max(even, i == 0 ? 1 : sizes[i - 1] + 1);
            simulated.add(simulation.at((long) sizes[i], i));
        }
        return new FittedCurve(sizes, simulated, form);
    }

    /** The simulated values, against their sizes. */
    public List<Curve.Point> points() {
        return IntStream.range(0, POINTS)
                .mapToObj(i -> new Curve.Point(sizes[i], simulated.get(i).value()))
                .toList();
    }

    public long least() {
        return (long) sizes[0];
    }

    public long most() {
        return (long) sizes[POINTS - 1];
    }

    /**
     * The fitted value. The delta method gives its standard error, which is carried as two batches, one that far either
     * side of the value.
     */
    public BatchedValue at(long size) {
        double[] values = simulated.stream().mapToDouble(BatchedValue::value).toArray();
        double fitted = fitted(values, (double) size);
        double error = 0;
        for (int i = 0; i < POINTS; i++) {
            double[] moved = values.clone();
            moved[i] += simulated.get(i).standardError();
            error = Math.hypot(error, fitted(moved, (double) size) - fitted);
        }
        return new BatchedValue(fitted, List.of(fitted - error, fitted + error));
    }

    private double fitted(double[] values, double size) {
        if (form.isPresent()) {
            return form.get().fit(sizes, values).applyAsDouble(size);
        }
        double[] logSizes = Arrays.stream(sizes).map(Math::log).toArray();
        PolynomialSplineFunction smooth = new LoessInterpolator(0.7, 2).interpolate(logSizes, values);
        double inside = Math.max(logSizes[0], Math.min(logSizes[POINTS - 1], Math.log(size)));
        return Math.max(0, Math.min(1, smooth.value(inside)));
    }
}
