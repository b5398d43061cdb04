package org.samplesize.method.sequential.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Predictor;
import org.samplesize.method.sequential.regression.RegressionEvidence;
import org.samplesize.method.sequential.regression.VarianceProfile;
import org.samplesize.method.sequential.regression.WeightedPredictor;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StudyRules;

/** A population with one measured exposure, whose studies are analysed by logistic regression. */
public final class MeasuredPopulation implements SimulatedPopulation {
    /** While far from its end, a study is refitted once it has grown by one part in this many. */
    private static final int GROWTH = 50;
    /** Between two fits, a study recruits at most one part in this many of the subjects that it still needs. */
    private static final int CAUTION = 4;

    private final MeasuredDistribution controls;
    private final double logOddsRatio;
    private final Basis basis;
    private final RegressionEvidence.ExposureWeights weighting;
    private final List<WeightedPredictor> terms;
    private final VarianceProfile profile;

    public MeasuredPopulation(
            MeasuredDistribution controls,
            double logOddsRatio,
            Basis basis,
            Optional<Coefficient> prior,
            RegressionEvidence.ExposureWeights weighting) {
        this.controls = controls;
        this.logOddsRatio = logOddsRatio;
        this.basis = basis == Basis.MLE ? Basis.MLE : Basis.LAPLACE;
        this.weighting = weighting;
        // What is known of the odds ratio comes from where the arms overlap, which is within the narrower one.
        MeasuredDistribution cases = controls.tilted(logOddsRatio);
        MeasuredDistribution narrower = cases.standardDeviation() < controls.standardDeviation() ? cases : controls;
        WeightedPredictor term = new WeightedPredictor(
                new Predictor("exposure", narrower.mean(), narrower.standardDeviation(), prior), 1);
        terms = List.of(term);
        List<MeasuredDistribution.Node> nodes = controls.nodes();
        double[] x = new double[nodes.size()];
        double[] ratios = new double[x.length];
        double[] caseMasses = new double[x.length];
        double[] controlMasses = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double logRatio =
                    controls.logDensityRatio(logOddsRatio, nodes.get(i).x());
            x[i] = term.predictor().scale(nodes.get(i).x());
            ratios[i] = Math.exp(Math.min(LogisticFitter.EXTREME, logRatio));
            controlMasses[i] = Math.exp(nodes.get(i).logMass());
            caseMasses[i] = controlMasses[i] * ratios[i];
        }
        profile = new VarianceProfile(terms, new double[][] {x}, ratios, caseMasses, controlMasses);
    }

    public double caseMean() {
        return controls.tilted(logOddsRatio).mean();
    }

    @Override
    public double logOddsRatio() {
        return logOddsRatio;
    }

    @Override
    public double bestFraction() {
        return profile.bestFraction(0.5);
    }

    @Override
    public double unitVariance(double fraction) {
        return profile.unitVariance(fraction);
    }

    @Override
    public double watchedVariance(double cases, double controls) {
        return profile.variance(cases, controls, basis != Basis.MLE);
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public long largestStudy() {
        return 200_000;
    }

    @Override
    public int usualRuns() {
        return 1000;
    }

    @Override
    public GrowingStudy newStudy(UniformRandomProvider random) {
        RegressionEvidence evidence = new RegressionEvidence(terms, basis, weighting);
        DoubleSupplier ofCases = controls.tilted(logOddsRatio).sampler(random);
        DoubleSupplier ofControls = controls.sampler(random);
        return new GrowingStudy() {
            @Override
            public void recruit(boolean isCase) {
                evidence.add(isCase, (isCase ? ofCases : ofControls).getAsDouble());
            }

            @Override
            public Evidence look() {
                evidence.refit();
                return evidence;
            }

            /**
             * Skips looks while the study is far from stopping, since a fit after each of n subjects costs n^2 and the last
             * fit steers as well as a new one. The variance V falls about as 1 / n, so at least n (sqrt(V / boundary) - 1)
             * subjects are still needed.
             */
            @Override
            public long subjectsBeforeNextLook(StudyRules design) {
                long total = evidence.total();
                double wayLeft = (double) total
                        * (Math.sqrt(evidence.variance() / design.target().boundary(total)) - 1);
                long toEnd = Math.min((long) wayLeft, design.cap() - total);
                return evidence.likelihoodVariance() == Double.POSITIVE_INFINITY && total < 10 * GROWTH
                        ? 0
                        : Math.min(total / GROWTH, toEnd / CAUTION);
            }
        };
    }
}
