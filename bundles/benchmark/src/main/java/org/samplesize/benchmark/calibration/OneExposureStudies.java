package org.samplesize.benchmark.calibration;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.samplesize.method.logistic.LogisticMethod;
import org.samplesize.method.logistic.UnmatchedMethod;

/** Simulated studies of one exposure, written apart from the methods that they check. */
final class OneExposureStudies {
    private static final int MOST_STEPS = 50;

    private final Draws draws;
    private final double oddsRatio;
    private final RandomGenerator random;

    OneExposureStudies(Draws draws) {
        this.draws = draws;
        oddsRatio = draws.oddsRatio;
        random = draws.random;
    }

    RandomStudy unmatched(String formula) {
        double exposure = draws.share();
        return new RandomStudy(
                new UnmatchedMethod(),
                "--exposure " + exposure + " --ratio " + draws.ratio() + " --formula " + formula + common(),
                1e5,
                plan -> {
                    int cases = (int) plan.number("cases");
                    int controls = (int) plan.number("controls");
                    if (!formula.equals("fisher")) {
                        return () -> rejects(chiSquare(cases, controls, exposure, formula.endsWith("corrected")));
                    }
                    Map<Integer, double[]> byTotal = new HashMap<>();
                    return () -> {
                        int a = (int) binomial(cases, shifted(exposure));
                        double[] chances = byTotal.computeIfAbsent(
                                a + (int) binomial(controls, exposure),
                                total -> hypergeometric(cases, controls, total));
                        return IntStream.range(0, chances.length)
                                        .filter(other -> isAsExtreme(chances, other, a))
                                        .mapToDouble(other -> chances[other])
                                        .sum()
                                <= draws.alpha * (1 + 1e-9);
                    };
                });
    }

    RandomStudy binary() {
        double exposure = draws.share();
        double risk = draws.share();
        return new RandomStudy(
                new LogisticMethod(),
                "--exposure " + exposure + " --baseline-risk " + risk + common(),
                1e6,
                plan -> () -> rejects(binaryWald((long) plan.number("total"), exposure, risk)));
    }

    RandomStudy normal() {
        double risk = draws.share();
        return new RandomStudy(
                new LogisticMethod(),
                "--exposure-law normal --baseline-risk " + risk + common(),
                2000,
                plan -> () -> rejects(normalWald((int) plan.number("total"), risk)));
    }

    private String common() {
        return " --odds-ratio " + oddsRatio + draws.sidedTarget();
    }

    private boolean rejects(double z) {
        return draws.rejects(z, oddsRatio - 1);
    }

    private static double[] hypergeometric(int cases, int controls, int exposed) {
        if (exposed == 0) {
            return new double[] {1};
        }
        HypergeometricDistribution law = new HypergeometricDistribution(null, cases + controls, exposed, cases);
        return IntStream.rangeClosed(0, Math.min(cases, exposed))
                .mapToDouble(law::probability)
                .toArray();
    }

    private boolean isAsExtreme(double[] chances, int other, int seen) {
        return draws.sides == 2 ? chances[other] <= chances[seen] * (1 + 1e-7) : (oddsRatio - 1) * (other - seen) >= 0;
    }

    /** The signed root of Pearson's statistic for a case-control study. */
    private double chiSquare(long cases, long controls, double exposure, boolean yates) {
        double a = binomial(cases, shifted(exposure));
        double c = binomial(controls, exposure);
        double n = (double) (cases + controls);
        double cross = a * (controls - c) - (cases - a) * c;
        double corrected = Math.signum(cross) * Math.max(0, Math.abs(cross) - (yates ? n / 2 : 0));
        return corrected * Math.sqrt(n / ((a + c) * (n - a - c) * cases * controls));
    }

    /** Wald's Z for a cohort with a binary exposure. */
    private double binaryWald(long total, double exposure, double risk) {
        double exposed = binomial(total, exposure);
        double a = binomial((long) exposed, shifted(risk));
        double b = binomial(total - (long) exposed, risk);
        double c = exposed - a;
        double d = total - exposed - b;
        return Math.log(a * d / (b * c)) / Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d);
    }

    /** Wald's Z for a cohort with a normal exposure, drawn subject by subject and fitted by Newton's method. */
    private double normalWald(int total, double risk) {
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
        return draws.binomial((double) n, p);
    }
}
