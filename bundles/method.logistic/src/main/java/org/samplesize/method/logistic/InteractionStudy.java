package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
import static org.samplesize.method.logistic.InteractionOptions.BASELINE_RISK;
import static org.samplesize.method.logistic.InteractionOptions.COHORT;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE_OR;
import static org.samplesize.method.logistic.InteractionOptions.GENE;
import static org.samplesize.method.logistic.InteractionOptions.GENE_OR;
import static org.samplesize.method.logistic.InteractionOptions.JOINT_OR;
import static org.samplesize.method.logistic.InteractionOptions.ODDS_RATIO;
import static org.samplesize.method.logistic.InteractionOptions.READING;
import static org.samplesize.method.logistic.InteractionOptions.TERM;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.Factors;
import org.samplesize.method.logistic.model.OddsRatios;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;

/**
 * The two-factor study that the inputs describe, at any odds ratio of the tested term and any allocation.
 *
 * @param assumed with 1 for an odds ratio that is to be found
 */
record InteractionStudy(
        Factors factors, OddsRatios assumed, Term term, Reading reading, Optional<Double> baselineOdds) {
    static InteractionStudy from(Inputs inputs) {
        double exposure = inputs.get(EXPOSURE_OR);
        double gene = inputs.get(GENE_OR);
        return new InteractionStudy(
                Factors.of(inputs.get(EXPOSURE), inputs.get(GENE), inputs.get(ASSOCIATION_OR)),
                inputs.find(JOINT_OR)
                        .map(joint -> OddsRatios.fromJoint(exposure, gene, joint))
                        .orElseGet(() -> new OddsRatios(
                                exposure, gene, inputs.find(ODDS_RATIO).orElse(1.0))),
                inputs.get(TERM),
                inputs.get(READING),
                inputs.find(BASELINE_RISK).map(risk -> risk / (1 - risk)));
    }

    OddsRatios effects(double oddsRatio) {
        return assumed.with(term, oddsRatio);
    }

    /** The expected shares of all subjects. */
    Cells shares(double oddsRatio, double ratio) {
        OddsRatios effects = effects(oddsRatio);
        return switch (reading) {
            case CONTROLS -> factors.inControls(effects, ratio);
            case SAMPLE ->
                baselineOdds.isPresent()
                        ? factors.cohort(effects, baselineOdds.get())
                        : factors.inSample(effects, ratio);
            case POPULATION ->
                factors.cohort(effects, baselineOdds.orElseThrow()).atRatio(ratio);
        };
    }

    Signals signals(TermTest test) {
        return (oddsRatio, ratio) -> test.signal(other -> shares(other, ratio), term, oddsRatio);
    }

    Plan plan(TermTest test, Inputs inputs) {
        Plan.Effect effect = term == Term.INTERACTION && inputs.isGiven(JOINT_OR)
                ? new Plan.Effect(
                        assumed.interaction(), true, "--joint-or is the product of --exposure-or and --gene-or")
                : Plan.Effect.of(InteractionOptions.oddsRatioOf(term), inputs);
        return Plan.solve(signals(test), effect, COHORT.holds(inputs), inputs);
    }
}
