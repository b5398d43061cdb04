package org.samplesize.method.cohort;

import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.counts.TwoCounts;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/**
 * The null hypothesis that the risk of the exposed is {@code factor} times that of the unexposed, plus {@code shift}, with
 * Farrington and Manning's score test of it.
 */
record RiskMargin(double factor, double shift) {
    static final Parameter<Double> NULL_RATIO = Parameter.of(
                    "null-risk-ratio",
                    "Risk ratio to rule out",
                    EffectOptions.RATIO,
                    "For non-inferiority, or a bound to beat: the risk ratio under the null hypothesis. Such a test"
                            + " usually has --sides 1 --alpha 0.025.")
            .under(Heading.TARGET)
            .advanced();
    static final Parameter<Double> NULL_DIFFERENCE = Parameter.of(
                    "null-risk-difference",
                    "Risk difference to rule out",
                    NumberType.probability(Bounds.between(-1, 1)),
                    "In place of --null-risk-ratio: the risk of the exposed less that of the unexposed, under the null"
                            + " hypothesis.")
            .under(Heading.TARGET)
            .advanced();

    private static final int MOST_STEPS = 80;

    /**
     * The search stops at a Newton step that is less than this share of each of t0, t1, 1 - t0 and 1 - t1. The error left is
     * then about the square of the step.
     */
    private static final double SETTLED = 1e-8;

    private static final double WORK_PER_TABLE = 600;

    static Optional<RiskMargin> from(Inputs inputs) {
        return inputs.find(NULL_RATIO)
                .map(ratio -> new RiskMargin(ratio, 0))
                .or(() -> inputs.find(NULL_DIFFERENCE).map(difference -> new RiskMargin(1, difference)));
    }

    /** The risk of the exposed under the null hypothesis. */
    double exposedRisk(double unexposedRisk) {
        return factor * unexposedRisk + shift;
    }

    Signal signal(TwoProportions risks, double ratio) {
        double exposed = 1 / (1 + ratio);
        double unexposed = ratio * exposed;
        return new Signal(
                Math.abs(excess(risks.p1(), risks.p2())),
                Math.sqrt(nullVariance(risks.p1(), risks.p2(), exposed, unexposed)),
                Math.sqrt(variance(risks.p1(), risks.p2(), exposed, unexposed)),
                0);
    }

    ExactSum sum(TwoProportions risks, StudySize size, Rejection test) {
        return TwoCounts.ofTable(risks, size, this::z).sum(test, 2 * WORK_PER_TABLE);
    }

    Trial trial(TwoProportions risks, StudySize size, Rejection test) {
        return new Trial(WORK_PER_TABLE, random -> test.rejects(z(risks.draw(size, random))));
    }

    /** The score statistic for a table whose first row is the exposed subjects, with and without the outcome. */
    private double z(TwoByTwo table) {
        double exposed = table.a() + table.b();
        double unexposed = table.c() + table.d();
        double p1 = table.a() / exposed;
        double p0 = table.c() / unexposed;
        double variance = nullVariance(p1, p0, exposed, unexposed);
        return variance > 0 ? excess(p1, p0) / Math.sqrt(variance) : 0;
    }

    private double excess(double p1, double p0) {
        return p1 - exposedRisk(p0);
    }

    /** The variance of the excess, with risks p1 among n1 exposed and p0 among n0 unexposed. */
    private double variance(double p1, double p0, double n1, double n0) {
        return Math.max(0, p1 * (1 - p1) / n1 + factor * factor * p0 * (1 - p0) / n0);
    }

    /**
     * The variance at the likeliest risks t1 and t0 under the null hypothesis. Newton's method finds where the likelihood's slope
     * is 0, and bisection takes over from any step that would leave the bracket.
     */
    private double nullVariance(double p1, double p0, double n1, double n0) {
        double low = Math.max(0, -shift / factor);
        double high = Math.min(1, (1 - shift) / factor);
        double next = (n1 * (p1 - shift) + n0 * p0) / (n1 * factor + n0);
        for (int i = 0; i < MOST_STEPS; i++) {
            double t0 = next > low && next < high ? next : (low + high) / 2;
            double t1 = exposedRisk(t0);
            // The slope is multiplied by t0 (1 - t0) t1 (1 - t1), which keeps its sign and makes it a cubic in t0.
            double slope = factor * n1 * (p1 - t1) * t0 * (1 - t0) + n0 * (p0 - t0) * t1 * (1 - t1);
            double change = factor * n1 * ((p1 - t1) * (1 - 2 * t0) - factor * t0 * (1 - t0))
                    + n0 * (factor * (p0 - t0) * (1 - 2 * t1) - t1 * (1 - t1));
            if (slope > 0) {
                low = t0;
            } else {
                high = t0;
            }
            next = t0 - slope / change;
            if (change < 0 && Math.abs(next - t0) < SETTLED * Math.min(Math.min(t0, 1 - t0), Math.min(t1, 1 - t1))) {
                return variance(exposedRisk(next), next, n1, n0);
            }
        }
        return variance(exposedRisk(low), low, n1, n0);
    }
}
