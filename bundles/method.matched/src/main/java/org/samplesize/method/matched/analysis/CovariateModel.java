package org.samplesize.method.matched.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.Context;
import org.samplesize.core.conditional.ExactFit;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.power.ChiSquare;

/** The regression on the covariates alone, against which terms for the exposure are tested. */
public final class CovariateModel {

    /** A rise in the log likelihood below this is no real gain, but what remains of an estimate's approach to infinity. */
    private static final double NO_GAIN = 1e-6;

    private final SetMembership membership;
    private final List<double[]> covariates;
    private final Context context;
    private final ExactFit covariatesOnly;

    /** Fits the covariates, whose columns are as {@link SetMembership#within} gives them. */
    public CovariateModel(SetMembership membership, List<double[]> covariates, Context context) {
        this.membership = membership;
        this.covariates = List.copyOf(covariates);
        this.context = context;
        covariatesOnly =
                ExactFit.at(membership, covariates, new double[0], context).maximised();
    }

    /** Whether a covariate adds nothing to those before it. */
    public boolean isRedundant(int covariate) {
        return covariatesOnly.isRedundant(covariate);
    }

    public boolean isFinite() {
        return covariatesOnly.isFinite();
    }

    /** Whether the covariates alone tell every case from its controls. */
    public boolean explainsAll() {
        return covariatesOnly.logLikelihood() > -NO_GAIN;
    }

    public SetMembership membership() {
        return membership;
    }

    public WithExposure with(List<double[]> exposure) {
        return new WithExposure(exposure);
    }

    /** How many of these terms the data can tell from the covariates and from one another. */
    int rank(List<double[]> exposure) {
        return ExactFit.at(
                        membership,
                        Stream.concat(covariates.stream(), exposure.stream()).toList(),
                        new double[0],
                        context)
                .scoreTest(covariates.size())
                .df();
    }

    /** The fitted model with the covariates and some terms for the exposure. */
    public final class WithExposure {
        private final List<double[]> columns;
        private final ChiSquare score;
        private final ExactFit best;

        private WithExposure(List<double[]> exposure) {
            columns = Stream.concat(covariates.stream(), exposure.stream()).toList();
            ExactFit start = ExactFit.at(
                    membership, columns, isFinite() ? covariatesOnly.coefficients() : new double[0], context);
            score = start.scoreTest(covariates.size());
            best = start.maximised();
        }

        /** How many of the exposure's terms the data can tell from the covariates and from one another. */
        public int df() {
            return score.df();
        }

        /**
         * The score test of the exposure's terms. It is empty if they add nothing, or if the covariates alone have no
         * finite fit at which to take it.
         */
        public Optional<ChiSquare> scoreTest() {
            return df() > 0 && isFinite() ? Optional.of(score) : Optional.empty();
        }

        public Optional<ChiSquare> likelihoodRatioTest() {
            if (df() == 0) {
                return Optional.empty();
            }
            return Optional.of(
                    new ChiSquare(Math.max(0, 2 * (best.logLikelihood() - covariatesOnly.logLikelihood())), df()));
        }

        public LogOddsRatio exposure(int term) {
            LogOddsRatio estimate = best.estimate(covariates.size() + term);
            boolean addsNothing = best.logLikelihood() - covariatesOnly.logLikelihood() < NO_GAIN;
            return !estimate.isFinite() && addsNothing ? LogOddsRatio.UNDETERMINED : estimate;
        }

        public LogOddsRatio covariate(int term) {
            return best.estimate(term);
        }

        /**
         * The score test that this model's terms share one coefficient.
         *
         * @param pooled the model whose single term is the sum of this model's terms
         */
        Optional<ChiSquare> against(WithExposure pooled) {
            if (!pooled.best.isFinite() || pooled.df() == 0) {
                return Optional.empty();
            }
            double[] at = Arrays.copyOf(pooled.best.coefficients(), columns.size());
            Arrays.fill(at, covariates.size(), at.length, at[covariates.size()]);
            ChiSquare test = ExactFit.at(membership, columns, at, context).scoreTest(covariates.size());
            return test.df() > 1 ? Optional.of(new ChiSquare(test.statistic(), test.df() - 1)) : Optional.empty();
        }
    }
}
