package org.samplesize.method.sequential.simulation;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.rule.StudyRules;

/**
 * Runs a design on a population.
 *
 * @param z the normal quantile of the intervals whose coverage is counted
 */
public record Simulator(SimulatedPopulation population, StudyRules design, double z, long seed, Context context) {
    /** The most work, as {@link Evidence#work} counts it, that an average study may take. */
    private static final long MOST_WORK_PER_STUDY = 100_000_000;

    private static final int PILOT_STUDIES = 16;
    private static final long WORK_BETWEEN_CHECKS = 10_000_000;

    public Simulator {
        if (design.cap() > population.largestStudy()) {
            throw new IllegalArgumentException("No simulation runs without a cap");
        }
    }

    /**
     * The work of an average study, found from a few pilot studies on a random stream of their own. It is empty if the
     * studies are too large to simulate.
     */
    public OptionalLong workPerStudy() {
        UniformRandomProvider random = Replicates.random(context, seed, -1);
        SimulatedStudies pilot = new SimulatedStudies(PILOT_STUDIES);
        long work = 0;
        for (int i = 0; i < PILOT_STUDIES; i++) {
            // The pilot may always spend half its whole allowance, so that one expensive study at the start cannot end
            // it.
            long allowance = MOST_WORK_PER_STUDY * Math.max(i + 1, PILOT_STUDIES / 2);
            Optional<Evidence> end = recruit(random, allowance - work);
            if (end.isEmpty()) {
                return OptionalLong.empty();
            }
            record(end.get(), pilot, i);
            work += end.get().work();
        }
        return OptionalLong.of(Math.max(1, work / PILOT_STUDIES));
    }

    public SimulatedStudies run(int runs) {
        SimulatedStudies studies = new SimulatedStudies(runs);
        int block = Math.max(1, Math.min(250, runs / 50));
        Replicates.simulate(context, "Simulating studies", seed, (runs + block - 1) / block, (unit, random) -> {
            for (int i = unit * block; i < Math.min(runs, (unit + 1) * block); i++) {
                record(recruit(random, Long.MAX_VALUE).orElseThrow(), studies, i);
            }
            return unit;
        });
        return studies;
    }

    /** Simulates one study to its end. The result is empty if that takes more work than the allowance. */
    private Optional<Evidence> recruit(UniformRandomProvider random, long allowance) {
        SimulatedPopulation.GrowingStudy study = population.newStudy(random);
        BooleanSupplier coin = random::nextBoolean;
        enrol(study, design.startingSample());
        long nextCheck = WORK_BETWEEN_CHECKS;
        Evidence evidence = study.look();
        while (!design.status(evidence).stops()) {
            if (evidence.work() > nextCheck) {
                context.checkCancelled();
                if (evidence.work() > allowance) {
                    return Optional.empty();
                }
                nextCheck = evidence.work() + WORK_BETWEEN_CHECKS;
            }
            long nextLook = evidence.total() + study.subjectsBeforeNextLook(design);
            do {
                enrol(study, design.next(evidence, coin));
            } while (evidence.total() < nextLook);
            evidence = study.look();
        }
        return Optional.of(evidence);
    }

    private static void enrol(SimulatedPopulation.GrowingStudy study, StudySize batch) {
        for (long i = 0; i < batch.total(); i++) {
            study.recruit(i < batch.cases());
        }
    }

    private void record(Evidence end, SimulatedStudies studies, int study) {
        double total = (double) end.total();
        double fraction = (double) end.cases() / total;
        boolean capped = end.total() >= design.cap() && design.status(end) == StudyRules.Status.CAP_REACHED;
        studies.set(study, Trait.TOTAL, total);
        studies.set(study, Trait.CASES, (double) end.cases());
        studies.set(study, Trait.CASE_FRACTION, fraction);
        studies.set(study, Trait.CAPPED, capped ? 1 : 0);
        studies.set(study, Trait.TRUE_VARIANCE, population.unitVariance(fraction) / total);
        for (Basis basis : Basis.values()) {
            for (Coefficient estimate : end.estimates(basis)) {
                double error = estimate.mean() - population.logOddsRatio();
                studies.set(study, Trait.errorOf(basis), error);
                if (basis == population.basis()) {
                    double halfWidth = !capped && design.target() instanceof StoppingTarget.HalfWidth fixed
                            ? fixed.wanted()
                            : z * estimate.standardError();
                    studies.set(study, Trait.COVERED, Math.abs(error) <= halfWidth ? 1 : 0);
                    studies.set(study, Trait.STANDARD_ERROR, estimate.standardError());
                }
            }
        }
    }
}
