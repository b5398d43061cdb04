package org.samplesize.method.logistic.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;

/**
 * How a study's subjects are drawn from its population: the second step of a {@link Study}.
 *
 * @param prevalenceIn whom the population's shares describe. In a cohort, that is the whole sample
 * @param strata how the cases and the controls are divided among the population's strata
 */
public record Sampling(Design design, PrevalenceIn prevalenceIn, Optional<Risk> risk, List<StratumShares> strata) {
    private static final List<StratumShares> ONE_STRATUM = List.of(new StratumShares(1, 1));

    /** One stratum's share of all the cases, and of all the controls. */
    public record StratumShares(double cases, double controls) {}

    /** For a population of one stratum. */
    public Sampling(Design design, PrevalenceIn prevalenceIn, Optional<Risk> risk) {
        this(design, prevalenceIn, risk, ONE_STRATUM);
    }

    public static Sampling cohort(Risk risk) {
        return new Sampling(Design.COHORT, PrevalenceIn.SAMPLE, Optional.of(risk));
    }

    /** For each stratum, its expected shares of all the study's subjects. The ratio counts only in a case-control study. */
    public List<Rows> shares(List<Patterns> population, double ratio) {
        if (strata.size() == 1) {
            return List.of(shares(population.get(0), ratio));
        }
        List<Rows> tables = new ArrayList<>();
        for (int i = 0; i < strata.size(); i++) {
            Rows whole = shares(population.get(i), ratio);
            tables.add(new Rows(
                    whole.columns(),
                    MathArrays.scale(strata.get(i).cases(), whole.cases()),
                    MathArrays.scale(strata.get(i).controls(), whole.controls())));
        }
        return tables;
    }

    /** The expected shares of all subjects, in a study of these people alone. */
    public Rows shares(Patterns patterns, double ratio) {
        if (isCohort()) {
            return patterns.cohort(intercept(patterns));
        }
        double controlsPerCase = design == Design.CASE_ONLY ? 0 : ratio;
        return switch (prevalenceIn) {
            case CONTROLS -> patterns.besideControls().atRatio(controlsPerCase);
            case POPULATION -> patterns.cohort(intercept(patterns)).atRatio(controlsPerCase);
            case SAMPLE ->
                patterns.cohort(Risk.interceptFor(-Math.log(ratio), patterns.shares(), patterns.logOddsRatios()));
        };
    }

    /**
     * The log odds of the outcome where every variable is 0, which are taken to be the same in every stratum. It needs the risk.
     * The baseline odds are the sum over the strata of (share of the cases) x (baseline odds that would give the risk in that
     * stratum alone). This holds because the number of non-cases for each case is the same weighted mean of the strata's numbers.
     */
    public double intercept(List<Patterns> population) {
        if (strata.size() == 1) {
            return intercept(population.get(0));
        }
        double odds = 0;
        for (int i = 0; i < strata.size(); i++) {
            odds += strata.get(i).cases() * Math.exp(intercept(population.get(i)));
        }
        return Math.log(odds);
    }

    /** The whole size of each stratum. Cases and controls are each apportioned by largest remainders. */
    public List<StudySize> sizes(StudySize size) {
        if (strata.size() == 1) {
            return List.of(size);
        }
        long[] cases = apportioned(
                size.cases(), strata.stream().mapToDouble(StratumShares::cases).toArray());
        long[] controls = apportioned(
                size.controls(),
                strata.stream().mapToDouble(StratumShares::controls).toArray());
        return IntStream.range(0, cases.length)
                .mapToObj(i -> new StudySize(cases[i], controls[i]))
                .toList();
    }

    public boolean isCohort() {
        return design == Design.COHORT;
    }

    public boolean isMatched() {
        return design == Design.MATCHED;
    }

    /** Whom the population's shares describe, to follow "among" or "of". */
    public String whom() {
        return design == Design.CASE_ONLY && prevalenceIn == PrevalenceIn.CONTROLS
                ? "those without the disease"
                : prevalenceIn.whom();
    }

    private double intercept(Patterns patterns) {
        return prevalenceIn == PrevalenceIn.CONTROLS
                ? risk.orElseThrow().interceptBesideControls(patterns.shares(), patterns.logOddsRatios())
                : risk.orElseThrow().intercept(patterns.shares(), patterns.logOddsRatios());
    }

    private static long[] apportioned(long total, double[] shares) {
        long[] counts =
                Arrays.stream(shares).mapToLong(share -> (long) (total * share)).toArray();
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> counts[i] - total * shares[i]))
                .limit(total - Arrays.stream(counts).sum())
                .toList()
                .forEach(i -> counts[i]++);
        return counts;
    }
}
