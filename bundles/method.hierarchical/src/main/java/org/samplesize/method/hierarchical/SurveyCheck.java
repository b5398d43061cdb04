package org.samplesize.method.hierarchical;

import java.util.Optional;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.method.hierarchical.engine.LengthChance;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.RateSummary;

/**
 * Compares a plan with what a survey of a prevalence needs if the mean rate and the correlation are as stated, and warns
 * where the two differ.
 */
final class SurveyCheck {

    /** A plan for an average length meets it about half the time, so only a chance well below that is a surprise. */
    private static final double POOR_CHANCE = 0.25;

    /** If the usual formula's interval is more than this many times as long as the plan's, the plan leans on its prior. */
    private static final double FAR_SHORTER = 1.4;

    private final ClusterRequest request;
    private final ClusterSolution plan;
    private final ClusterDesign design;
    private final DesignEffect usual;

    SurveyCheck(ClusterRequest request, ClusterSolution plan) {
        this.request = request;
        this.plan = plan;
        design = plan.answer().design();
        usual = new DesignEffect(design, request.goal().level());
    }

    void addTo(Result.Builder result) {
        if (design.clusters() == 1 && design.target() == RateSummary.MEAN) {
            result.note("With one cluster, this is a survey of one proportion. For its usual size, with a confidence"
                    + " interval, use the method prevalence.");
        }
        if (request.correlation().isPresent() && !request.isTargetGiven()) {
            result.warning("With no --target, this answer is for the mean of the study's own clusters, which is not a"
                    + " prevalence. For the population's mean, " + usualAnswer() + ". To plan for that, use --target"
                    + " population-mean"
                    + (request.correlation().get().weight().isPresent() ? "" : " with --mean-weight")
                    + ", or the method prevalence; to keep this question, --target mean.");
        } else if (design.target() == RateSummary.MEAN) {
            result.note("For the mean of the population that the clusters come from, such as a prevalence, use --target"
                    + " population-mean. It needs more clusters.");
        } else if (design.target() == RateSummary.POPULATION_MEAN) {
            plan.chance()
                    .ifPresent(chance -> result.section("If " + statedValues())
                            .value(
                                    "chance-of-length",
                                    "Chance that the interval is short enough",
                                    Value.probability(chance.value()))
                            .value(
                                    "chance-standard-error",
                                    "Its standard error",
                                    Value.probability(chance.standardError())));
            populationWarning().ifPresent(result::warning);
            result.note("The usual formula takes the mean rate and the intraclass correlation as known. Ours averages"
                    + " over their prior and adds what the prior tells, so the two can differ either way. To plan by the"
                    + " usual formula, use the method prevalence.");
        }
    }

    /** The protocol's sentence on the chance of meeting the length, if that was simulated. */
    Optional<Sentence> sentence() {
        return plan.chance()
                .map(chance -> Sentence.check(
                                chanceWords(chance) + " (standard error " + Prose.percent(chance.standardError())
                                        + ", from " + Prose.whole(chance.studies()) + " simulated studies).")
                        .stating(HierarchicalFamily.LENGTH));
    }

    private Optional<String> populationWarning() {
        if (plan.chance().isPresent()) {
            LengthChance chance = plan.chance().get();
            boolean usualAsksMore = usual.length() > request.goal().length().orElseThrow();
            boolean claimsTarget = request.findsSize()
                    || request.goal().margin(plan.answer().estimate().achieved()) >= 0;
            if (claimsTarget && (usualAsksMore || chance.value() < POOR_CHANCE)) {
                return Optional.of(
                        "This plan leans on the prior, for what it tells or for the rates near 0 or 1 that it"
                                + " allows. " + chanceWords(chance) + "."
                                + (usualAsksMore ? " For those values, " + usualAnswer() + "." : ""));
            }
        }
        if (design.perCluster() > 0
                && !request.goal().isCoverage()
                && usual.length() > FAR_SHORTER * plan.answer().estimate().achieved()) {
            return Optional.of(
                    "This precision leans on the prior, for what it tells or for the rates near 0 or 1 that it"
                            + " allows. At the prior's mean rate, a confidence interval would be "
                            + Prose.number(usual.length()) + " long. Check the prior's limits for the mean.");
        }
        return Optional.empty();
    }

    private String chanceWords(LengthChance chance) {
        return "If " + statedValues() + ", the chance that the study's "
                + Prose.statedPercent(request.goal().level())
                + " interval is at most " + Prose.number(request.goal().length().orElseThrow()) + " long is "
                + Prose.percent(chance.value());
    }

    private String statedValues() {
        return "the mean rate is " + Prose.percent(design.prior().typical(0).mean()) + " and the correlation "
                + Prose.number(usual.icc());
    }

    /** The design effect's answer to the question that was asked, as a clause. */
    private String usualAnswer() {
        if (!request.findsSize()) {
            return "the usual formula gives an interval " + Prose.number(usual.length()) + " long";
        }
        double length = request.goal().length().orElseThrow();
        if (request.findsClusters()) {
            return usualSize(Math.ceil(usual.clusters(length)), (double) design.perCluster());
        } else if (Double.isFinite(usual.perCluster(length))) {
            return usualSize(design.clusters(), Math.ceil(usual.perCluster(length)));
        }
        return "the usual formula asks for at least " + Prose.count((long) usual.fewestClusters(length) + 1, "cluster")
                + ", however large they are";
    }

    private static String usualSize(double clusters, double perCluster) {
        return "the usual formula asks for " + Prose.count((long) clusters, "cluster") + " of "
                + Prose.count((long) perCluster, "subject") + " (" + Prose.whole((long) (clusters * perCluster))
                + " in all)";
    }
}
