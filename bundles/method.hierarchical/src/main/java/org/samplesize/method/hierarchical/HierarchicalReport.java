package org.samplesize.method.hierarchical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.search.DesignRange;
import org.samplesize.method.hierarchical.search.Lowess;
import org.samplesize.method.hierarchical.search.SimulatedSearch;

/** Turns a plan into a result. */
final class HierarchicalReport {
    /** A beta prior with a shape below this puts many rates at practically 0 or 1, and gets a warning. */
    private static final double TINY_SHAPE = 0.1;

    private final ClusterRequest request;
    private final ClusterSolution plan;
    private final HierarchicalWords words;
    private final ClusterDesign design;
    private final AchievedPrecision estimate;
    private final Goal goal;
    private final DesignRange sizes;

    HierarchicalReport(ClusterRequest request, ClusterSolution plan) {
        this.request = request;
        this.plan = plan;
        words = new HierarchicalWords(request, plan);
        design = plan.answer().design();
        estimate = plan.answer().estimate();
        goal = request.goal();
        sizes = request.rangeThrough(design);
    }

    Result result() {
        Result.Builder result = Result.headline(words.headline())
                .told("per-cluster", "Subjects per cluster", Value.of(design.perCluster()));
        if (design.isPair()) {
            result.told("second-cluster", "Subjects in the second cluster", Value.of(design.second()));
        }
        result.told("clusters", "Clusters", Value.of(design.clusters()))
                .told("total", "Subjects in all", Value.of(design.total()))
                .section("What this size achieves for " + design.target().noun())
                .value("achieved", words.measure(), words.achieved());
        plan.floor()
                .ifPresent(floor -> result.value(
                        "floor", "The same if the clusters' rates were known exactly", words.value(floor)));
        if (!request.findsSize() && goal.wanted().isPresent()) {
            result.value("meets-target", "Meets the target", Value.of(goal.margin(estimate.achieved()) >= 0));
        }
        enrolment(result);
        new SurveyCheck(request, plan).addTo(result);
        new PlanningAids(request, plan).addTo(result);
        highlight(result);
        prior(result);
        computation(result);
        notes(result);
        if (!plan.curve().isEmpty()) {
            plan.answer().reading().ifPresent(reading -> result.curve(smoothing(reading)));
            result.curve(curve());
        }
        return result.statement(words.paragraph());
    }

    private void highlight(Result.Builder result) {
        if (!design.isPair()) {
            result.main("clusters", "Clusters");
        }
        if (request.findsClusters()) {
            result.answer("clusters", "Clusters");
        }
        Enrolment enrolment = request.enrolment();
        String heading = design.isPair() ? "Subjects in the first" : "Subjects per cluster";
        enrolment.highlight(result, "per-cluster", heading);
        if (request.findsSize()) {
            enrolment.declareAnswer(result, "per-cluster", heading);
        }
        result.main("second-cluster", "In the second")
                .main("total", "Total")
                .main("cost", "Cost")
                .achievement("achieved", goal.isCoverage() ? "Coverage" : "Interval length");
    }

    private void enrolment(Result.Builder result) {
        Enrolment enrolment = request.enrolment();
        if (!enrolment.losesSome()) {
            return;
        }
        enrolment.report(
                result,
                "per-cluster",
                design.isPair() ? "First cluster's subjects" : "Subjects per cluster",
                design.perCluster());
        if (design.isPair()) {
            enrolment.report(result, "second-cluster", "Second cluster's subjects", design.second());
        }
        long total = Arrays.stream(design.trials()).map(enrolment::enrolled).sum();
        result.value("enrol-total", "Subjects to enrol in all", Value.of(total));
    }

    private void prior(Result.Builder result) {
        result.section("What the prior implies");
        request.correlation().ifPresent(stated -> stated.report(result));
        if (design.prior() instanceof RatePrior.ThreeStage stages) {
            Shapes means = stages.hyperprior().means();
            result.value("prior-mean", "Expected rate of a cluster, at the mean a and b", Value.of(means.mean()))
                    .value(
                            "prior-sd",
                            "Standard deviation between clusters there",
                            Value.of(Math.sqrt(means.variance())));
        } else if (design.isPair()) {
            HierarchicalFamily.describe(
                    result, "", "the first cluster", design.prior().typical(0));
            HierarchicalFamily.describe(
                    result, "second-", "the second cluster", design.prior().typical(1));
        } else {
            HierarchicalFamily.describe(result, "", "a cluster", design.prior().typical(0));
        }
    }

    private void computation(Result.Builder result) {
        words.computation().ifPresent(result::note);
        result.technicalSection("How it was computed")
                .value("engine", "Engine", Value.of(plan.engine().word()));
        if (!estimate.isSimulated()) {
            return;
        }
        result.value("datasets", "Simulated data sets", Value.of(estimate.dataSets()));
        if (plan.engine() == ClusterEngine.SIMULATION || plan.engine() == ClusterEngine.LOWESS) {
            result.value(
                    "draws",
                    "Posterior draws for each",
                    Value.of(request.settings().draws()));
        } else if (design.target().isExtreme()) {
            result.value(
                    "draws",
                    "Posterior draws for any that cannot be integrated",
                    Value.of(request.settings().draws()));
        }
        if (request.findsSize()) {
            OptionalDouble error = plan.answer().sizeError();
            result.value(
                    "standard-error",
                    "Standard error of the " + (sizes.ofClusters() ? "number of clusters" : "cluster size"),
                    error.isPresent() ? Value.of(error.getAsDouble()) : Value.none());
        }
        result.value(
                        request.findsSize() ? "achieved-standard-error" : "standard-error",
                        "Standard error of the average " + (goal.isCoverage() ? "coverage" : "length"),
                        Value.of(estimate.standardError()))
                .value(
                        "hit-rate",
                        "Share of " + Prose.statedPercent(goal.level()) + " intervals that held the true value",
                        Value.of(estimate.hitRate()));
    }

    private void notes(Result.Builder result) {
        result.notes(plan.notes());
        plan.answer()
                .smaller()
                .ifPresent(size -> result.note(
                        size == 0
                                ? LastingSize.noteOnPrior()
                                : LastingSize.noteOnSmaller(words.sizes(sizes.at(size)))));
        if (design.perCluster() == 0) {
            result.warning(HierarchicalWords.PRIOR_ALONE);
        }
        if (plan.engine() == ClusterEngine.FREQUENTIST) {
            result.note("The frequentist engine uses only the prior's mean rate, and takes it as known.");
            if (request.correlation().isPresent()) {
                result.warning("--engine frequentist ignores --icc, so this size makes no allowance for clustering.");
            }
        }
        if (plan.engine() != ClusterEngine.FREQUENTIST && design.prior().smallestShape() < TINY_SHAPE) {
            result.warning("With a shape below " + Prose.exact(TINY_SHAPE)
                    + ", the prior is not vague: it expects many rates to be"
                    + " practically 0 or 1, where intervals are very short. If you expect otherwise, the"
                    + " average is too hopeful.");
        }
        if (sizes.ofClusters() && design.target().isExtreme()) {
            result.note("More clusters need not shorten the interval for "
                    + design.target().noun() + ", and they change"
                    + " what is estimated: the more clusters, the further out the extremes lie. More subjects per cluster is the"
                    + " surer way.");
        }
        if (estimate.isSimulated()) {
            warnOfSimulation(result);
        }
    }

    private void warnOfSimulation(Result.Builder result) {
        double error = plan.answer().sizeError().orElse(Double.POSITIVE_INFINITY);
        if (request.findsSize() && error > SimulatedSearch.PROMISED_ERROR * sizes.of(design)) {
            result.warning("The standard error is more than 3% of the size, because the criterion changes slowly with"
                    + " the size or varies much between data sets. Raise --datasets; four times as many halve it.");
        } else if (!request.findsSize() && estimate.marginError(goal) > SimulatedSearch.PROMISED_ERROR / 2) {
            result.warning("The average is imprecise. Raise --datasets; four times as many halve its standard error.");
        }
        if (plan.engine() == ClusterEngine.LOWESS && goal.margin(estimate.achieved()) < 0) {
            result.warning("The smoothed curve meets the target at this size, but the simulation at this size does"
                    + " not. --engine simulation has no error from smoothing.");
        }
        double misses = estimate.dataSets() * (1 - goal.level());
        if (estimate.dataSets() * (1 - estimate.hitRate()) > misses + 4 * Math.sqrt(misses) + 3) {
            result.warning(
                    "The intervals held the true value less often than their level says, so they are not accurate here. "
                            + remedy());
        }
    }

    private String remedy() {
        return switch (plan.engine()) {
            case NORMAL, BETA -> "Use --engine simulation.";
            case QUADRATURE -> "Use a less extreme prior.";
            default -> "Raise --draws.";
        };
    }

    private Curve smoothing(Lowess.Reading reading) {
        Curve plain = curve();
        return new Curve(
                "lowess",
                "The simulations and the curve through them",
                plain.x(),
                plain.y(),
                List.of(
                        new Curve.Series("Smoothed", reading.smoothed()),
                        new Curve.Series("Simulated", reading.simulated(), Curve.Style.POINTS)),
                plain.target(),
                Optional.of(
                        new Curve.Point((double) reading.size(), goal.wanted().orElseThrow())));
    }

    private Curve curve() {
        String subjects = design.isPair() ? "Subjects in the first cluster" : "Subjects per cluster";
        Curve curve = Curve.of(
                        "criterion",
                        words.measure() + " for " + design.target().noun(),
                        Curve.Axis.linear(sizes.ofClusters() ? "Clusters" : subjects),
                        goal.isCoverage() ? Curve.Axis.probability("Coverage") : Curve.Axis.linear("Interval length"),
                        plan.curve())
                .withAnswer(new Curve.Point((double) sizes.of(design), estimate.achieved()));
        return goal.wanted().isPresent() ? curve.withTarget(goal.wanted().getAsDouble()) : curve;
    }
}
