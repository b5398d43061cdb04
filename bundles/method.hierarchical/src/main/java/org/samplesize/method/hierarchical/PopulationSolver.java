package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.engine.CriterionSimulator;
import org.samplesize.method.hierarchical.engine.LengthChance;
import org.samplesize.method.hierarchical.engine.PopulationQuadrature;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RelativeSizes;
import org.samplesize.method.hierarchical.search.CheapestSearch;
import org.samplesize.method.hierarchical.search.CostProfile;
import org.samplesize.method.hierarchical.search.JudgedDesign;
import org.samplesize.method.hierarchical.search.SimulatedSearch;

/** Plans for the mean rate of the population of clusters, which no number of subjects in a few clusters can pin down. */
final class PopulationSolver {

    private static final int FEWEST_DATA_SETS = 20;

    /** In the cheapest design, a cluster size whose standard error is above this share of it gets a warning. */
    private static final double LOOSE_SIZE = 0.2;

    /** The chance of a short enough interval is simulated from so many studies, or fewer where each is much work. */
    private static final int CHANCE_STUDIES = 1000;

    private static final int FEWEST_CHANCE_STUDIES = 100;
    private static final double CHANCE_WORK = 5e7;

    private final ClusterRequest request;
    private final Context context;
    private final ClusterDesign design;
    private final Goal goal;
    private final CriterionSimulator fromCounts;
    private final CriterionSimulator fromRates;

    PopulationSolver(ClusterRequest request, Context context) {
        this.request = request;
        this.context = context;
        design = request.design();
        goal = request.goal();
        long seed = request.settings().seed();
        fromCounts = new CriterionSimulator(PopulationQuadrature.FROM_COUNTS, goal, seed, context);
        fromRates = new CriterionSimulator(PopulationQuadrature.FROM_RATES, goal, seed, context);
    }

    ClusterSolution plan() {
        if (request.unknown() == ClusterRequest.Unknown.BOTH) {
            return cheapest();
        }
        if (request.unknown() == ClusterRequest.Unknown.PER_CLUSTER && !priorSuffices()) {
            requireEnoughClusters();
        }
        JudgedDesign answer = request.findsSize()
                ? search(fromCounts).solve()
                : search(fromCounts).judge(design);
        return solution(answer, Optional.empty(), List.of());
    }

    private ClusterSolution cheapest() {
        CheapestSearch.Cheapest found = new CheapestSearch(
                        fromCounts,
                        request.costs().orElseThrow(),
                        request.settings().dataSets())
                .solve(design);
        long size = found.answer().design().perCluster();
        List<Note> notes = new ArrayList<>();
        if (size > 1 && found.sizeError().orElse(Double.POSITIVE_INFINITY) > LOOSE_SIZE * size) {
            notes.add(new Note(
                    "With these clusters, the precision hardly depends on their size, so the size's standard error is over "
                            + Prose.statedPercent(LOOSE_SIZE) + " of it. One cluster more is the surer plan.",
                    /* warning= */ true));
        }
        return solution(found.answer(), Optional.of(found.profile()), notes);
    }

    /** Completes an answer with its chart, its floor and its chance of meeting the length. */
    private ClusterSolution solution(JudgedDesign answer, Optional<CostProfile> profile, List<Note> notes) {
        Optional<Double> floor = Optional.empty();
        if (!request.findsClusters()) {
            // The floor is simulated on the answer's own data sets, so that the gap between the two has little noise.
            floor = Optional.of(fromRates
                    .estimate(design.withPerCluster(1), answer.estimate().dataSets())
                    .achieved());
        }
        List<Curve.Point> curve = request.rangeThrough(answer.design())
                .trace(answer, search(fromCounts).roughlyAround(answer), context);
        ClusterSolution solution = new ClusterSolution(
                ClusterEngine.QUADRATURE, answer, curve, notes, floor, profile, chance(answer.design()));
        if (request.findsClusters() && priorSuffices()) {
            return solution.with(new Note(HierarchicalWords.PRIOR_ALONE, /* warning= */ true));
        }
        return solution;
    }

    private Optional<LengthChance> chance(ClusterDesign found) {
        if (goal.length().isEmpty() || found.perCluster() == 0) {
            return Optional.empty();
        }
        int afforded =
                (int) Math.max(FEWEST_CHANCE_STUDIES, CHANCE_WORK / PopulationQuadrature.FROM_COUNTS.cost(found));
        int studies = Math.min(request.settings().dataSets().orElse(afforded), CHANCE_STUDIES);
        return Optional.of(
                LengthChance.simulate(found, goal, studies, request.settings().seed(), context));
    }

    private SimulatedSearch search(CriterionSimulator simulator) {
        return new SimulatedSearch(
                request.range(ClusterDesign.MOST_CLUSTERS),
                simulator,
                request.settings().dataSets());
    }

    private boolean priorSuffices() {
        return goal.margin(fromCounts
                        .estimate(design.withPerCluster(0), FEWEST_DATA_SETS)
                        .achieved())
                >= 0;
    }

    /** Refuses a target that the given clusters would miss even if their rates were known exactly. */
    private void requireEnoughClusters() {
        AchievedPrecision floor = search(fromRates).judge(design).estimate();
        if (goal.margin(floor.achieved()) <= 0) {
            throw new UnattainableException("Even if the rates of " + Prose.count(design.clusters(), "cluster")
                    + " were known exactly, the population's mean would have " + goal.words(floor.achieved())
                    + ". No number of subjects in each can do better: give " + moreClusters(floor)
                    + ", or raise --length.");
        }
    }

    /** Words such as "more --clusters (well over 40)", with the number that would do if the rates were known. */
    private String moreClusters(AchievedPrecision floor) {
        ClusterDesign even =
                new ClusterDesign(design.prior(), design.target(), design.clusters(), 1, 1, RelativeSizes.EQUAL);
        return SizeSearch.between(design.clusters(), ClusterDesign.MOST_CLUSTERS)
                .startingAt(design.clusters() * Math.exp(-2 * goal.margin(floor.achieved())))
                .smallest(clusters -> Math.exp(2
                        * goal.margin(fromRates
                                .estimate(even.withClusters((int) clusters), Math.min(500, floor.dataSets()))
                                .achieved())))
                .map(found -> "more --clusters (well over " + Prose.whole(found.size()) + ")")
                .orElse("more --clusters");
    }
}
