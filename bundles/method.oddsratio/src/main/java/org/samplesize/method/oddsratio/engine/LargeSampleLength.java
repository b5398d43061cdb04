package org.samplesize.method.oddsratio.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * The paper's large-sample average length (equations 11 and 20), where M counts a group's subjects and prior cells:
 *
 * <pre>
 * length = 2 z (E[psi^k V^(k/2)])^(1/k),   V = 1 / (M1 p1 q1) + 1 / (M0 p0 q0)
 * </pre>
 *
 * In a single group, M1 = M s and M0 = M (1 - s) for the share s of cases. The log scale drops psi^k.
 */
public final class LargeSampleLength {
    private static final double STEP = 0.1;
    private static final double NEGLIGIBLE = 40;

    private final TableModel model;
    private final double k;
    private final double tilt;
    private final double z;
    private final Rate cases;
    private final Rate controls;
    private final Rate share;

    /**
     * A beta-distributed share p, as the nodes of a quadrature. Each node holds the logarithms of its weight, of p and of 1 -
     * p.
     */
    private static final class Rate {
        static final Rate FIXED = new Rate(new double[] {0}, new double[] {0}, new double[] {0});

        final double[] logWeight;
        final double[] logP;
        final double[] logQ;

        Rate(double[] logWeight, double[] logP, double[] logQ) {
            this.logWeight = logWeight;
            this.logP = logP;
            this.logQ = logQ;
        }
    }

    /** The model must pass {@link #converges}. */
    public LargeSampleLength(TableModel model, IntervalTarget target) {
        this.model = model;
        k = target.norm();
        z = Normal.central(target.level());
        // Weighting the prior by psi^k, a power of the odds ratio, only adds k to two of its cells and takes k from the
        // others.
        tilt = model.scale() == Scale.RATIO ? k : 0;
        double a = model.prior(0) + tilt;
        double b = model.prior(1) - tilt;
        double c = model.prior(2) - tilt;
        double d = model.prior(3) + tilt;
        cases = nodes(a, b);
        controls = nodes(c, d);
        share = model.design().hasTwoGroups() ? Rate.FIXED : nodes(a + b, c + d);
    }

    /** Whether the expectation is finite. It is if each prior cell, after the weighting by psi^k, is above k / 2. */
    public static boolean converges(TableModel model, double norm) {
        double tilt = model.scale() == Scale.RATIO ? norm : 0;
        return IntStream.range(0, model.cells())
                .allMatch(cell -> model.prior(cell) + tilt * model.sign(cell) > norm / 2);
    }

    public double length(StudySize sizes) {
        if (!model.design().hasTwoGroups()) {
            return length(sizes.cases() + model.priorTotal(), sizes.cases() + model.priorTotal());
        }
        return length(sizes.cases() + priorCases(), sizes.controls() + priorControls());
    }

    /** The paper's sizes: the ratio holds between the groups with their prior cells included. */
    public Optional<StudySize> sizes(double length, double ratio, long limit) {
        boolean two = model.design().hasTwoGroups();
        double total = Math.pow(length(1, two ? ratio : 1) / length, 2);
        double first = Math.max(0, Math.ceil(total - (two ? priorCases() : model.priorTotal())));
        double second = two ? Math.max(0, Math.ceil(ratio * total - priorControls())) : 0;
        return Math.max(first, second) <= limit
                ? Optional.of(new StudySize((long) first, (long) second))
                : Optional.empty();
    }

    private double priorCases() {
        return model.prior(0) + model.prior(1);
    }

    private double priorControls() {
        return model.prior(2) + model.prior(3);
    }

    private double length(double caseTotal, double controlTotal) {
        double[] byShare = new double[share.logWeight.length];
        double[] byCases = new double[cases.logWeight.length];
        double[] byControls = new double[controls.logWeight.length];
        for (int s = 0; s < byShare.length; s++) {
            double logCases = Math.log(caseTotal) + share.logP[s];
            double logControls = Math.log(controlTotal) + share.logQ[s];
            for (int i = 0; i < byCases.length; i++) {
                double first = -logCases - cases.logP[i] - cases.logQ[i];
                for (int j = 0; j < byControls.length; j++) {
                    double second = -logControls - controls.logP[j] - controls.logQ[j];
                    byControls[j] = controls.logWeight[j] + k / 2 * (second + softPlus(first - second));
                }
                byCases[i] = cases.logWeight[i] + LogSum.of(byControls);
            }
            byShare[s] = share.logWeight[s] + LogSum.of(byCases);
        }
        return 2 * z * Math.exp((model.logMoment(new double[model.cells()], tilt) + LogSum.of(byShare)) / k);
    }

    /** The trapezoid rule in u, with logit p = mode + width sinh(u), which reaches even a barely integrable tail. */
    private Rate nodes(double a, double b) {
        double mode = Math.log(a / b);
        double width = Math.min(1, Math.sqrt(1 / a + 1 / b));
        DoubleUnaryOperator logit = u -> mode + width * Math.sinh(u);
        DoubleUnaryOperator logDensity = u ->
                -a * softPlus(-logit.applyAsDouble(u)) - b * softPlus(logit.applyAsDouble(u)) + Math.log(Math.cosh(u));
        double floor = logDensity.applyAsDouble(0) - NEGLIGIBLE;
        double[] kept = IntStream.rangeClosed(-250, 250)
                .mapToDouble(i -> i * STEP)
                .filter(u -> logDensity.applyAsDouble(u) + k / 2 * width * Math.abs(Math.sinh(u)) > floor)
                .toArray();
        double logTotal = LogSum.of(Arrays.stream(kept).map(logDensity).toArray());
        return new Rate(
                Arrays.stream(kept)
                        .map(u -> logDensity.applyAsDouble(u) - logTotal)
                        .toArray(),
                Arrays.stream(kept).map(u -> -softPlus(-logit.applyAsDouble(u))).toArray(),
                Arrays.stream(kept).map(u -> -softPlus(logit.applyAsDouble(u))).toArray());
    }

    /** log(1 + exp(x)). */
    private static double softPlus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
