package org.samplesize.method.oddsratio;

import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.posterior.Scale;
import org.samplesize.method.oddsratio.engine.LargeSampleLength;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.TableModel;

/** Why a target cannot be met, and what to try. */
final class Obstacles {
    private static final String REMEDIES =
            "Try --scale log, --criterion mlc (the median length), --criterion assurance, or a more informative --prior.";

    private Obstacles() {}

    /** Refuses a criterion that is infinite at every size. */
    static void checkFinite(IntervalRequest request) {
        TableModel model = request.model();
        IntervalCriterion criterion = request.target().criterion();
        boolean variance = criterion == IntervalCriterion.PGT1 || criterion == IntervalCriterion.PGT2;
        if (variance && model.scale() == Scale.RATIO && model.analysisMomentLimit() <= 2) {
            String cells = request.priors().statedAnalysis().isPresent()
                    ? "the unexposed cases and exposed controls of --analysis-prior"
                    : lowCells(model);
            throw new UnattainableException("--criterion " + criterion.word() + " needs " + cells
                    + " above 2: otherwise some tables leave the odds ratio an infinite variance, at every size. "
                    + REMEDIES);
        }
        double norm = request.target().norm();
        if (request.engine() == EngineChoice.FORMULA && !LargeSampleLength.converges(model, norm)) {
            throw new UnattainableException("The formula's integral diverges: it needs "
                    + (model.scale() == Scale.RATIO
                            ? lowCells(model) + " above " + Prose.number(1.5 * norm)
                            : "every prior cell above " + Prose.number(norm / 2))
                    + ". Try --engine exact, or a more informative --prior.");
        }
    }

    static UnattainableException heavyTail(IntervalRequest request) {
        return new UnattainableException("No size is sure to meet this target: under this prior the average length of"
                + " the interval does not fall to zero as the study grows, because rare tables with a nearly empty cell"
                + " give huge odds ratios. It does once " + lowCells(request.model()) + " are above "
                + Prose.exact(request.order()) + ". " + REMEDIES);
    }

    static UnattainableException worstTable(IntervalRequest request) {
        boolean woc = request.target().criterion() == IntervalCriterion.WOC;
        return new UnattainableException(
                "No size can meet --criterion " + request.target().criterion().word()
                        + ": however large the study, it may give a table with an empty cell, and that table's "
                        + (woc ? "interval" : "posterior variance") + " never shrinks to the target. Try --criterion "
                        + (woc
                                ? "mwoc with --region 0.9, which guards against all but the least probable tables."
                                : "pgt2, which averages the variance."));
    }

    static InvalidInputException tooLong() {
        return new InvalidInputException(
                OddsRatioFamily.SCALE,
                "With prior cells this small, the interval for the odds ratio can be too long to compute. Use --scale"
                        + " log, or a more informative --prior.");
    }

    private static String lowCells(TableModel model) {
        return switch (model.design()) {
            case CASE_CONTROL, CROSS_SECTIONAL -> "the prior's unexposed cases and exposed controls";
            case CASE_ONLY -> "the second and third cells of --prior";
            case GENE_ENVIRONMENT -> "the middle cells of --prior and the outer cells of --control-prior";
        };
    }

    static InvalidInputException tooMuchWork() {
        return new InvalidInputException(
                OddsRatioOptions.TABLES,
                "This search would take too long. Prior cells far below 1 and --ratio optimal both slow the designs"
                        + " whose tables are sampled. Raise such cells or fix the ratio; or give --tables, such as 500, to run it"
                        + " however long it takes.");
    }
}
