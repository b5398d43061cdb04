package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;

/** The arithmetic that several steps of the simulation share. */
final class Numbers {
    private Numbers() {}

    static double logit(double chance) {
        return Math.log(chance / (1 - chance));
    }

    static double expit(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    static double[] array(int count, IntToDoubleFunction element) {
        double[] array = new double[count];
        Arrays.setAll(array, element);
        return array;
    }

    static double[] shares(double[] weights) {
        return MathArrays.normalizeArray(weights, 1);
    }

    static double root(UnivariateFunction function, double least, double most) {
        return new BrentSolver(1e-11).solve(500, function, least, most);
    }
}
