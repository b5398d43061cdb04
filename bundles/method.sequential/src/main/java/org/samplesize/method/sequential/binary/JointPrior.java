package org.samplesize.method.sequential.binary;

/**
 * A bivariate normal prior on lambda, the controls' log odds of exposure, and beta, the log odds ratio. It is held as its
 * means and its precision matrix W^-1.
 */
public record JointPrior(
        double lambdaMean, double betaMean, double lambdaPrecision, double crossPrecision, double betaPrecision) {

    public static JointPrior of(
            double lambdaMean, double betaMean, double lambdaSd, double betaSd, double correlation) {
        double free = 1 - correlation * correlation;
        return new JointPrior(
                lambdaMean,
                betaMean,
                1 / (lambdaSd * lambdaSd * free),
                -correlation / (lambdaSd * betaSd * free),
                1 / (betaSd * betaSd * free));
    }

    /** The approximate posterior variance of beta, given the information n p (1 - p) of each arm. */
    public double variance(double caseInformation, double controlInformation) {
        return curvature(caseInformation, controlInformation).betaVariance();
    }

    Curvature curvature(double caseInformation, double controlInformation) {
        return new Curvature(
                caseInformation + controlInformation + lambdaPrecision,
                caseInformation + crossPrecision,
                caseInformation + betaPrecision);
    }

    /** The derivative of the prior's log density with respect to lambda. */
    double lambdaGradient(double lambda, double beta) {
        return lambdaPrecision * (lambdaMean - lambda) + crossPrecision * (betaMean - beta);
    }

    double betaGradient(double lambda, double beta) {
        return crossPrecision * (lambdaMean - lambda) + betaPrecision * (betaMean - beta);
    }

    double logDensity(double lambda, double beta) {
        return ((lambda - lambdaMean) * lambdaGradient(lambda, beta) + (beta - betaMean) * betaGradient(lambda, beta))
                / 2;
    }

    /**
     * The posterior's precision matrix I + W^-1, where I is the data's information. It is solved in closed form, since a
     * simulation does so at every subject.
     */
    record Curvature(double lambda, double cross, double beta) {
        double determinant() {
            return lambda * beta - cross * cross;
        }

        double betaVariance() {
            return lambda / determinant();
        }

        /** The larger variance of the two arms' log odds. */
        double widestArmVariance() {
            return Math.max(beta, lambda + beta - 2 * cross) / determinant();
        }

        double solveLambda(double forLambda, double forBeta) {
            return (beta * forLambda - cross * forBeta) / determinant();
        }

        double solveBeta(double forLambda, double forBeta) {
            return (lambda * forBeta - cross * forLambda) / determinant();
        }
    }
}
