package org.samplesize.method.sequential.simulation;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.method.sequential.binary.JointPrior;
import org.samplesize.method.sequential.binary.TableEvidence;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;

/**
 * A population with one binary exposure.
 *
 * @param exposure the share of controls who are exposed
 */
public record BinaryPopulation(double exposure, double logOddsRatio, Basis basis, Optional<JointPrior> prior)
        implements SimulatedPopulation {

    private double caseOdds() {
        return exposure / (1 - exposure) * Math.exp(logOddsRatio);
    }

    public double caseExposure() {
        return caseOdds() / (1 + caseOdds());
    }

    private double caseInformation() {
        return caseExposure() / (1 + caseOdds());
    }

    private double controlInformation() {
        return exposure * (1 - exposure);
    }

    @Override
    public double bestFraction() {
        return 1 / (1 + Math.sqrt(caseInformation() / controlInformation()));
    }

    @Override
    public double unitVariance(double fraction) {
        return 1 / (fraction * caseInformation()) + 1 / ((1 - fraction) * controlInformation());
    }

    @Override
    public double watchedVariance(double cases, double controls) {
        double ofCases = cases * caseInformation();
        double ofControls = controls * controlInformation();
        return basis == Basis.MLE
                ? 1 / ofCases + 1 / ofControls
                : prior.orElseThrow().variance(ofCases, ofControls);
    }

    @Override
    public long largestStudy() {
        return 10_000_000;
    }

    @Override
    public int usualRuns() {
        return 40_000;
    }

    @Override
    public GrowingStudy newStudy(UniformRandomProvider random) {
        TableEvidence evidence = new TableEvidence(basis, prior);
        double caseExposure = caseExposure();
        return new GrowingStudy() {
            @Override
            public void recruit(boolean isCase) {
                long exposed = random.nextDouble() < (isCase ? caseExposure : exposure) ? 1 : 0;
                evidence.add(isCase, exposed, 1 - exposed);
            }

            @Override
            public Evidence look() {
                return evidence;
            }
        };
    }
}
