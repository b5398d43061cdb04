package org.samplesize.method.sequential.binary;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.method.sequential.rule.Arm;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;

/** A growing 2x2 table: a exposed cases, b unexposed cases, e exposed controls and f unexposed controls. */
public final class TableEvidence implements Evidence {
    private static final int WORK_PER_SUBJECT = 15;
    private static final int WORK_PER_EVALUATION = 100;

    private final Basis basis;
    private final Optional<JointPrior> prior;
    private long a;
    private long b;
    private long e;
    private long f;
    private long evaluations;

    /** Starts with an empty table. A basis other than maximum likelihood needs the prior. */
    public TableEvidence(Basis basis, Optional<JointPrior> prior) {
        this.basis = basis;
        this.prior = prior;
    }

    public void add(boolean isCase, long exposed, long unexposed) {
        if (isCase) {
            a += exposed;
            b += unexposed;
        } else {
            e += exposed;
            f += unexposed;
        }
    }

    public TwoByTwo table() {
        return new TwoByTwo((double) a, (double) b, (double) e, (double) f);
    }

    @Override
    public long cases() {
        return a + b;
    }

    @Override
    public long controls() {
        return e + f;
    }

    /** Whether everyone is exposed, or no one. */
    public boolean isConstant() {
        return a + e == 0 || b + f == 0;
    }

    private boolean hasEmptyCell() {
        return a == 0 || b == 0 || e == 0 || f == 0;
    }

    @Override
    public double likelihoodVariance() {
        return hasEmptyCell()
                ? Double.POSITIVE_INFINITY
                : (double) cases() / (double) (a * b) + (double) controls() / (double) (e * f);
    }

    @Override
    public double variance() {
        if (basis == Basis.MLE) {
            return likelihoodVariance();
        } else if (isConstant()) {
            return Double.POSITIVE_INFINITY;
        }
        return basis == Basis.LAPLACE
                ? prior.orElseThrow().variance(information(a, b), information(e, f))
                : exact().variance();
    }

    @Override
    public boolean varianceAtMost(double limit) {
        if (basis == Basis.POSTERIOR && !isConstant()) {
            ExactPosterior posterior = new ExactPosterior(table(), prior.orElseThrow());
            boolean within =
                    posterior.varianceFloor() <= limit && posterior.moments().variance() <= limit;
            evaluations += posterior.evaluations();
            return within;
        }
        return variance() <= limit;
    }

    @Override
    public double bestSplitVariance() {
        if (basis != Basis.MLE || hasEmptyCell()) {
            return variance();
        }
        double sum = spread(a, b, 0) + spread(e, f, 0);
        return sum * sum / (double) total();
    }

    @Override
    public double projectedVariance(double cases, double controls) {
        double ofCases = information(a, b) * cases / (double) cases();
        double ofControls = information(e, f) * controls / (double) controls();
        return basis == Basis.MLE
                ? 1 / ofCases + 1 / ofControls
                : prior.orElseThrow().variance(ofCases, ofControls);
    }

    /**
     * The arm whose next subject lowers the variance more. The variance's slope against the share of cases has the sign of
     * ab - ef, which also sends recruitment to an arm with an empty cell.
     */
    @Override
    public Arm preferred() {
        long slope = a * b - e * f;
        if (slope == 0) {
            return Arm.EITHER;
        }
        return slope < 0 ? Arm.CASE : Arm.CONTROL;
    }

    /**
     * The best share of cases is s1 / (s1 + s0), where each s is an arm's {@link #spread}. A half is added to every cell if
     * one is empty.
     */
    @Override
    public double bestFraction() {
        double added = hasEmptyCell() ? 0.5 : 0;
        double ofCases = spread(a, b, added);
        return ofCases / (ofCases + spread(e, f, added));
    }

    @Override
    public List<Coefficient> estimates(Basis wanted) {
        if (wanted == Basis.MLE) {
            return hasEmptyCell()
                    ? List.of()
                    : List.of(new Coefficient(logOdds(a, b) - logOdds(e, f), likelihoodVariance()));
        } else if (prior.isEmpty()) {
            return List.of();
        }
        return List.of(wanted == Basis.LAPLACE ? laplace(prior.get()) : exact());
    }

    @Override
    public long work() {
        return WORK_PER_SUBJECT * total() + WORK_PER_EVALUATION * evaluations;
    }

    /**
     * Ghosh and Mukherjee's normal approximation to the posterior, with mean (I + W^-1)^-1 (I eta + W^-1 m). Here eta is
     * the maximum-likelihood estimate and m the prior mean. An arm with an empty cell counts for nothing.
     */
    private Coefficient laplace(JointPrior joint) {
        JointPrior.Curvature curvature = joint.curvature(information(a, b), information(e, f));
        double ofCases = information(a, b) * logOdds(a, b);
        double ofControls = information(e, f) * logOdds(e, f);
        return new Coefficient(
                curvature.solveBeta(
                        ofCases + ofControls + joint.lambdaGradient(0, 0), ofCases + joint.betaGradient(0, 0)),
                curvature.betaVariance());
    }

    private Coefficient exact() {
        ExactPosterior posterior = new ExactPosterior(table(), prior.orElseThrow());
        Coefficient moments = posterior.moments();
        evaluations += posterior.evaluations();
        return moments;
    }

    private static double information(long exposed, long unexposed) {
        return (double) (exposed * unexposed) / (double) Math.max(1, exposed + unexposed);
    }

    /**
     * An arm's log odds of exposure. With an empty cell it is 0, which does no harm: it is then multiplied by an
     * information of 0.
     */
    private static double logOdds(long exposed, long unexposed) {
        return exposed == 0 || unexposed == 0 ? 0 : Math.log((double) exposed / (double) unexposed);
    }

    /** 1 / sqrt(p (1 - p)): the standard deviation that one subject brings to an arm's log odds. */
    private static double spread(long exposed, long unexposed, double added) {
        double with = (double) exposed + added;
        double without = (double) unexposed + added;
        return (with + without) / Math.sqrt(with * without);
    }
}
