package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import org.samplesize.core.conditional.NewtonFit;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.Rejection;

/**
 * Whether a regression's test rejects in one study. Only the verdict is needed, so the fits stop once no further step could
 * change it: a step that moves no log odds by more than c changes no weight by more than a factor e^c.
 */
final class Verdict {

    /** A fit to separated data never ends, and is tested as it then stands. */
    private static final int MOST_STEPS = 25;

    private static final double SETTLED = 1e-8;

    /** Beyond this change in a row's log odds, the quadratic approximation is no guide. */
    private static final double TRUSTED_CHANGE = 0.5;

    private final TestStatistic statistic;
    private final double[] reducedStart;
    private final double[] fullStart;
    private final double nullSlope;
    private final Rejection test;

    /** The critical value for each number of degrees of freedom, which is less than planned in a study that lacks a level. */
    private final double[] critical;

    /**
     * The fits start from {@code reducedStart} and {@code fullStart}, the coefficients in a study of unlimited size without
     * the tested terms and with them. The null hypothesis holds the last term's coefficient at {@code nullSlope}.
     */
    Verdict(TestStatistic statistic, double[] reducedStart, double[] fullStart, double nullSlope, Rejection test) {
        this.nullSlope = nullSlope;
        this.statistic = statistic;
        this.reducedStart = reducedStart;
        this.fullStart = fullStart;
        this.test = test;

        critical = new double[fullStart.length - reducedStart.length + 1];
        critical[0] = Double.POSITIVE_INFINITY;
        for (int df = 1; df < critical.length; df++) {
            critical[df] = df == 1 ? test.critical() * test.critical() : ChiSquare.critical(test.alpha(), df);
        }
    }

    /**
     * Wald's statistic for the last {@code df} terms, after the fit's step. From the fit of the null model, that is the score
     * statistic. The null hypothesis holds the last term at {@code nullSlope}, and the other tested terms at 0.
     */
    static double waldStatistic(NewtonFit full, int df, double nullSlope) {
        double[] distances = full.estimates();
        distances[distances.length - 1] -= nullSlope;
        return full.information().squaredLengthFrom(distances.length - df, distances);
    }

    boolean rejects(Regression.Fitter study) {
        return switch (statistic) {
            case WALD, NULL_VARIANCE -> wald(study);
            case LIKELIHOOD_RATIO -> likelihoodRatio(study);
            case SCORE -> score(study);
        };
    }

    private boolean wald(Regression.Fitter study) {
        NewtonFit full = study.at(fullStart, 0);
        double threshold = threshold(full);
        for (int steps = 0; ; steps++, full = full.next()) {
            double chiSquare = waldStatistic(full, critical.length - 1, nullSlope);
            double doubt = isTrusted(full)
                    ? 2 * full.change() * (chiSquare + Math.sqrt(chiSquare * full.decrement()))
                    : Double.POSITIVE_INFINITY;
            if (doubt < Math.abs(chiSquare - threshold) || full.decrement() < SETTLED || steps == MOST_STEPS) {
                return chiSquare > threshold && looksTowards(full);
            }
        }
    }

    private boolean likelihoodRatio(Regression.Fitter study) {
        NewtonFit reduced = study.at(reducedStart, nullSlope).next();
        // Chance moves the untested coefficients much alike in both models, so the reduced fit improves the full one's
        // start.
        double[] start = fullStart.clone();
        double[] moved = isTrusted(reduced) ? reduced.estimates() : reducedStart;
        for (int j = 0; j < moved.length; j++) {
            start[j] += moved[j] - reducedStart[j];
        }
        NewtonFit full = study.at(start, 0);
        double threshold = threshold(full);
        for (int steps = 0; steps < 2 * MOST_STEPS; steps++) {
            if (doubt(full) + doubt(reduced) <= Math.abs(reduced.deviance() - full.deviance() - threshold)) {
                break;
            } else if (doubt(full) > doubt(reduced)) {
                full = full.next();
            } else {
                reduced = reduced.next();
            }
        }
        return reduced.deviance() - full.deviance() > threshold && looksTowards(full);
    }

    private boolean score(Regression.Fitter study) {
        NewtonFit reduced = study.at(reducedStart, nullSlope);
        for (int steps = 0; steps < MOST_STEPS && reduced.change() > 0.05 && reduced.decrement() >= SETTLED; steps++) {
            reduced = reduced.next();
        }
        double[] atTheNull = Arrays.copyOf(reduced.estimates(), fullStart.length);
        atTheNull[atTheNull.length - 1] = nullSlope;
        NewtonFit full = study.at(atTheNull, 0);
        return waldStatistic(full, critical.length - 1, nullSlope) > threshold(full) && looksTowards(full);
    }

    /** How far the fit's deviance may still be from its least. */
    private static double doubt(NewtonFit fit) {
        if (fit.decrement() < SETTLED) {
            return 0;
        }
        return isTrusted(fit) ? fit.decrement() * fit.change() : Double.MAX_VALUE / 2;
    }

    private static boolean isTrusted(NewtonFit fit) {
        return fit.change() < TRUSTED_CHANGE;
    }

    private double threshold(NewtonFit full) {
        return critical[full.information().rankFrom(reducedStart.length)];
    }

    private boolean looksTowards(NewtonFit full) {
        return test.looks(full.estimates()[fullStart.length - 1] > nullSlope ? 1 : -1);
    }
}
