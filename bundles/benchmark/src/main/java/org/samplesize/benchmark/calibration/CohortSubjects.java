package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.samplesize.api.result.Result;

/** Draws the subjects of a cohort or a survey as the manual defines them, and analyses them in the plainest way. */
final class CohortSubjects {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** A test's p-value, which is one-sided under {@code --sides 1}, and the sign of its estimate. */
    record Tested(double pValue, double side) {}

    private record Subject(double time, boolean hasEvent, int exposed) {}

    private final TypedCommand command;
    private final Result answer;
    private final SplittableRandom random;

    CohortSubjects(TypedCommand command, Result answer, SplittableRandom random) {
        this.command = command;
        this.answer = answer;
        this.random = random;
    }

    /** Draws one study at this effect, and tests it against the null effect. */
    Tested test(double effect, double none) {
        if (command.runs("prevalence")) {
            long n = size("total");
            double expected = n * positives(none);
            return ofNormal((binomial(n, positives(effect)) - expected) / Math.sqrt(expected * (1 - positives(none))));
        } else if (command.runs("rates")) {
            double each = command.number("baseline-rate", 0) * command.number("follow-up", 1);
            double exposed = poisson(each * effect * size("exposed"));
            double events = exposed + poisson(each * size("unexposed"));
            double share = none * size("exposed") / (none * size("exposed") + size("unexposed"));
            return ofNormal((exposed - events * share) / Math.sqrt(events * share * (1 - share)));
        } else if (command.runs("survival")) {
            return logRank(effect);
        }
        double p0 = command.number("baseline-risk", 0);
        double p1 = Math.min(1, effect * p0);
        return command.has("icc")
                ? ofClusters(p1, p0)
                : ofTable(
                        binomial(size("exposed"), p1),
                        size("exposed"),
                        binomial(size("unexposed"), p0),
                        size("unexposed"));
    }

    /** Draws one survey, and says whether its interval holds the true share of positives. */
    boolean intervalCovers() {
        double prevalence = command.number("prevalence", 0);
        long n = size("total");
        double z = NORMAL.inverseCumulativeProbability((1 + command.number("level", 0.95)) / 2);
        if (command.has("icc")) {
            return coversInClusters(prevalence, z);
        } else if (!command.has("population")) {
            return covers((double) binomial(n, positives(prevalence)) / n, (double) n, positives(prevalence), z);
        }
        double population = command.number("population", 0);
        double cases = Math.floor(population * prevalence + 0.5);
        double casesLeft = cases;
        double found = 0;
        for (int i = 0; i < n; i++) {
            int isCase = random.nextDouble() * (population - i) < casesLeft ? 1 : 0;
            casesLeft -= isCase;
            found += random.nextDouble() < positives(isCase) ? 1 : 0;
        }
        double trueShare = Math.pow(positives(1) - positives(0), 2)
                * prevalence
                * (1 - prevalence)
                / (positives(prevalence) * (1 - positives(prevalence)));
        return covers(
                found / n,
                Math.min(1e9, n / Math.max(0, 1 - trueShare * (n - 1) / (population - 1))),
                positives(cases / population),
                z);
    }

    private boolean coversInClusters(double prevalence, double z) {
        int k = (int) size("clusters");
        double[] sizes = Numbers.array(k, i -> (double) clusterSize());
        double[] found = Numbers.array(k, i -> (double) binomial((long) sizes[i], positives(clusterRisk(prevalence))));
        double all = StatUtils.sum(sizes);
        double share = StatUtils.sum(found) / all;
        double variance = Numbers.sum(k, i -> Math.pow((found[i] - share * sizes[i]) / all, 2)) * k / (k - 1);
        double t = new TDistribution(null, k - 1.0).inverseCumulativeProbability(NORMAL.cumulativeProbability(z));
        return covers(
                share,
                z * z / (t * t) * (variance < 1e-25 ? all : share * (1 - share) / variance),
                positives(prevalence),
                z);
    }

    /** An interval holds the truth if its own test accepts the truth. */
    private boolean covers(double share, double n, double truth, double z) {
        if (command.is("interval", "exact") && share != truth) {
            double x = share * n;
            double tail = share > truth
                    ? Beta.regularizedBeta(truth, x, n - x + 1)
                    : 1 - Beta.regularizedBeta(truth, x + 1, n - x);
            return tail >= NORMAL.cumulativeProbability(-z);
        }
        double at = command.is("interval", "wilson") ? truth : share;
        return Math.abs(share - truth) <= z * Math.sqrt(at * (1 - at) / n);
    }

    private Tested ofTable(long a, long n1, long c, long n0) {
        if (command.is("formula", "fisher")) {
            return fisher((int) a, (int) n1, (int) c, (int) n0);
        }
        double f = command.number("null-risk-ratio", 1);
        double g = command.number("null-risk-difference", 0);
        double t0 = (double) (a + c) / (n1 + n0);
        if (f != 1 || g != 0) {
            UnivariateFunction likelihood = p -> a * Math.log(f * p + g)
                    + (n1 - a) * Math.log1p(-f * p - g)
                    + c * Math.log(p)
                    + (n0 - c) * Math.log1p(-p);
            t0 = new BrentOptimizer(1e-9, 1e-13)
                    .optimize(
                            new MaxEval(1000),
                            new UnivariateObjectiveFunction(likelihood),
                            GoalType.MAXIMIZE,
                            new SearchInterval(Math.max(0, -g / f), Math.min(1, (1 - g) / f)))
                    .getPoint();
        }
        double t1 = f * t0 + g;
        double excess = (double) a / n1 - f * c / n0 - g;
        double correction = command.is("formula", "fleiss-corrected") ? (1.0 / n1 + 1.0 / n0) / 2 : 0;
        return ofNormal(Math.copySign(Math.max(0, Math.abs(excess) - correction), excess)
                / Math.sqrt(t1 * (1 - t1) / n1 + f * f * t0 * (1 - t0) / n0));
    }

    private Tested fisher(int a, int n1, int c, int n0) {
        double side = Math.signum((double) a * n0 - (double) c * n1);
        if (side == 0) {
            return new Tested(1, 0);
        }
        HypergeometricDistribution tables = new HypergeometricDistribution(null, n1 + n0, a + c, n1);
        double seen = tables.probability(a) * (1 + 1e-7);
        double reach = 10 * Math.sqrt(tables.getNumericalVariance()) + 20;
        double sum = 0;
        for (int x = (int) Math.max(0, tables.getNumericalMean() - reach); x < tables.getNumericalMean() + reach; x++) {
            double chance = tables.probability(x);
            boolean counts = command.is("sides", "1") ? side * (x - a) >= 0 : chance <= seen;
            sum += counts ? chance : 0;
        }
        return new Tested(sum, side);
    }

    private Tested ofClusters(double p1, double p0) {
        double[] exposed = observedRisks(size("exposed-clusters"), p1);
        double[] unexposed = observedRisks(size("unexposed-clusters"), p0);
        double t = TestUtils.homoscedasticT(exposed, unexposed);
        if (!Double.isFinite(t)) {
            return new Tested(1, 0);
        }
        double tail =
                new TDistribution(null, exposed.length + unexposed.length - 2.0).cumulativeProbability(-Math.abs(t));
        return new Tested(tail * command.number("sides", 2), Math.signum(t));
    }

    private double[] observedRisks(long clusters, double risk) {
        return Numbers.array((int) clusters, i -> {
            long size = clusterSize();
            return (double) binomial(size, clusterRisk(risk)) / size;
        });
    }

    private Tested logRank(double hazardRatio) {
        double[] atRisk = {(double) size("unexposed"), (double) size("exposed")};
        double hazard = unexposedHazard(hazardRatio, atRisk[1] / (atRisk[0] + atRisk[1]));
        List<Subject> subjects = new ArrayList<>();
        for (int i = 0; i < atRisk[0] + atRisk[1]; i++) {
            int exposed = i < atRisk[1] ? 1 : 0;
            double event = random.nextExponential() / (exposed == 1 ? hazard * hazardRatio : hazard);
            double end = command.number("follow-up", 1) + random.nextDouble() * command.number("accrual", 0);
            subjects.add(new Subject(Math.min(event, end), event < end, exposed));
        }
        subjects.sort(Comparator.comparingDouble(Subject::time));
        double score = 0;
        double variance = 0;
        for (Subject subject : subjects) {
            double share = atRisk[1] / (atRisk[0] + atRisk[1]);
            score += subject.hasEvent() ? subject.exposed() - share : 0;
            variance += subject.hasEvent() ? share * (1 - share) : 0;
            atRisk[subject.exposed()]--;
        }
        return ofNormal(score / Math.sqrt(variance));
    }

    private double unexposedHazard(double hazardRatio, double exposedShare) {
        if (command.has("median")) {
            return Math.log(2) / command.number("median", 1);
        }
        double weight = command.has("overall-risk") ? exposedShare : 0;
        double risk = command.number("overall-risk", command.number("baseline-risk", 0));
        return Math.exp(Numbers.root(
                        log -> 1
                                - weight * Math.exp(-hazardRatio * Math.exp(log))
                                - (1 - weight) * Math.exp(-Math.exp(log))
                                - risk,
                        -30,
                        20))
                / command.number("follow-up", 1);
    }

    private Tested ofNormal(double z) {
        return Double.isFinite(z)
                ? new Tested(NORMAL.cumulativeProbability(-Math.abs(z)) * command.number("sides", 2), Math.signum(z))
                : new Tested(1, 0);
    }

    private long clusterSize() {
        double variance = Math.log1p(Math.pow(command.number("size-cv", 0), 2));
        return Math.max(
                1,
                Math.round(size("per-cluster") * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2)));
    }

    private double clusterRisk(double mean) {
        double weight = 1 / command.number("icc", 0) - 1;
        return mean >= 1
                ? 1
                : ChengBetaSampler.of(random::nextLong, mean * weight, (1 - mean) * weight)
                        .sample();
    }

    private double positives(double prevalence) {
        return prevalence * command.number("sensitivity", 1)
                + (1 - prevalence) * (1 - command.number("specificity", 1));
    }

    private long binomial(long trials, double chance) {
        return Multinomial.binomial(trials, chance, random);
    }

    private double poisson(double mean) {
        return PoissonSampler.of(random::nextLong, mean).sample();
    }

    private long size(String key) {
        return (long) answer.number(key);
    }
}
