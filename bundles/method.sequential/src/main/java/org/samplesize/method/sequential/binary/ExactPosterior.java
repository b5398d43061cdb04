package org.samplesize.method.sequential.binary;

import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.regression.Coefficient;

/**
 * The posterior of the log odds ratio from a 2x2 table and a {@link JointPrior}, by the trapezoid rule.
 *
 * <p>The density is log-concave and analytic, so steps of about a standard deviation give six digits, and a walk out
 * from the mode can end where the density is negligible. That takes some 200 points where a fixed grid takes 26,000;
 * Commons Math's integrators have neither two dimensions nor that economy.
 */
final class ExactPosterior {
    /** A log density this far below the mode's adds nothing to the sums. */
    private static final double NEGLIGIBLE = -22;
    /**
     * The longest step of the grid, in log odds. The logistic function bends on this scale, however wide the posterior is.
     */
    private static final double LONGEST_STEP = 0.65;

    private static final int MOST_NEWTON_STEPS = 500;

    private final TwoByTwo table;
    private final JointPrior prior;
    private double lambdaMode;
    private double betaMode;
    private final JointPrior.Curvature curvature;
    private long evaluations;

    private double mass;
    private double firstMoment;
    private double secondMoment;

    ExactPosterior(TwoByTwo table, JointPrior prior) {
        this.table = table;
        this.prior = prior;
        lambdaMode = Math.log((table.c() + 0.5) / (table.d() + 0.5));
        betaMode = Math.log((table.a() + 0.5) / (table.b() + 0.5)) - lambdaMode;
        curvature = climb();
    }

    /**
     * Moves to the mode by Newton's method, and returns the curvature there. The log density f has |f'''| <= |f''|, so a
     * step of length m that is cut to log(1 + m) always goes uphill.
     */
    private JointPrior.Curvature climb() {
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            evaluations++;
            double caseOdds = Math.exp(Math.min(300, lambdaMode + betaMode));
            double controlOdds = Math.exp(Math.min(300, lambdaMode));
            double caseScore = (table.a() - table.b() * caseOdds) / (1 + caseOdds);
            double controlScore = (table.c() - table.d() * controlOdds) / (1 + controlOdds);
            JointPrior.Curvature here = prior.curvature(
                    table.cases() * caseOdds / ((1 + caseOdds) * (1 + caseOdds)),
                    table.controls() * controlOdds / ((1 + controlOdds) * (1 + controlOdds)));
            double forLambda = caseScore + controlScore + prior.lambdaGradient(lambdaMode, betaMode);
            double forBeta = caseScore + prior.betaGradient(lambdaMode, betaMode);
            double lambdaStep = here.solveLambda(forLambda, forBeta);
            double betaStep = here.solveBeta(forLambda, forBeta);
            double length = Math.max(Math.abs(lambdaStep), Math.abs(lambdaStep + betaStep));
            double cut = length < 0.1 ? 1 : Math.log1p(length) / length;
            // A prior at odds with the data can put the mode thousands of such steps away.
            while (cut < 0.5
                    && logDensity(lambdaMode + 2 * cut * lambdaStep, betaMode + 2 * cut * betaStep)
                            > logDensity(lambdaMode + cut * lambdaStep, betaMode + cut * betaStep)) {
                cut *= 2;
            }
            lambdaMode += cut * lambdaStep;
            betaMode += cut * betaStep;
            if (length < 1e-4) {
                return here;
            }
        }
        throw new IllegalStateException("No posterior mode found for " + table + " and " + prior);
    }

    /**
     * A lower bound on the posterior variance that needs no integration. The log density f has |f''''| <= |f''|, so the
     * curvature at the mode overstates the variance by a share of at most about half the variance of an arm's log odds. The
     * bound allows twice that.
     */
    double varianceFloor() {
        return curvature.betaVariance() / (1.001 + curvature.widestArmVariance());
    }

    /** The posterior mean and variance of the log odds ratio. */
    Coefficient moments() {
        mass = 0;
        firstMoment = 0;
        secondMoment = 0;
        double betaStep = step(1 / curvature.betaVariance());
        double peak = logDensity(lambdaMode, betaMode);
        sweep(0, betaStep, peak);
        sweep(-betaStep, -betaStep, peak);
        double shift = firstMoment / mass;
        return new Coefficient(betaMode + shift, secondMoment / mass - shift * shift);
    }

    /** How often the density or its gradient has been computed. */
    long evaluations() {
        return evaluations;
    }

    private static double step(double precision) {
        return 1 / Math.sqrt(precision + 1 / (LONGEST_STEP * LONGEST_STEP));
    }

    /**
     * Adds the grid's rows on one side of the mode to the moments. A row has one beta, and is summed outwards from the
     * lambda at which its density is about highest.
     */
    private void sweep(double firstShift, double betaStep, double peak) {
        double lambdaStep = step(curvature.lambda());
        double slope = -curvature.cross() / curvature.lambda();
        double ridge = lambdaMode + slope * firstShift;
        double highest = 0;
        for (int row = 0; highest > NEGLIGIBLE; row++) {
            double shift = firstShift + row * betaStep;
            double origin = ridge;
            double first = logDensity(origin, betaMode + shift) - peak;
            double sum = Math.exp(first);
            highest = first;
            for (int side = -1; side <= 1; side += 2) {
                double last = first;
                boolean more = true;
                for (int i = 1; more; i++) {
                    double lambda = origin + side * i * lambdaStep;
                    double height = logDensity(lambda, betaMode + shift) - peak;
                    sum += Math.exp(height);
                    if (height > highest) {
                        highest = height;
                        ridge = lambda;
                    }
                    more = height > NEGLIGIBLE || height > last;
                    last = height;
                }
            }
            mass += sum;
            firstMoment += sum * shift;
            secondMoment += sum * shift * shift;
            ridge += slope * betaStep;
        }
    }

    private double logDensity(double lambda, double beta) {
        evaluations++;
        return arm(table.a(), table.b(), lambda + beta)
                + arm(table.c(), table.d(), lambda)
                + prior.logDensity(lambda, beta);
    }

    /** The binomial log likelihood of one arm, in a form that cannot overflow. */
    private static double arm(double exposed, double unexposed, double logOdds) {
        return (logOdds > 0 ? -unexposed : exposed) * logOdds
                - (exposed + unexposed) * Math.log1p(Math.exp(-Math.abs(logOdds)));
    }
}
