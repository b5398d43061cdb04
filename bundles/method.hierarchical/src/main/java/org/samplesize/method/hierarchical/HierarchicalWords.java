package org.samplesize.method.hierarchical;

import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;

/** A plan in sentences. */
record HierarchicalWords(Request request, ClusterSolution plan) {
    private ClusterDesign design() {
        return plan.answer().design();
    }

    String headline() {
        if (design().perCluster() == 0) {
            return "No subjects are needed: the prior alone meets the target" + scope();
        }
        String sizes = sizes(design()) + " (" + Prose.whole(design().total()) + " in all)";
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
        return sizes(other.clusters(), other.trials(0), other.trials(1));
    }

    String sizes(int clusters, long first, long second) {
        if (design().isPair()) {
            return Prose.count(first, "subject") + " in the first cluster and " + Prose.whole(second)
                    + " in the second";
        }
        return request.unknown() == Request.Unknown.CLUSTERS || clusters == 1
                ? Prose.count(clusters, "cluster") + " of " + Prose.count(first, "subject")
                : Prose.count(first, "subject") + " in each of " + Prose.count(clusters, "cluster");
    }

    Value achieved() {
        double achieved = plan.answer().estimate().achieved();
        return request.goal().isCoverage() ? Value.probability(Math.min(1, achieved)) : Value.of(achieved);
    }

    String measure() {
        Goal goal = request.goal();
        String kind = plan.engine() == Engine.FREQUENTIST ? "" : "Average ";
        String words = goal.isCoverage()
                ? kind + "coverage of an interval of length "
                        + Prose.exact(goal.length().orElseThrow())
                : kind + "length of the " + Prose.exactPercent(goal.level()) + " interval";
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    String statement(String dropout) {
        return assumptions() + " With " + sizes(design()) + ", " + finding() + "." + limitOfScope() + purpose()
                + computation() + dropout + " Reference: " + HierarchicalFamily.PAPER;
    }

    private String assumptions() {
        RatePrior prior = design().prior();
        if (plan.engine() == Engine.FREQUENTIST) {
            return design().isPair()
                    ? "The rates of the outcome in two clusters are assumed to be "
                            + Prose.number(prior.typical(0).mean()) + " and "
                            + Prose.number(prior.typical(1).mean()) + "."
                    : "The rate of the outcome is assumed to be "
                            + Prose.number(prior.typical(0).mean()) + " in every cluster.";
        } else if (prior instanceof RatePrior.ThreeStage stages) {
            return "In a three-stage hierarchical binomial model, the clusters' rates of the outcome come from a Beta(a, b)"
                    + " distribution, with " + HierarchicalFamily.words(stages.hyperprior(), Prose::exact) + ".";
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
        boolean classical = plan.engine() == Engine.FREQUENTIST;
        String has = " for " + design().target().ofOwnClusters() + " has " + (classical ? "a " : "an average ");
        if (goal.isCoverage()) {
            return "the " + (classical ? "confidence" : "equal-tailed credible") + " interval of length "
                    + Prose.exact(goal.length().orElseThrow()) + has + "coverage of "
                    + achieved().text();
        }
        return "the "
                + (classical
                        ? Prose.exactPercent(goal.level()) + " confidence interval"
                        : HierarchicalFamily.interval(goal.level()))
                + has + "length of " + achieved().text();
    }

    private String limitOfScope() {
        return design().isPair() || plan.engine() == Engine.FREQUENTIST
                ? ""
                : " This describes the clusters in the study, not the population from which they come.";
    }

    private String purpose() {
        if (!request.findsSize()) {
            return "";
        }
        Goal goal = request.goal();
        return " The " + (request.unknown() == Request.Unknown.CLUSTERS ? "number of clusters" : "cluster size")
                + " was chosen as the smallest from which this stays "
                + (goal.isCoverage()
                        ? "at least " + Prose.exactPercent(goal.level())
                        : "at most " + Prose.exact(goal.length().orElseThrow()))
                + (plan.engine() == Engine.LOWESS ? " on a lowess curve through a grid of sizes." : ".");
    }

    private String computation() {
        String simulated = " The average is over "
                + Prose.whole(plan.answer().estimate().dataSets()) + " data sets simulated from the prior, with ";
        return switch (plan.engine()) {
            case FREQUENTIST -> "";
            case EXACT -> " The average is over all possible data, weighted by their prior probability.";
            case NORMAL, BETA -> simulated + "a " + plan.engine().word() + " approximation to each posterior.";
            case AUTO, SIMULATION, LOWESS -> simulated + Prose.whole(request.draws()) + " draws from each posterior.";
        };
    }
}
