package org.samplesize.method.matched.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.regression.InformationMatrix;
import org.samplesize.core.sampling.Replicates;

/** A conditional logistic regression at some coefficients, with Newton's method to maximise its likelihood from there. */
final class ExactFit {

    private static final int MOST_STEPS = 200;
    private static final int MOST_PARTS = 16;

    /**
     * The fit ends once a step promises a smaller fall in deviance than this. That last step leaves an error of about its
     * square.
     */
    private static final double SETTLED = 1e-12;

    /**
     * An estimate whose variance grows by more than this factor in a step is running off to infinity. Such an estimate
     * multiplies its variance by about e in each step, however little the likelihood gains.
     */
    private static final double GROWTH = 1.05;

    /** The least change in a log odds ratio, in one step, that shows which way it runs. */
    private static final double STRIDE = 0.01;

    private final SetMembership membership;
    private final List<double[]> columns;
    private final Context context;
    private final double[] coefficients;
    private final double logLikelihood;
    private final InformationMatrix information;
    private final double[] step;

    /** The information at the coefficients from which the iteration started. */
    private final InformationMatrix atStart;

    /** The information one step ago. */
    private final InformationMatrix previous;

    private ExactFit(
            SetMembership membership,
            List<double[]> columns,
            double[] coefficients,
            @Nullable ExactFit before,
            Context context) {
        this.membership = membership;
        this.columns = columns;
        this.coefficients = coefficients;
        this.context = context;
        int parts = Math.min(MOST_PARTS, 1 + membership.subjects() / 1000);
        ExactLikelihood sum = Replicates.map(context, parts, part -> {
                    ExactLikelihood some = new ExactLikelihood(membership, columns, coefficients);
                    IntStream.range(part * membership.sets() / parts, (part + 1) * membership.sets() / parts)
                            .forEach(some::add);
                    return some;
                })
                .stream()
                .reduce(ExactLikelihood::plus)
                .orElseThrow();
        logLikelihood = sum.logLikelihood();
        information = InformationMatrix.ofAnyRank(sum.information());
        step = information.solve(sum.score());
        atStart = before == null ? information : before.atStart;
        previous = before == null ? information : before.information;
    }

    /**
     * Evaluates the likelihood at these coefficients, and at 0 for any further columns. The columns are as {@link
     * SetMembership#within} gives them.
     */
    static ExactFit at(SetMembership membership, List<double[]> columns, double[] coefficients, Context context) {
        return new ExactFit(membership, columns, Arrays.copyOf(coefficients, columns.size()), null, context);
    }

    /** The fit at the maximum. If there is none, it is a fit whose likelihood is within rounding of its upper limit. */
    ExactFit maximised() {
        ExactFit fit = this;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            if (fit.decrementFrom(0) < SETTLED) {
                return fit;
            }
            ExactFit next = fit.next();
            if (next.information.rankFrom(0) < atStart.rankFrom(0)) {
                return fit;
            }
            fit = next;
        }
        throw new IllegalStateException("The conditional likelihood did not settle at its maximum");
    }

    /** The score test U' I^-1 U of the terms from this one on, with their rank as its degrees of freedom. */
    ChiSquare scoreTest(int firstTerm) {
        return new ChiSquare(decrementFrom(firstTerm), information.rankFrom(firstTerm));
    }

    boolean isRedundant(int term) {
        return atStart.isRedundant(term);
    }

    boolean isFinite() {
        return change() < STRIDE || IntStream.range(0, step.length).noneMatch(this::losesInformation);
    }

    double logLikelihood() {
        return logLikelihood;
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    /** A term's estimate, which may be infinite or undetermined. The fit must have been {@link #maximised}. */
    LogOddsRatio estimate(int term) {
        if (isRedundant(term)) {
            return LogOddsRatio.UNDETERMINED;
        } else if (!isFinite() && losesInformation(term)) {
            boolean strides = Math.abs(step[term]) * reach(term) > STRIDE;
            return LogOddsRatio.unbounded(strides && step[term] > 0, strides && step[term] < 0);
        }
        return new LogOddsRatio(
                coefficients[term] + step[term], Math.sqrt(information.inverseColumn(term)[term]));
    }

    private boolean losesInformation(int term) {
        return information.inverseColumn(term)[term] > GROWTH * previous.inverseColumn(term)[term];
    }

    private double decrementFrom(int firstTerm) {
        return information.squaredLengthFrom(firstTerm, step);
    }

    /**
     * The fit after Newton's step, which is halved until the likelihood rises and the step does not leap to where it is
     * flat.
     */
    private ExactFit next() {
        double change = change();
        for (double share = 1; ; share /= 2) {
            ExactFit fit = new ExactFit(
                    membership, columns, MathArrays.ebeAdd(coefficients, MathArrays.scale(share, step)), this, context);
            boolean keepsRank = fit.information.rankFrom(0) == information.rankFrom(0);
            if ((fit.logLikelihood >= logLikelihood - 1e-12 * Math.abs(logLikelihood)
                            && (keepsRank || share * change < 5))
                    || !(share * change > 1e-3)) {
                return fit;
            }
        }
    }

    /** A bound on how much the step changes the log odds of one member of a set against another. */
    private double change() {
        return IntStream.range(0, step.length)
                .mapToDouble(term -> Math.abs(step[term]) * reach(term))
                .sum();
    }

    private double reach(int term) {
        double largest = 0;
        for (double value : columns.get(term)) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }
}
