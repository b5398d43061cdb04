package org.samplesize.method.hierarchical;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.apache.commons.math3.util.Precision;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Dropout;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;

/** A plan in sentences. */
record HierarchicalWords(ClusterRequest request, ClusterSolution plan) {
    static final String PRIOR_ALONE =
            "The prior alone meets the target, so the study would add little to it. Check that the prior is no more"
                    + " certain than you are, or lower --length.";

    private ClusterDesign design() {
        return plan.answer().design();
    }

    String headline() {
        if (design().perCluster() == 0) {
            return "No subjects are needed: the prior alone meets the target" + scope();
        }
        String analysed = sizes(design()) + " (" + Prose.whole(design().total()) + " in all)";
        String sizes = Dropout.from(request.inputs())
                .map(loss -> Dropout.headline(
                        sizes(design().clusters(), loss.enrol(design().perCluster()), loss.enrol(design().second())),
                        analysed))
                .orElse(analysed);
        String measure = request.goal().isCoverage() ? ": average coverage " : ": average interval length ";
        return request.findsSize()
                ? sizes + scope()
                : sizes + scope() + measure + achieved().text();
    }

    /** Readers take a mean for that of all clusters that might have been in the study, which needs far more of them. */
    private String scope() {
        return design().isPair() ? "" : ", for " + design().target().ofOwnClusters();
    }

    String sizes(ClusterDesign other) {
        return sizes(other.clusters(), other.perCluster(), other.second());
    }

    String sizes(int clusters, long first, long second) {
        if (design().isPair()) {
            return Prose.count(first, "subject") + " in the first cluster and " + Prose.whole(second)
                    + " in the second";
        }
        String subjects = Prose.count(first, "subject") + (design().isEven() ? "" : " on average");
        return request.findsClusters() || clusters == 1 || !design().isEven()
                ? Prose.count(clusters, "cluster") + " of " + subjects
                : subjects + " in each of " + Prose.count(clusters, "cluster");
    }

    Value achieved() {
        return value(plan.answer().estimate().achieved());
    }

    Value value(double achieved) {
        return request.goal().isCoverage() ? Value.probability(Math.min(1, achieved)) : Value.of(achieved);
    }

    String measure() {
        Goal goal = request.goal();
        String kind = plan.engine() == ClusterEngine.FREQUENTIST ? "" : "Average ";
        String words = goal.isCoverage()
                ? kind + "coverage of an interval of length "
                        + Prose.number(goal.length().orElseThrow())
                : kind + "length of the " + Prose.statedPercent(goal.level()) + " interval";
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    String statement(String dropout) {
        if (design().perCluster() == 0) {
            return "There is no study to describe, since the prior alone meets the target. State a less certain prior or a"
                    + " shorter interval, and plan again.";
        }
        // The frequentist engine takes every cluster to have the same rate, whatever correlation was given.
        String origin = plan.engine() == ClusterEngine.FREQUENTIST ? "" : PriorOptions.sentence(request.inputs());
        return assumptions() + origin + spread() + " With " + sizes(design()) + ", "
                + finding() + "." + purpose() + scopeSentence() + computation()
                + new SurveyCheck(request, plan).sentence() + dropout + " Reference: "
                + HierarchicalFamily.PAPER;
    }

    private String assumptions() {
        RatePrior prior = design().prior();

        if (plan.engine() == ClusterEngine.FREQUENTIST) {
            return design().isPair()
                    ? "The rates of the outcome in two clusters are assumed to be "
                            + Prose.number(prior.typical(0).mean()) + " and "
                            + Prose.number(prior.typical(1).mean()) + "."
                    : "The rate of the outcome is assumed to be "
                            + Prose.number(prior.typical(0).mean()) + " in every cluster.";
        } else if (prior instanceof RatePrior.ThreeStage stages) {
            return "In a three-stage hierarchical binomial model, the clusters' rates of the outcome come from a Beta(a, b)"
                    + " distribution, with " + HierarchicalFamily.words(stages.hyperprior()) + ".";
        }
        return design().isPair()
                ? "The rates of the outcome in two clusters have independent "
                        + HierarchicalFamily.words(prior.typical(0)) + " and "
                        + HierarchicalFamily.words(prior.typical(1)) + " priors."
                : "In a two-stage hierarchical binomial model, the clusters' rates of the outcome come independently"
                        + " from a " + HierarchicalFamily.words(prior.typical(0)) + " distribution.";
    }

    private String finding() {
        Goal goal = request.goal();
        boolean classical = plan.engine() == ClusterEngine.FREQUENTIST;
        String has = " for " + design().target().ofOwnClusters() + " has " + (classical ? "a " : "an average ");
        if (goal.isCoverage()) {
            return "the " + (classical ? "confidence" : "equal-tailed credible") + " interval of length "
                    + Prose.number(goal.length().orElseThrow()) + has + "coverage of "
                    + achieved().text();
        }
        return "the "
                + (classical
                        ? Prose.statedPercent(goal.level()) + " confidence interval"
                        : HierarchicalFamily.interval(goal.level()))
                + has + "length of " + achieved().text();
    }

    private String spread() {
        LongSummaryStatistics sizes = Arrays.stream(design().trials()).summaryStatistics();
        return design().isEven()
                ? ""
                : " The clusters' sizes run from " + Prose.whole(sizes.getMin()) + " to " + Prose.whole(sizes.getMax())
                        + ", with a mean of " + Prose.number(sizes.getAverage()) + " and a coefficient of variation of "
                        + Prose.number(Precision.round(design().realisedVariation(), 2))
                        + ", and are taken to be unrelated to their rates.";
    }

    private String scopeSentence() {
        if (design().target() == RateSummary.POPULATION_MEAN) {
            return " The design effect is "
                    + Prose.number(new DesignEffect(design(), request.goal().level()).factor()) + ".";
        }
        return design().isPair() || plan.engine() == ClusterEngine.FREQUENTIST
                ? ""
                : " This describes the clusters in the study, not the population from which they come.";
    }

    private String purpose() {
        if (!request.findsSize()) {
            return "";
        }
        Goal goal = request.goal();
        String choice = SizeOptions.costs(request.inputs())
                .filter(any -> request.unknown() == ClusterRequest.Unknown.BOTH)
                .map(costs -> " At " + Prose.number(costs.perCluster()) + " for a cluster and "
                        + Prose.number(costs.perSubject())
                        + " for a subject, the design is the cheapest found in which this is ")
                .orElse(" The " + (request.findsClusters() ? "number of clusters" : "cluster size")
                        + " was chosen as the smallest from which this stays ");
        return choice
                + (goal.isCoverage()
                        ? "at least " + Prose.statedPercent(goal.level())
                        : "at most " + Prose.number(goal.length().orElseThrow()))
                + (plan.engine() == ClusterEngine.LOWESS ? " on a lowess curve through a grid of sizes." : ".");
    }

    private String computation() {
        String simulated = " The average is over "
                + Prose.whole(plan.answer().estimate().dataSets()) + " data sets simulated from the prior, with ";
        return switch (plan.engine()) {
            case FREQUENTIST -> "";
            case QUADRATURE ->
                simulated + "each posterior integrated numerically"
                        + (design().target().isExtreme() ? ", or else drawn from." : ".");
            case EXACT -> " The average is over all possible data, weighted by their prior probability.";
            case NORMAL, BETA -> simulated + "a " + plan.engine().word() + " approximation to each posterior.";
            case AUTO, SIMULATION, LOWESS -> simulated + Prose.whole(request.draws()) + " draws from each posterior.";
        };
    }
}
