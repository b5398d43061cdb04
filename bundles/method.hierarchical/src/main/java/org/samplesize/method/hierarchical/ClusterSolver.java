package org.samplesize.method.hierarchical;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.method.hierarchical.engine.CriterionSimulator;
import org.samplesize.method.hierarchical.engine.DifferenceSum;
import org.samplesize.method.hierarchical.engine.DirectDraws;
import org.samplesize.method.hierarchical.engine.ExtremeQuadrature;
import org.samplesize.method.hierarchical.engine.Frequentist;
import org.samplesize.method.hierarchical.engine.MatchedMoments;
import org.samplesize.method.hierarchical.engine.PosteriorEngine;
import org.samplesize.method.hierarchical.model.AverageCriterion;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.search.DesignRange;
import org.samplesize.method.hierarchical.search.ExactSearch;
import org.samplesize.method.hierarchical.search.JudgedDesign;
import org.samplesize.method.hierarchical.search.SimulatedSearch;

/** Chooses the engine and runs it. */
final class ClusterSolver {
    /**
     * The most work, as clusters times draws times data sets. Above this a search takes many minutes, so the user must ask
     * for it.
     */
    private static final long MOST_WORK = 1_000_000_000;

    private static final int USUAL_DATA_SETS = 200;

    /** How far the beta approximation's average length may lie from that of the draws: about 4 standard errors. */
    private static final double AGREEMENT = 0.0075;

    private final ClusterRequest request;
    private final Context context;
    private final ClusterDesign design;
    private final Goal goal;
    private final ClusterSettings settings;

    ClusterSolver(ClusterRequest request, Context context) {
        this.request = request;
        this.context = context;
        design = request.design();
        goal = request.goal();
        settings = request.settings();
    }

    ClusterSolution plan() {
        context.checkCancelled();
        ClusterEngine engine = settings.engine();
        return switch (engine) {
            case AUTO, QUADRATURE -> automatic();
            case SIMULATION, LOWESS -> drawn(engine);
            case NORMAL -> simulated(engine, MatchedMoments.NORMAL, ClusterDesign.MOST_CLUSTERS);
            case BETA -> simulated(engine, MatchedMoments.BETA, ClusterDesign.MOST_CLUSTERS);
            case FREQUENTIST -> frequentist();
            case EXACT ->
                summed().orElseThrow(() -> new InvalidInputException(
                        HierarchicalOptions.ENGINE,
                        "--engine exact needs prior shapes from 1 to 1,000,000, and clusters so small that there are at"
                                + " most " + Prose.whole(DifferenceSum.MOST_PAIRS)
                                + " pairs of counts. Use --engine auto or simulation."));
        };
    }

    /**
     * Chooses the fastest accurate engine. An option of the simulation that the user gave must not be ignored, so it rules
     * out the engines that do not use it.
     */
    private ClusterSolution automatic() {

        if (design.target() == RateSummary.POPULATION_MEAN) {
            return new PopulationSolver(request, context).plan();
        } else if (settings.areDrawsGiven()) {
            return drawn(ClusterEngine.SIMULATION);
        } else if (design.target() == RateSummary.MEAN) {
            return betaIfAccurate();
        } else if (design.isPair() && settings.dataSets().isEmpty() && !settings.isSeedGiven()) {
            return summed().orElseGet(() -> drawn(ClusterEngine.SIMULATION));
        }
        return drawn(design.target().isExtreme() ? ClusterEngine.QUADRATURE : ClusterEngine.SIMULATION);
    }

    /** Plans by the beta approximation, checks that against posterior draws, and plans again by draws if the two disagree. */
    private ClusterSolution betaIfAccurate() {
        ClusterSolution plan = simulated(ClusterEngine.BETA, MatchedMoments.BETA, ClusterDesign.MOST_CLUSTERS);
        ClusterDesign found = plan.answer().design();
        if (isSurelyBeta(found)) {
            return plan;
        } else if (found.clusters() > mostClustersDrawn(Math.min(USUAL_DATA_SETS, dataSets()))) {
            return plan.with(new Note(
                    "At this level, checking the beta approximation against posterior draws would take too long. To"
                            + " check it, run --engine simulation with --datasets and --draws.",
                    /* warning= */ true));
        }
        Goal lengths = new Goal(AverageCriterion.ALC, goal.level(), goal.length());
        DirectDraws draws = new DirectDraws(settings.draws(), context);
        int dataSets = (int) Math.max(20, Math.min(300, 3e7 / draws.cost(found)));
        double drawn = simulator(draws, lengths).estimate(found, dataSets).achieved();
        double matched = simulator(MatchedMoments.BETA, lengths)
                .estimate(found, dataSets)
                .achieved();
        if (Math.abs(matched - drawn) <= AGREEMENT * Math.sqrt(300.0 / dataSets) * drawn) {
            return plan;
        }
        return drawn(ClusterEngine.SIMULATION)
                .with(new Note(
                        "The beta approximation was tried, but disagreed with the posterior draws.",
                        /* warning= */ false));
    }

    /**
     * Whether the beta approximation needs no check. It is exact for one cluster, and the mean of many independent betas with
     * enough prior events is nearly normal.
     */
    private boolean isSurelyBeta(ClusterDesign found) {
        return found.prior() instanceof RatePrior.TwoStage stages
                && (found.clusters() == 1
                        || found.clusters() * Math.min(1, stages.smallestShape())
                                >= 20 * (1 + Math.pow(found.spread().variation(), 2)));
    }

    private int dataSets() {
        return settings.dataSets().orElse(USUAL_DATA_SETS);
    }

    private int mostClustersDrawn(int dataSets) {
        boolean askedFor = settings.dataSets().isPresent() && settings.areDrawsGiven();
        long afforded = MOST_WORK / settings.draws() / dataSets;
        return askedFor ? ClusterDesign.MOST_CLUSTERS : (int) Math.min(ClusterDesign.MOST_CLUSTERS, afforded);
    }

    /** Plans by an engine that may draw from each posterior, within the limit on the work. */
    private ClusterSolution drawn(ClusterEngine engine) {
        int most = mostClustersDrawn(dataSets());
        if (Math.max(2, design.clusters()) > most) {
            throw new InvalidInputException(
                    HierarchicalOptions.DATASETS,
                    Prose.count(design.clusters(), "cluster") + " with " + Prose.whole(settings.draws())
                            + " draws each would take very long to simulate. Lower --level, --draws or"
                            + " --datasets, or give both of the last two to run it all the same.");
        }
        try {
            DirectDraws draws = new DirectDraws(settings.draws(), context);
            return simulated(engine, engine == ClusterEngine.QUADRATURE ? new ExtremeQuadrature(draws) : draws, most);
        } catch (UnattainableException e) {
            boolean cutShort =
                    request.unknown() == ClusterRequest.Unknown.CLUSTERS && most < ClusterDesign.MOST_CLUSTERS;
            throw cutShort
                    ? new UnattainableException(e.getMessage()
                            + " More clusters would take very long to simulate; to try them all the same, give both"
                            + " --datasets and --draws.")
                    : e;
        }
    }

    private CriterionSimulator simulator(PosteriorEngine analysis, Goal measured) {
        return new CriterionSimulator(analysis, measured, settings.seed(), context);
    }

    private ClusterSolution simulated(ClusterEngine engine, PosteriorEngine analysis, int mostClusters) {
        SimulatedSearch search =
                new SimulatedSearch(request.range(mostClusters), simulator(analysis, goal), settings.dataSets());
        JudgedDesign answer;
        if (settings.lowess().isPresent()) {
            answer = search.solve(settings.lowess().get());
        } else {
            answer = request.findsSize() ? search.solve() : search.judge(design);
        }
        return solution(engine, answer, search.roughlyAround(answer));
    }

    private ClusterSolution frequentist() {
        ExactSearch search = new ExactSearch(
                request.range(ClusterDesign.MOST_CLUSTERS), goal, other -> Frequentist.achieved(other, goal));
        JudgedDesign answer =
                request.findsSize() ? search.solve(1).orElseThrow(search::unattainable) : search.judge(design);
        return solution(ClusterEngine.FREQUENTIST, answer, search.criterion());
    }

    /**
     * The answer by the exact sum for a difference. It is empty if the priors do not suit the sum, or the clusters are too
     * large for it.
     */
    private Optional<ClusterSolution> summed() {
        long most = 0;
        while (DifferenceSum.isSmall(design.withPerCluster(most + 1))) {
            most++;
        }
        long needed = request.findsSize() ? DesignRange.perCluster(design).guess(goal) / 3 : design.perCluster();
        if (!DifferenceSum.suits(design.prior()) || needed > most) {
            return Optional.empty();
        }
        ExactSearch search = new ExactSearch(
                DesignRange.perCluster(design, most), goal, other -> DifferenceSum.achieved(other, goal, context));
        Optional<JudgedDesign> answer = request.findsSize() ? search.solve(0) : Optional.of(search.judge(design));
        return answer.map(found -> solution(ClusterEngine.EXACT, found, search.criterion()));
    }

    private ClusterSolution solution(
            ClusterEngine engine, JudgedDesign answer, ToDoubleFunction<ClusterDesign> criterion) {
        return new ClusterSolution(
                engine, answer, request.rangeThrough(answer.design()).trace(answer, criterion, context));
    }
}
