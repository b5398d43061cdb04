package org.samplesize.core.posterior;

/**
 * Plus or minus the logarithm of a gamma variable. Commons Math has no gamma function of a complex number, and its
 * digamma and trigamma stop at eight digits, so all three come from Stirling's series here.
 */
final class LogGamma {
    /** From this shape up, the series are good to about 1e-14. Smaller shapes are raised by Gamma(x + 1) = x Gamma(x). */
    private static final double LARGE = 10;

    private static final double[] STIRLING = {-1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12};

    /** Up to this tangent, the series below reach full precision. Java's own log1p and atan take several times as long. */
    private static final double SMALL_TANGENT = 0.25;

    private static final double[] ODD_RECIPROCALS = {
        1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19, 1.0 / 21, 1.0 / 23,
        1.0 / 25
    };

    private final double shape;
    private final double sign;
    private final int shifts;
    private final double raised;
    private final double meanLessLog;
    private final double remainder;

    LogGamma(double shape, double sign) {
        this.shape = shape;
        this.sign = sign;
        shifts = (int) Math.max(0, Math.ceil(LARGE - shape));
        raised = shape + shifts;
        double r = 1 / raised;
        double r2 = r * r;
        double digammaLessLog = -r / 2 - r2 * (1.0 / 12 - r2 * (1.0 / 120 - r2 * (1.0 / 252 - r2 / 240)));
        for (int i = 0; i < shifts; i++) {
            digammaLessLog -= 1 / (shape + i);
        }
        meanLessLog = digammaLessLog;
        remainder = r * (1.0 / 12 - r2 * (1.0 / 360 - r2 * (1.0 / 1260 - r2 * (1.0 / 1680 - r2 / 1188))));
    }

    double mean() {
        return sign * (Math.log(raised) + meanLessLog);
    }

    double variance() {
        double r = 1 / raised;
        double r2 = r * r;
        double trigamma = r + r2 / 2 + r * r2 * (1.0 / 6 - r2 * (1.0 / 30 - r2 * (1.0 / 42 - r2 / 30)));
        for (int i = 0; i < shifts; i++) {
            trigamma += 1 / ((shape + i) * (shape + i));
        }
        return trigamma;
    }

    /**
     * Adds the real and imaginary parts of log E[exp(i t (Z - mean))] to {@code sum}. The terms in log x cancel by
     * algebra, which keeps full precision for shapes in the billions.
     */
    void addLogCharacteristic(double t, double[] sum) {
        double tangent = t / raised;
        double logModulus = logModulus(tangent);
        double angle = angle(tangent);
        double re = (raised - 0.5) * logModulus - t * angle - remainder;
        double im = (raised - 0.5) * angle + t * (logModulus - 1 - meanLessLog);

        // Stirling's remainder in w = 1 / (x + i t), by Horner's rule in w^2.
        double norm = 1 / (raised * raised + t * t);
        double wRe = raised * norm;
        double wIm = -t * norm;
        double squareRe = wRe * wRe - wIm * wIm;
        double squareIm = 2 * wRe * wIm;
        double seriesRe = 1.0 / 1188;
        double seriesIm = 0;
        for (double coefficient : STIRLING) {
            double next = seriesRe * squareRe - seriesIm * squareIm + coefficient;
            seriesIm = seriesRe * squareIm + seriesIm * squareRe;
            seriesRe = next;
        }
        re += seriesRe * wRe - seriesIm * wIm;
        im += seriesRe * wIm + seriesIm * wRe;

        if (shifts > 0) {
            double productRe = 1;
            double productIm = 0;
            for (int i = 0; i < shifts; i++) {
                double factorIm = t / (shape + i);
                double next = productRe - productIm * factorIm;
                productIm += productRe * factorIm;
                productRe = next;
            }
            re -= 0.5 * Math.log(productRe * productRe + productIm * productIm);
            im -= Math.atan2(productIm, productRe);
        }
        sum[0] += re;
        sum[1] += sign * im;
    }

    /** ln |1 + i tangent|, which is atanh(s) for s = tangent^2 / (2 + tangent^2). */
    private static double logModulus(double tangent) {
        double square = tangent * tangent;
        if (tangent > SMALL_TANGENT) {
            return 0.5 * Math.log(1 + square);
        }
        double s = square / (2 + square);
        return s * oddSeries(s * s, 6);
    }

    /** The arc tangent. The angle is halved until its tangent is small. */
    private static double angle(double tangent) {
        double small = tangent;
        double factor = 1;
        while (small > SMALL_TANGENT) {
            small /= 1 + Math.sqrt(1 + small * small);
            factor *= 2;
        }
        return factor * small * oddSeries(-small * small, ODD_RECIPROCALS.length);
    }

    /** 1 + x / 3 + x^2 / 5 and so on, to so many terms. */
    private static double oddSeries(double x, int terms) {
        double sum = 0;
        for (int i = terms - 1; i >= 0; i--) {
            sum = sum * x + ODD_RECIPROCALS[i];
        }
        return sum;
    }
}
