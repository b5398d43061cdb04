package org.samplesize.method.matched.power;

import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.samplesize.core.power.SetSizes;

/**
 * The {@link SetMoments} of a set whose size is drawn from a mix. Taking the moments at the mean size would overstate the
 * power.
 */
final class MixedMoments {

    private final SetDistribution population;
    private final double[][] codes;

    MixedMoments(SetDistribution population, double[][] codes) {
        this.population = population;
        this.codes = codes;
    }

    double[] mean() {
        return average(moments -> MatrixUtils.createColumnRealMatrix(moments.mean()))
                .getColumn(0);
    }

    RealMatrix information() {
        return average(SetMoments::information);
    }

    /**
     * The covariance W, averaged over the number M of controls. The codes must make J the identity, so that a = mu. Then W
     * = E(W_M + e e') - mu mu' / 4, with e = mu_M - J_M a / 2.
     */
    RealMatrix deltaCovariance() {
        RealVector a = MatrixUtils.createRealVector(mean());
        if (population.sizes().equals(SetSizes.even(population.controls()))) {
            return new SetMoments(population, codes).deltaCovariance(a.toArray());
        }
        return average(moments -> {
                    RealVector e = MatrixUtils.createRealVector(moments.mean())
                            .subtract(moments.information().operate(a).mapDivide(2));
                    return moments.deltaCovariance(a.toArray()).add(e.outerProduct(e));
                })
                .subtract(a.outerProduct(a).scalarMultiply(0.25));
    }

    private RealMatrix average(Function<SetMoments, RealMatrix> moment) {
        return population.sizes().sizes().stream()
                .map(size -> moment.apply(new SetMoments(population, size.controls(), codes))
                        .scalarMultiply(size.share()))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }
}
