package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.regression.InformationMatrix;

/** A conditional logistic regression at some coefficients, with Newton's method to maximise its likelihood from there. */
public final class ExactFit implements NewtonFit {

    private static final int MOST_STEPS = 200;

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

    /**
     * A long step that multiplies a variance by more than this has overshot to where the likelihood is flat. Newton's next step
     * from there could overflow.
     */
    private static final double FLATTENING = 1e6;

    private final Likelihood likelihood;
    private final double[] coefficients;
    private final double logLikelihood;
    private final InformationMatrix information;
    private final double[] step;
    private final double change;

    /** The information at the coefficients from which the iteration started. */
    private final InformationMatrix atStart;

    /** The information one step ago. */
    private final InformationMatrix previous;

    private ExactFit(Likelihood likelihood, double[] coefficients, @Nullable ExactFit before) {
        this.likelihood = likelihood;
        this.coefficients = coefficients;
        Likelihood.Point point = likelihood.at(coefficients);
        logLikelihood = point.logLikelihood();
        information = InformationMatrix.ofAnyRank(point.information());
        step = information.solve(point.score());
        List<double[]> columns = likelihood.columns();
        change = columns.isEmpty() ? 0 : Columns.reach(Columns.combined(columns, step, 0, columns.get(0).length));
        atStart = before == null ? information : before.atStart;
        previous = before == null ? information : before.information;
    }

    /**
     * Evaluates the likelihood at these coefficients, and at 0 for any further columns. The columns are as {@link
     * SetMembership#within} gives them.
     */
    public static ExactFit at(
            SetMembership membership, List<double[]> columns, double[] coefficients, Context context) {
        return at(ObservedLikelihood.ofData(membership, columns, context), Arrays.copyOf(coefficients, columns.size()));
    }

    /** Evaluates any conditional likelihood. The array is kept without a copy. */
    public static ExactFit at(Likelihood likelihood, double[] coefficients) {
        return new ExactFit(likelihood, coefficients, null);
    }

    /** The fit at the maximum. If there is none, it is a fit whose likelihood is within rounding of its upper limit. */
    public ExactFit maximised() {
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
    public ChiSquare scoreTest(int firstTerm) {
        return new ChiSquare(decrementFrom(firstTerm), information.rankFrom(firstTerm));
    }

    public boolean isRedundant(int term) {
        return atStart.isRedundant(term);
    }

    public boolean isFinite() {
        return change() < STRIDE || IntStream.range(0, step.length).noneMatch(this::losesInformation);
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** A term's estimate, which may be infinite or undetermined. The fit must have been {@link #maximised}. */
    public LogOddsRatio estimate(int term) {
        if (isRedundant(term)) {
            return LogOddsRatio.UNDETERMINED;
        } else if (!isFinite() && losesInformation(term)) {
            boolean strides =
                    Math.abs(step[term]) * Columns.reach(likelihood.columns().get(term)) > STRIDE;
            return LogOddsRatio.unbounded(strides && step[term] > 0, strides && step[term] < 0);
        }
        return new LogOddsRatio(coefficients[term] + step[term], Math.sqrt(variance(term)));
    }

    private boolean losesInformation(int term) {
        return variance(term) > GROWTH * previous.inverseColumn(term)[term];
    }

    /** Whether the likelihood has lost a term's information here, or nearly all of it, since the earlier fit. */
    private boolean isFlatBeside(ExactFit earlier) {
        return information.rankFrom(0) != earlier.information.rankFrom(0)
                || IntStream.range(0, step.length)
                        .anyMatch(term -> !(variance(term) <= FLATTENING * earlier.variance(term)));
    }

    private double variance(int term) {
        return information.inverseColumn(term)[term];
    }

    private double decrementFrom(int firstTerm) {
        return information.squaredLengthFrom(firstTerm, step);
    }

    /**
     * The fit after Newton's step, which is halved until the likelihood rises and the step does not leap to where it is
     * flat.
     */
    @Override
    public ExactFit next() {

        for (double share = 1; ; share /= 2) {
            ExactFit fit =
                    new ExactFit(likelihood, MathArrays.ebeAdd(coefficients, MathArrays.scale(share, step)), this);

            if ((fit.logLikelihood >= logLikelihood - 1e-12 * Math.abs(logLikelihood)
                            && (share * change < 5 || !fit.isFlatBeside(this)))
                    || !(share * change > 1e-3)) {
                return fit;
            }
        }
    }

    @Override
    public double change() {
        return change;
    }

    @Override
    public double[] estimates() {
        return MathArrays.ebeAdd(coefficients, step);
    }

    @Override
    public double decrement() {
        return decrementFrom(0);
    }

    @Override
    public double deviance() {
        return -2 * logLikelihood - decrement();
    }

    @Override
    public InformationMatrix information() {
        return information;
    }
}
