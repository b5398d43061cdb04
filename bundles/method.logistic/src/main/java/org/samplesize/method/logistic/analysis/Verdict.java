package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.Rows;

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
     * The starts are the coefficients in a study of unlimited size, without the tested terms and with them. The null
     * hypothesis holds the last term's coefficient at {@code nullSlope}.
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

    /** The estimates less their values under the null hypothesis, which differ from 0 only for the last term. */
    static double[] beyondTheNull(double[] estimates, double nullSlope) {
        double[] distances = estimates.clone();
        distances[distances.length - 1] -= nullSlope;
        return distances;
    }

    boolean rejects(Rows study) {
        return switch (statistic) {
            case WALD, NULL_VARIANCE -> wald(study);
            case LIKELIHOOD_RATIO -> likelihoodRatio(study);
            case SCORE -> score(study);
        };
    }

    private boolean wald(Rows study) {
        GroupedFit full = GroupedFit.at(study, fullStart);
        double threshold = threshold(full);
        for (int steps = 0; ; steps++, full = full.next()) {
            double chiSquare = waldStatistic(full);
            double doubt = isTrusted(full)
                    ? 2 * full.change() * (chiSquare + Math.sqrt(chiSquare * full.decrement()))
                    : Double.POSITIVE_INFINITY;
            if (doubt < Math.abs(chiSquare - threshold) || full.decrement() < SETTLED || steps == MOST_STEPS) {
                return chiSquare > threshold && looksTowards(full);
            }
        }
    }

    private boolean likelihoodRatio(Rows study) {
        GroupedFit reduced = nullModel(study).next();
        // Chance moves the untested coefficients much alike in both models, so the reduced fit improves the full one's
        // start.
        double[] start = fullStart.clone();
        double[] moved = isTrusted(reduced) ? reduced.estimates() : reducedStart;
        for (int j = 0; j < moved.length; j++) {
            start[j] += moved[j] - reducedStart[j];
        }
        GroupedFit full = GroupedFit.at(study, start);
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

    private boolean score(Rows study) {
        GroupedFit reduced = nullModel(study);
        for (int steps = 0; steps < MOST_STEPS && reduced.change() > 0.05 && reduced.decrement() >= SETTLED; steps++) {
            reduced = reduced.next();
        }
        double[] atTheNull = Arrays.copyOf(reduced.estimates(), fullStart.length);
        atTheNull[atTheNull.length - 1] = nullSlope;
        GroupedFit full = GroupedFit.at(study, atTheNull);
        return waldStatistic(full) > threshold(full) && looksTowards(full);
    }

    private GroupedFit nullModel(Rows study) {
        if (nullSlope == 0) {
            return GroupedFit.at(study, reducedStart);
        }
        return GroupedFit.at(
                study,
                reducedStart,
                MathArrays.scale(nullSlope, study.column(study.columns().size() - 1)));
    }

    /** Wald's statistic after the fit's step. From the fit of the null model, that is the score statistic. */
    private double waldStatistic(GroupedFit full) {
        return full.information().squaredLengthFrom(reducedStart.length, beyondTheNull(full.estimates(), nullSlope));
    }

    /** How far the fit's deviance may still be from its least. */
    private static double doubt(GroupedFit fit) {
        if (fit.decrement() < SETTLED) {
            return 0;
        }
        return isTrusted(fit) ? fit.decrement() * fit.change() : Double.MAX_VALUE / 2;
    }

    private static boolean isTrusted(GroupedFit fit) {
        return fit.change() < TRUSTED_CHANGE;
    }

    private double threshold(GroupedFit full) {
        return critical[full.information().rankFrom(reducedStart.length)];
    }

    private boolean looksTowards(GroupedFit full) {
        return test.looks(full.estimates()[fullStart.length - 1] > nullSlope ? 1 : -1);
    }
}
