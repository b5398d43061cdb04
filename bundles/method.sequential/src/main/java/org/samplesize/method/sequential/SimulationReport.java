package org.samplesize.method.sequential;

import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.StoppingTarget;
import org.samplesize.method.sequential.simulation.SimulatedStudies;
import org.samplesize.method.sequential.simulation.Trait;

/** What the simulated studies of a plan show. */
final class SimulationReport {
    /** A cap that ends more than this share of the studies is shaping the design, and earns a warning. */
    private static final double OFTEN = 0.01;

    private final SimulatedDesign plan;
    private final SimulatedStudies studies;
    private final double level;
    private final SizeDistribution sizes;
    private final SimulatedStudies.Summary total;
    private final long capped;

    SimulationReport(SimulatedDesign plan, SimulatedStudies studies) {
        this.plan = plan;
        this.studies = studies;
        level = plan.request().inference().level();
        sizes = new SizeDistribution(studies);
        total = studies.summary(Trait.TOTAL);
        capped = Math.round(studies.summary(Trait.CAPPED).mean() * studies.runs());
    }

    private double capRate() {
        return (double) capped / studies.runs();
    }

    String headline() {
        return "About " + Prose.count(Math.round(total.mean()), "subject") + " on average; "
                + (capRate() > 0.5
                        ? "the cap ends most studies short of the target"
                        : "9 studies in 10 stop " + range());
    }

    private String range() {
        long low = sizes.quantile(0.05);
        long high = sizes.quantile(0.95);
        return low == high ? "at " + Prose.whole(low) : "between " + Prose.whole(low) + " and " + Prose.whole(high);
    }

    Sentence sentence() {
        return Sentence.answer("In " + Prose.whole(studies.runs()) + " simulated studies the mean size was "
                        + Prose.number(total.mean())
                        + " (Monte Carlo standard error " + Prose.number(total.standardError()) + "), 90% stopped "
                        + range()
                        + ", and the cap ended " + (capped == 0 ? "none" : Prose.whole(capped)) + ".")
                .stating(PlanningMethod.RUNS);
    }

    void addTo(Result.Builder result, boolean withCurves) {
        addSizes(result);
        addPrecision(result);
        addSaving(result);
        addEstimates(result);
        result.technicalSection("Simulation")
                .value("standard-error", "Standard error of the mean size", Value.of(total.standardError()));
        result.table(sizes.table());
        addNotes(result);
        if (withCurves) {
            result.curve(sizes.curve());
        }
    }

    private void addSizes(Result.Builder result) {
        double meanCases = studies.summary(Trait.CASES).mean();
        SimulatedStudies.Summary fraction = studies.summary(Trait.CASE_FRACTION);
        result.section("Size at stopping, in " + Prose.whole(studies.runs()) + " simulated studies")
                .told("runs", "Simulated studies", Value.of(studies.runs()))
                .value("mean-total", "Mean", Value.of(total.mean()))
                .told("variance-total", "Variance of the size", Value.of(total.variance()))
                .value("sd-total", "Standard deviation", Value.of(Math.sqrt(total.variance())))
                .told("total-5", "5% stop by", Value.of(sizes.quantile(0.05)))
                .told("total-25", "25% stop by", Value.of(sizes.quantile(0.25)))
                .value("median-total", "Half stop by", Value.of(sizes.quantile(0.5)))
                .told("total-75", "75% stop by", Value.of(sizes.quantile(0.75)))
                .value("total-95", "95% stop by", Value.of(sizes.quantile(0.95)))
                .value("total-99", "99% stop by", Value.of(sizes.quantile(0.99)))
                .value("mean-cases", "Mean number of cases", Value.of(meanCases))
                .value("mean-controls", "Mean number of controls", Value.of(total.mean() - meanCases))
                .value("mean-case-fraction", "Mean share of cases", Value.probability(fraction.mean()))
                .told("variance-case-fraction", "Variance of the share of cases", Value.of(fraction.variance()))
                .told("cap", "Cap", Value.of(plan.design().cap()))
                .told("cap-rate", "Share ended by the cap", Value.probability(capRate()))
                .value(
                        "capped",
                        "Studies ended by the cap of "
                                + Prose.whole(plan.design().cap()),
                        Value.of(capped));
        if (plan.design().target() instanceof StoppingTarget.Cost cost) {
            SimulatedStudies.Summary scaled = studies.summary(Trait.TOTAL, n -> cost.perSubject() * n * n);
            result.told("mean-scaled-square", "Mean of c N^2", Value.of(scaled.mean()))
                    .told("variance-scaled-square", "Variance of c N^2", Value.of(scaled.variance()));
        }
    }

    private void addPrecision(Result.Builder result) {
        SimulatedStudies.Summary covered = studies.summary(Trait.COVERED);
        boolean known = covered.count() > 1;
        result.section("Precision at stopping")
                .value(
                        "mean-standard-error",
                        "Mean standard error of the log odds ratio",
                        known ? Value.of(studies.summary(Trait.STANDARD_ERROR).mean()) : Value.none())
                .value(
                        "coverage",
                        "Share of " + Prose.statedPercent(level) + " intervals that hold the truth",
                        known ? Value.probability(Math.min(1, covered.mean())) : Value.none())
                .told(
                        "coverage-error",
                        "Simulation error of the coverage",
                        known ? Value.of(covered.standardError()) : Value.none());
    }

    /**
     * Compares the design with a fixed 1:1 study. To be fair to both, each is judged by its large-sample variance at the
     * true parameters.
     */
    private void addSaving(Result.Builder result) {
        double fixed = plan.population().unitVariance(0.5)
                / studies.summary(Trait.TRUE_VARIANCE).mean();
        if (Double.isFinite(fixed)) {
            result.section("Against a fixed 1:1 study of equal precision")
                    .value("fixed-total", "Subjects in that study", Value.of(fixed))
                    .value(
                            "subjects-saved",
                            "Subjects saved on average",
                            Value.of(Math.round(10 * (fixed - total.mean())) / 10.0))
                    .told("saving", "Share of subjects saved", Value.of(1 - total.mean() / fixed));
        }
    }

    private void addEstimates(Result.Builder result) {
        List<Basis> bases = Stream.of(Basis.values())
                .filter(basis -> error(basis).count() > 1)
                .toList();
        if (bases.isEmpty()) {
            return;
        }
        for (Basis basis : bases) {
            result.told(
                            "mean-" + basis.word(),
                            name(basis) + ": mean",
                            Value.of(plan.population().logOddsRatio()
                                    + error(basis).mean()))
                    .told(
                            "bias-" + basis.word(),
                            name(basis) + ": bias",
                            Value.of(error(basis).mean()))
                    .told(
                            "mse-" + basis.word(),
                            name(basis) + ": mean square error",
                            Value.of(squaredError(basis).mean()));
        }
        String title = "Estimates of the log odds ratio, which is "
                + Prose.number(plan.population().logOddsRatio());
        result.table(Table.of("estimates", title, bases)
                .column("estimate", "Estimate", basis -> Value.of(name(basis)))
                .column("bias", "Bias", basis -> Value.of(error(basis).mean()))
                .column(
                        "bias-error",
                        "Sim. error",
                        basis -> Value.of(error(basis).standardError()))
                .column(
                        "mse",
                        "Mean square error",
                        basis -> Value.of(squaredError(basis).mean()))
                .column(
                        "mse-error",
                        "Sim. error",
                        basis -> Value.of(squaredError(basis).standardError()))
                .build());
    }

    private SimulatedStudies.Summary error(Basis basis) {
        return studies.summary(Trait.errorOf(basis));
    }

    private SimulatedStudies.Summary squaredError(Basis basis) {
        return studies.summary(Trait.errorOf(basis), x -> x * x);
    }

    private static String name(Basis basis) {
        return switch (basis) {
            case MLE -> "Maximum likelihood";
            case LAPLACE -> "Approximate posterior";
            case POSTERIOR -> "Exact posterior";
        };
    }

    private void addNotes(Result.Builder result) {
        int runs = studies.runs();
        long cap = plan.design().cap();
        if (capRate() > OFTEN) {
            boolean asked = plan.request().rules().cap() == cap;
            result.warning("The cap of " + Prose.count(cap, "subject") + " ended " + Prose.whole(capped) + " of the "
                    + Prose.whole(runs) + " studies before they met the target."
                    + (asked
                            ? ""
                            : " It is the simulation's own, so the sizes understate those of a study without it."));
        }
        int withoutEstimate = runs - studies.summary(Trait.MLE_ERROR).count();
        if (withoutEstimate > 0) {
            result.warning(Prose.whole(withoutEstimate) + " of the " + Prose.whole(runs)
                    + " studies ended with an empty cell or separated data, and so with no maximum-likelihood estimate."
                    + " The figures for that estimate leave them out.");
        }
        SimulatedStudies.Summary covered = studies.summary(Trait.COVERED);

        if (covered.count() > 1 && 1 - covered.mean() - 3 * covered.standardError() > 1.5 * (1 - level)) {
            result.warning("The intervals hold the true value much less often than their level of "
                    + Prose.statedPercent(level)
                    + (plan.population().basis() == Basis.MLE
                            ? ". Ask for more precision, or raise --start."
                            : ". The prior pulls them away from it."));
        }
        if (plan.request().runs().isEmpty() && runs < plan.population().usualRuns()) {
            result.note("These studies are slow to simulate, so " + Prose.whole(runs) + " were run in place of "
                    + Prose.whole(plan.population().usualRuns()) + ". Give --runs for more.");
        }
    }
}
