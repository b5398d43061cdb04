package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.Precision;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.hierarchical.model.ClusterCosts;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;

/** A plan in words: its headline, labels and protocol paragraph. */
record HierarchicalWords(ClusterRequest request, ClusterSolution plan) {
    /** A sentence lists the relative sizes of up to this many clusters. More are only summarised. */
    private static final int MOST_LISTED = 20;

    static final String PRIOR_ALONE =
            "The prior alone meets the target, so the study would add little to it. Check that the prior is no more"
                    + " certain than you are, or lower --length.";

    private ClusterDesign design() {
        return plan.answer().design();
    }

    String headline() {
        if (design().perCluster() == 0) {
            return withScope("No subjects are needed: the prior alone meets the target");
        }
        String analysed = sizes(design()) + " (" + Prose.whole(design().total()) + " in all)";
        String sizes = withScope(request.enrolment().headline(enrolledSizes(), analysed));
        String measure = request.goal().isCoverage() ? "average coverage" : "average interval length";
        return request.findsSize()
                ? sizes
                : sizes + ": " + measure + " " + achieved().text();
    }

    /**
     * Adds what the interval is for. Without that, readers take a mean to be that of all the clusters that might have been in the
     * study, which needs far more clusters.
     */
    private String withScope(String sizes) {
        return design().isPair() ? sizes : sizes + ", for " + design().target().ofOwnClusters();
    }

    private String enrolledSizes() {
        Enrolment enrolment = request.enrolment();
        long total = Arrays.stream(design().trials()).map(enrolment::enrolled).sum();
        return sizes(
                        design().clusters(),
                        enrolment.enrolled(design().perCluster()),
                        enrolment.enrolled(design().second()))
                + " (" + Prose.whole(total) + " in all)";
    }

    String sizes(ClusterDesign other) {
        return sizes(other.clusters(), other.perCluster(), other.second());
    }

    private String sizes(int clusters, long first, long second) {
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
        return Prose.capitalised(words);
    }

    List<Sentence> paragraph() {
        if (design().perCluster() == 0) {
            return List.of(
                    Sentence.answer("There is no study to describe, since the prior alone meets the target."),
                    Sentence.check("State a less certain prior or a shorter interval, and plan again."));
        }
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.assumption(assumptions())
                .stating(
                        PriorOptions.PRIOR,
                        PriorOptions.SECOND_PRIOR,
                        HierarchicalFamily.HYPERPRIOR,
                        PriorOptions.MEAN));
        // The frequentist engine takes every cluster to have the same rate, whatever correlation was given.
        if (plan.engine() != ClusterEngine.FREQUENTIST) {
            request.correlation().ifPresent(stated -> sentences.add(stated.sentence()));
        }
        sentences.addAll(spread());
        if (plan.engine() != ClusterEngine.FREQUENTIST) {
            sentences.add(Sentence.design(
                    "Precision is judged by a credible interval, the Bayesian counterpart of a confidence"
                            + " interval, and averaged over the results that the study could give."));
        }
        sentences.add(Sentence.answer("With " + sizes(design()) + " (" + Prose.whole(design().total()) + " in all), "
                        + finding() + ".")
                .stating(HierarchicalOptions.CLUSTERS, HierarchicalOptions.PER_CLUSTER, HierarchicalOptions.RATIO)
                .stating(HierarchicalOptions.TARGET, HierarchicalOptions.CRITERION)
                .stating(request.goal().isCoverage() ? HierarchicalFamily.LENGTH : Options.LEVEL));
        if (request.findsSize()) {
            sentences.add(choice());
        }
        if (design().target() == RateSummary.POPULATION_MEAN) {
            sentences.add(Sentence.answer("The design effect is "
                    + Prose.number(new DesignEffect(design(), request.goal().level()).factor()) + "."));
        } else if (!design().isPair() && plan.engine() != ClusterEngine.FREQUENTIST) {
            sentences.add(Sentence.design(
                    "The interval describes the clusters in the study, not the population from which they come."));
        }

        new SurveyCheck(request, plan).sentence().ifPresent(sentences::add);
        sentences.addAll(request.enrolment().sentences(enrolledSizes()));
        sentences.add(Sentence.source("The method is that of", HierarchicalFamily.PAPER));
        return sentences;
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
            return "The rate of the outcome is taken to vary between clusters around "
                    + roughly(prior.typical(0).mean())
                    + ", with both that mean and the spread uncertain. In this Bayesian hierarchical model the rates"
                    + " follow a Beta(a, b) distribution, with " + HierarchicalFamily.words(stages.hyperprior()) + ".";
        } else if (design().isPair()) {
            return "Beforehand, the rate of the outcome is thought 95% likely to lie " + likelyRates(prior.typical(0))
                    + " in the first cluster and " + likelyRates(prior.typical(1)) + " in the second (independent "
                    + HierarchicalFamily.words(prior.typical(0)) + " and " + HierarchicalFamily.words(prior.typical(1))
                    + " priors).";
        }
        return "The rate of the outcome is taken to vary between clusters, and to lie " + likelyRates(prior.typical(0))
                + " in 95% of them (a " + HierarchicalFamily.words(prior.typical(0))
                + " distribution, in a Bayesian hierarchical model).";
    }

    private static String likelyRates(Shapes shapes) {
        Interval most = BetaPosterior.of(shapes.a(), shapes.b()).interval(0.95, IntervalKind.EQUAL_TAILED);
        return "between " + roughly(most.lower()) + " and " + roughly(most.upper());
    }

    private static String roughly(double rate) {
        return Prose.percent(Math.max(0, Math.min(1, rate)));
    }

    private String finding() {
        Goal goal = request.goal();
        boolean classical = plan.engine() == ClusterEngine.FREQUENTIST;
        String has = "for " + design().target().ofOwnClusters() + " has " + (classical ? "a " : "an average ");
        if (goal.isCoverage()) {
            return "the " + (classical ? "confidence" : "equal-tailed credible") + " interval of length "
                    + Prose.number(goal.length().orElseThrow()) + " " + has + "coverage of "
                    + achieved().text();
        }
        return "the "
                + (classical
                        ? Prose.statedPercent(goal.level()) + " confidence interval"
                        : HierarchicalFamily.interval(goal.level()))
                + " " + has + "length of " + achieved().text();
    }

    /** The sentences on unequal clusters. There are none if the clusters are equal. */
    private List<Sentence> spread() {
        if (design().isEven()) {
            return List.of();
        }
        LongSummaryStatistics sizes = Arrays.stream(design().trials()).summaryStatistics();
        Sentence summary = Sentence.assumption("The clusters' sizes run from " + Prose.whole(sizes.getMin()) + " to "
                + Prose.whole(sizes.getMax()) + ", with a mean of " + Prose.number(sizes.getAverage())
                + " and a coefficient of variation of " + Prose.number(Precision.round(design().realisedVariation(), 2))
                + ", and are taken to be unrelated to their rates.");
        if (design().spread() instanceof RelativeSizes.Listed listed
                && listed.sizes().size() <= MOST_LISTED) {
            String proportions = listed.sizes().stream().map(Prose::exact).collect(Collectors.joining(" : "));
            return List.of(
                    summary,
                    Sentence.design("The sizes are in the proportions " + proportions + ".")
                            .stating(SizeOptions.RELATIVE_SIZES));
        }
        return List.of(summary.stating(SizeOptions.SIZE_CV, SizeOptions.RELATIVE_SIZES));
    }

    /** The sentence on how the size was chosen, and for which target. */
    private Sentence choice() {
        Goal goal = request.goal();
        Parameter<Double> bounding = goal.isCoverage() ? Options.LEVEL : HierarchicalFamily.LENGTH;
        String bound = goal.isCoverage()
                ? "at least " + Prose.statedPercent(goal.level())
                : "at most " + Prose.number(goal.length().orElseThrow());
        if (request.unknown() == ClusterRequest.Unknown.BOTH) {
            ClusterCosts costs = request.costs().orElseThrow();
            return Sentence.allowance("At " + Prose.number(costs.perCluster()) + " for a cluster and "
                            + Prose.number(costs.perSubject())
                            + " for a subject, the design is the cheapest found in which this is " + bound + ".")
                    .stating(SizeOptions.CLUSTER_COST, SizeOptions.SUBJECT_COST, bounding);
        }
        String choice = "This is the smallest " + (request.findsClusters() ? "number of clusters" : "cluster size")
                + " that keeps the " + (goal.isCoverage() ? "coverage " : "length ") + bound;

        return Sentence.design(choice + ".").stating(bounding);
    }

    /** How the average was taken. It is empty for the frequentist engine, which takes none. */
    Optional<String> computation() {
        String simulated = "The average is over "
                + Prose.whole(plan.answer().estimate().dataSets()) + " data sets simulated from the prior, with ";
        return switch (plan.engine()) {
            case FREQUENTIST -> Optional.empty();
            case QUADRATURE ->
                Optional.of(simulated + "each posterior integrated numerically"
                        + (design().target().isExtreme() ? ", or else drawn from." : "."));
            case EXACT -> Optional.of("The average is over all possible data, weighted by their prior probability.");
            case NORMAL, BETA ->
                Optional.of(simulated + "a " + plan.engine().word() + " approximation to each posterior.");
            case AUTO, SIMULATION, LOWESS ->
                Optional.of(simulated + Prose.whole(request.settings().draws()) + " draws from each posterior."
                        + request.settings()
                                .lowess()
                                .map(lowess ->
                                        " The size is read off a lowess curve through a grid of " + lowess.gridSizes()
                                                + " sizes, with a span of " + Prose.exact(lowess.span()) + ".")
                                .orElse(""));
        };
    }
}
