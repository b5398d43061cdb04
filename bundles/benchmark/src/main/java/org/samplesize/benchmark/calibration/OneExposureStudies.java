package org.samplesize.benchmark.calibration;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.samplesize.core.sampling.BinomialInversion;

/** Simulated studies of one exposure, written apart from the methods that they check. */
final class OneExposureStudies {
    private static final int MOST_STEPS = 50;

    private final double oddsRatio;
    private final int sides;
    private final double critical;
    private final RandomGenerator random;

    OneExposureStudies(double oddsRatio, double alpha, int sides, RandomGenerator random) {
        this.oddsRatio = oddsRatio;
        this.sides = sides;
        this.critical = new NormalDistribution().inverseCumulativeProbability(1 - alpha / sides);
        this.random = random;
    }

    /** The share of runs in which the statistic rejects. NaN, for a study with no estimate, does not. */
    double power(int runs, DoubleSupplier statistic) {
        int rejections = 0;
        for (int run = 0; run < runs; run++) {
            double z = statistic.getAsDouble();
            rejections += (sides == 2 ? Math.abs(z) : Math.signum(oddsRatio - 1) * z) > critical ? 1 : 0;
        }
        return (double) rejections / runs;
    }

    /** The signed root of Pearson's statistic for a case-control study. */
    double chiSquare(long cases, long controls, double exposure, boolean yates) {
        double a = binomial(cases, shifted(exposure));
        double c = binomial(controls, exposure);
        double n = (double) (cases + controls);
        double cross = a * (controls - c) - (cases - a) * c;
        double corrected = Math.signum(cross) * Math.max(0, Math.abs(cross) - (yates ? n / 2 : 0));
        return corrected * Math.sqrt(n / ((a + c) * (n - a - c) * cases * controls));
    }

    /** Wald's Z for a cohort with a binary exposure. */
    double binaryWald(long total, double exposure, double risk) {
        double exposed = binomial(total, exposure);
        double a = binomial((long) exposed, shifted(risk));
        double b = binomial(total - (long) exposed, risk);
        double c = exposed - a;
        double d = total - exposed - b;
        return Math.log(a * d / (b * c)) / Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d);
    }

    /** Wald's Z for a cohort with a normal exposure, drawn subject by subject and fitted by Newton's method. */
    double normalWald(int total, double risk) {
        double[] x = new double[total];
        double[] y = new double[total];
        double intercept = Math.log(risk / (1 - risk));
        double slope = Math.log(oddsRatio);
        for (int i = 0; i < total; i++) {
            x[i] = random.nextGaussian();
            y[i] = random.nextDouble() * (1 + Math.exp(-intercept - slope * x[i])) < 1 ? 1 : 0;
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] score = new double[2];
            double[] information = new double[3];
            for (int i = 0; i < total; i++) {
                double p = 1 / (1 + Math.exp(-intercept - slope * x[i]));
                score[0] += y[i] - p;
                score[1] += (y[i] - p) * x[i];
                information[0] += p * (1 - p);
                information[1] += p * (1 - p) * x[i];
                information[2] += p * (1 - p) * x[i] * x[i];
            }
            double determinant = information[0] * information[2] - information[1] * information[1];
            double interceptStep = (information[2] * score[0] - information[1] * score[1]) / determinant;
            double slopeStep = (information[0] * score[1] - information[1] * score[0]) / determinant;
            double length = Math.hypot(interceptStep, slopeStep);
            // A full step can overshoot in a small study.
            intercept += interceptStep / Math.max(1, length);
            slope += slopeStep / Math.max(1, length);
            if (length < 1e-4) {
                return slope / Math.sqrt(information[0] / determinant);
            }
        }
        return Double.NaN;
    }

    private double shifted(double probability) {
        return probability * oddsRatio / (1 - probability + probability * oddsRatio);
    }

    private double binomial(long n, double p) {
        return (double) BinomialInversion.count(n, p, random.nextDouble());
    }
}
