package org.samplesize.method.cohort;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.samplesize.api.Context;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.counts.Threshold;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Binomials;
import org.samplesize.core.sampling.Replicates;

/**
 * Applies the planned interval to the planned survey, by a sum or by simulation. The work is bounded by a count, as in {@link
 * Trial}.
 */
record CoverageCheck(SurveyPlan plan, long seed, Context context) {
    private static final double MOST_COUNTS = 1e6;
    private static final double MOST_WORK_PER_SURVEY = 2e5;
    private static final double LIGHT_WORK_PER_SURVEY = 750;
    private static final int FEWEST_RUNS = 10_000;
    private static final int USUAL_RUNS = 40_000;

    /** Lets an observed margin that equals the aim but for rounding count as within it. */
    private static final double SLACK = 1 + 1e-9;

    /** Whether one survey's interval holds the true value, and whether its margin is within the aim. */
    private record Judgement(boolean covers, boolean isPrecise) {}

    /** The result is empty if it would take too much work. */
    Optional<Coverage> run() {
        context.checkCancelled();
        Survey survey = plan.survey();
        if (survey.clustering().isPresent()) {
            return ofClusters(survey.clustering().get());
        }
        long n = plan.total();
        if (survey.population().isEmpty()) {
            return summed(
                    CountDistribution.binomial(n, survey.positives(), 1 - survey.positives()), survey.positives());
        }
        long population = survey.population().get();
        long cases = Math.round(population * survey.prevalence());
        CountDistribution sampled = CountDistribution.hypergeometric(population, cases, n);
        double truth = survey.screening().positives((double) cases / population);
        return survey.screening().isPerfect() ? summed(sampled, truth) : withErrors(sampled, truth);
    }

    private Optional<Coverage> summed(CountDistribution positives, double truth) {
        if (positives.span() > MOST_COUNTS) {
            return Optional.empty();
        }
        LongFunction<Judgement> judge = judgeOfCounts(truth);
        CountDistribution.Masses masses = positives.masses();
        return Optional.of(new Coverage(
                masses.chanceThat(count -> judge.apply(count).covers()),
                masses.chanceThat(count -> judge.apply(count).isPrecise()),
                0));
    }

    /** Draws the cases in a sample of a finite population, and then the test's errors. */
    private Optional<Coverage> withErrors(CountDistribution sampledCases, double truth) {
        if (sampledCases.span() > MOST_COUNTS) {
            return Optional.empty();
        }
        LongFunction<Judgement> judge = judgeOfCounts(truth);
        CountDistribution.Masses masses = sampledCases.masses();
        SharedStateDiscreteSampler offsets = GuideTableDiscreteSampler.of(
                Replicates.random(context, seed, -1),
                LongStream.range(masses.first(), masses.end())
                        .mapToDouble(masses::at)
                        .toArray());
        Screening test = plan.survey().screening();
        return Optional.of(simulated(USUAL_RUNS, random -> {
            long cases =
                    masses.first() + offsets.withUniformRandomProvider(random).sample();
            return judge.apply(Binomials.draw(cases, test.sensitivity(), random)
                    + Binomials.draw(plan.total() - cases, 1 - test.specificity(), random));
        }));
    }

    /**
     * Judges each count of positives at the planned effective size. The counts whose interval covers the truth are
     * consecutive. So are those whose margin is too wide, which lie around half the sample. Bisection finds the ends of both
     * ranges, so that few intervals are computed.
     */
    private LongFunction<Judgement> judgeOfCounts(double truth) {
        Survey survey = plan.survey();
        long n = plan.total();
        double effective = plan.effectiveSize();
        double widest = plan.aim() * SLACK;
        LongFunction<Interval> interval =
                count -> survey.interval().around((double) count / n, effective, survey.level());
        long firstCovering =
                Threshold.first(0, n, count -> interval.apply(count).upper() >= truth);
        long firstTooHigh = Threshold.first(0, n, count -> interval.apply(count).lower() > truth);
        long firstTooWide = Threshold.first(0, n / 2, count -> survey.marginOf(interval.apply(count)) > widest);
        return count -> new Judgement(
                count >= firstCovering && count < firstTooHigh, Math.min(count, n - count) < firstTooWide);
    }

    private Optional<Coverage> ofClusters(Clustering clustering) {
        Survey survey = plan.survey();
        long each = plan.each();
        long clusters = plan.total() / each;
        double fewer = plan.effectiveSize() * Math.min(survey.positives(), 1 - survey.positives());
        double work = Clustering.WORK_PER_CLUSTER * clusters + survey.interval().work(fewer);
        if (work > MOST_WORK_PER_SURVEY) {
            return Optional.empty();
        }
        double widening = tOverZ(clusters, survey.level());
        double widest = plan.aim() * SLACK;
        return Optional.of(simulated(work <= LIGHT_WORK_PER_SURVEY ? USUAL_RUNS : FEWEST_RUNS, random -> {
            Clustering.Sampler sampler = clustering.new Sampler(random);
            double[] sizes = new double[(int) clusters];
            double[] positives = new double[sizes.length];
            for (int i = 0; i < sizes.length; i++) {
                long size = sampler.size(each);
                sizes[i] = (double) size;
                positives[i] = (double)
                        Binomials.draw(size, survey.screening().positives(sampler.risk(survey.prevalence())), random);
            }
            double share = StatUtils.sum(positives) / StatUtils.sum(sizes);
            Interval interval = survey.interval()
                    .around(share, observedEffectiveSize(positives, sizes) / (widening * widening), survey.level());
            return new Judgement(interval.contains(survey.positives()), survey.marginOf(interval) <= widest);
        }));
    }

    /** The factor by which Student's t widens an interval whose variance is estimated from so many clusters. */
    static double tOverZ(long clusters, double level) {
        return new StudentT(clusters - 1.0).critical((1 - level) / 2) / Normal.central(level);
    }

    /**
     * The effective size of one survey, p (1 - p) / V, where p is its share of positives and V is the variance of p as
     * estimated from the differences between its clusters. If V is 0, it is the number of subjects.
     */
    private static double observedEffectiveSize(double[] positives, double[] sizes) {
        double allPositives = StatUtils.sum(positives);
        double all = StatUtils.sum(sizes);
        double squares = 0;
        for (int i = 0; i < sizes.length; i++) {
            // Cross-multiplying keeps a residual of 0 exact.
            double residual = (positives[i] * all - allPositives * sizes[i]) / (all * all);
            squares += residual * residual;
        }
        double variance = squares * sizes.length / (sizes.length - 1);
        return variance == 0 ? all : allPositives * (all - allPositives) / (all * all) / variance;
    }

    private Coverage simulated(int runs, Function<UniformRandomProvider, Judgement> survey) {
        List<Judgement> judgements =
                Replicates.simulate(context, "Simulating surveys", seed, runs, (run, random) -> survey.apply(random));
        return new Coverage(
                (double) judgements.stream().filter(Judgement::covers).count() / runs,
                (double) judgements.stream().filter(Judgement::isPrecise).count() / runs,
                runs);
    }
}
