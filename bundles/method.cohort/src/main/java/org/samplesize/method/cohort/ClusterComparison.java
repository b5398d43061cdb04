package org.samplesize.method.cohort;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.sampling.Binomials;

/**
 * The pooled t test on the clusters' own risks, in a study whose clusters are wholly exposed or wholly unexposed.
 *
 * @param subjectsEach gives the mean size of a cluster in a study of so many subjects
 */
record ClusterComparison(Clustering clustering, DoubleUnaryOperator subjectsEach) {
    /**
     * The variance of a cluster's risk, over that of as many independent subjects. If all clusters have {@code each}
     * subjects, it is 1 + (each - 1) icc.
     */
    double designEffect(double each) {
        return each * clustering.icc()
                + (1 - clustering.icc()) * Math.min(each, 1 + clustering.sizeCv() * clustering.sizeCv());
    }

    /**
     * The power by the noncentral t. It is 0 for a study that is too small to exist, with under one subject in a cluster or
     * under 1.5 clusters in a group, which a chart may ask about.
     */
    PowerFunction formula(TwoProportions risks, double ratio) {
        return (subjects, test) -> {
            double each = subjectsEach.applyAsDouble((double) subjects);
            double exposed = subjects / each / (1 + ratio);
            double unexposed = ratio * exposed;
            return each < 1 || Math.min(exposed, unexposed) < 1.5 ? 0 : power(risks, each, exposed, unexposed, test);
        };
    }

    /** The study has k1 exposed and k0 unexposed clusters, and s1 and s0 are the variances of their risks. */
    private double power(TwoProportions risks, double each, double k1, double k0, Rejection test) {
        StudentT student = new StudentT(k1 + k0 - 2);
        double s1 = designEffect(each) * risks.p1() * risks.q1() / each;
        double s0 = designEffect(each) * risks.p2() * risks.q2() / each;
        double variance = s1 / k1 + s0 / k0;
        double pooled = ((k1 - 1) * s1 + (k0 - 1) * s0) * (1 / k1 + 1 / k0) / student.df();
        double bar = student.critical(test.alpha() / test.sides()) * Math.sqrt(pooled / variance);
        double shift = Math.abs(risks.difference()) / Math.sqrt(variance);
        return Math.min(
                1, student.chanceBeyond(bar, shift) + (test.sides() == 2 ? student.chanceBeyond(bar, -shift) : 0));
    }

    Trial trial(TwoProportions risks, StudySize size, Rejection test) {
        long each = Math.round(subjectsEach.applyAsDouble((double) size.total()));
        long k1 = size.first() / each;
        long k0 = size.second() / each;
        StudentT student = new StudentT(k1 + k0 - 2.0);
        double critical = student.critical(test.alpha() / test.sides());
        return new Trial(Clustering.WORK_PER_CLUSTER * (k1 + k0), random -> {
            Spread exposed = draw(k1, each, risks.p1(), random);
            Spread unexposed = draw(k0, each, risks.p2(), random);
            double variance = (exposed.squares() + unexposed.squares()) / student.df() * (1.0 / k1 + 1.0 / k0);
            double difference = exposed.mean() - unexposed.mean();
            return variance > 0
                    && Math.abs(difference) > critical * Math.sqrt(variance)
                    && test.looks(difference > 0 ? 1 : -1);
        });
    }

    /** The mean of a group's observed risks, and the sum of their squared distances from it. */
    private record Spread(double mean, double squares) {}

    private Spread draw(long clusters, long each, double risk, UniformRandomProvider random) {
        Clustering.Sampler sampler = clustering.new Sampler(random);
        double[] observed = new double[(int) clusters];
        for (int i = 0; i < clusters; i++) {
            long size = sampler.size(each);
            observed[i] = (double) Binomials.draw(size, sampler.risk(risk), random) / size;
        }
        double mean = StatUtils.mean(observed);
        return new Spread(mean, (clusters - 1) * StatUtils.variance(observed, mean));
    }
}
