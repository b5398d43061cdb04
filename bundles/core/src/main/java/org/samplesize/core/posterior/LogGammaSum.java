package org.samplesize.core.posterior;

import java.util.Arrays;

/**
 * The sum of s_j log G_j for independent G_j ~ Gamma(x_j) and signs s_j, by inverting its characteristic function
 * phi(t) = prod Gamma(x_j + i s_j t) / Gamma(x_j). With phi centred, t_k = (k + 1/2) h and h = pi / R, for |z| up to R:
 *
 * <pre>
 * F(z) = 1/2 - sum Im(phi(t_k) exp(-i t_k z)) / (pi (k + 1/2))
 * f(z) = (h / pi) sum Re(phi(t_k) exp(-i t_k z))
 * </pre>
 */
final class LogGammaSum implements LogDensity {
    private static final double LOG_SMALLEST_TERM = Math.log(1e-14);

    private final double[] added;
    private final double[] subtracted;
    private final double centre;
    private final double spread;
    private final double radius;
    private final double step;
    private double[] real = new double[48];
    private double[] imaginary = new double[48];
    private int terms;

    LogGammaSum(double[] added, double[] subtracted) {
        this.added = added;
        this.subtracted = subtracted;
        LogGamma[] parts = new LogGamma[added.length + subtracted.length];
        double mean = 0;
        double variance = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < parts.length; j++) {
            boolean plus = j < added.length;
            double shape = plus ? added[j] : subtracted[j - added.length];
            parts[j] = new LogGamma(shape, plus ? 1 : -1);
            mean += parts[j].mean();
            variance += parts[j].variance();
            smallest = Math.min(smallest, shape);
        }
        centre = mean;
        spread = Math.sqrt(variance);
        // The body is normal, and each tail falls as exp(-x_j |z|).
        radius = Math.max(9 * spread, 26 / smallest);
        step = Math.PI / radius;
        tabulate(parts);
    }

    private void tabulate(LogGamma[] parts) {
        double[] logPhi = new double[2];
        do {
            logPhi[0] = 0;
            logPhi[1] = 0;
            for (LogGamma part : parts) {
                part.addLogCharacteristic((terms + 0.5) * step, logPhi);
            }
            if (terms == real.length) {
                real = Arrays.copyOf(real, 2 * terms);
                imaginary = Arrays.copyOf(imaginary, 2 * terms);
            }
            double modulus = Math.exp(logPhi[0]);
            real[terms] = modulus * Math.cos(logPhi[1]);
            imaginary[terms] = modulus * Math.sin(logPhi[1]);
            terms++;
        } while (logPhi[0] > LOG_SMALLEST_TERM);
    }

    @Override
    public Point at(double z) {
        double offset = z - centre;
        if (Math.abs(offset) >= radius) {
            return offset < 0 ? Point.BELOW : Point.ABOVE;
        }
        // exp(-i t_k z) = cos - i sin, advanced by rotation.
        double cos = Math.cos(0.5 * step * offset);
        double sin = Math.sin(0.5 * step * offset);
        double turnCos = 1 - 2 * sin * sin;
        double turnSin = 2 * sin * cos;
        double cdf = 0;
        double density = 0;
        double slope = 0;
        for (int k = 0; k < terms; k++) {
            double im = imaginary[k] * cos - real[k] * sin;
            cdf += im / (k + 0.5);
            density += real[k] * cos + imaginary[k] * sin;
            slope += im * (k + 0.5);
            double turned = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = turned;
        }
        return new Point(
                Math.min(1, Math.max(0, 0.5 - cdf / Math.PI)), Math.max(0, density / radius), slope * step / radius);
    }

    @Override
    public Interval range() {
        return new Interval(centre - radius, centre + radius);
    }

    @Override
    public double centre() {
        return centre;
    }

    @Override
    public double spread() {
        return spread;
    }

    @Override
    public double noise() {
        return 1e-11 / spread;
    }

    /** Near 0 the density of exp(z) goes as its (x - 1)th power, for the smallest added shape x. */
    @Override
    public boolean fallsFromStart() {
        for (double shape : added) {
            if (shape <= 1) {
                return true;
            }
        }
        return false;
    }

    /** From E[G] = x, E[G^2] = x (x + 1), E[1/G] = 1 / (x - 1) and E[1/G^2] = 1 / ((x - 1)(x - 2)). */
    @Override
    public double variance(Scale scale) {
        if (scale == Scale.LOG) {
            return spread * spread;
        }
        double mean = 1;
        double logSecondMomentRatio = 0;
        for (double shape : added) {
            mean *= shape;
            logSecondMomentRatio += Math.log1p(1 / shape);
        }
        for (double shape : subtracted) {
            if (shape <= 2) {
                return Double.POSITIVE_INFINITY;
            }
            mean /= shape - 1;
            logSecondMomentRatio += Math.log1p(1 / (shape - 2));
        }
        return mean * mean * Math.expm1(logSecondMomentRatio);
    }
}
