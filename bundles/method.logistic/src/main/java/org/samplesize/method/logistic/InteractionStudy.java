package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
import static org.samplesize.method.logistic.InteractionOptions.BASELINE_RISK;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE_OR;
import static org.samplesize.method.logistic.InteractionOptions.GENE;
import static org.samplesize.method.logistic.InteractionOptions.GENE_OR;
import static org.samplesize.method.logistic.InteractionOptions.JOINT_OR;
import static org.samplesize.method.logistic.InteractionOptions.ODDS_RATIO;
import static org.samplesize.method.logistic.InteractionOptions.READING;
import static org.samplesize.method.logistic.InteractionOptions.TERM;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.ExcessRisk;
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
    private static final double WORK_BY_WALD = 600;
    private static final double WORK_BY_DEVIANCE = 1500;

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

    /** The cells of one simulated study. */
    Function<UniformRandomProvider, Cells> studies(double oddsRatio, StudySize size) {
        Cells shares = shares(oddsRatio, size.ratio());
        return random -> shares.draw(size, random);
    }

    double smallestCell(double oddsRatio, StudySize size) {
        return shares(oddsRatio, size.ratio()).smallest(term) * size.total();
    }

    Signal signal(TermTest test, double oddsRatio, double ratio) {
        return test.signal(other -> shares(other, ratio), term, oddsRatio);
    }

    PowerAnalysis analysis(Inputs inputs) {
        TermTest termTest = inputs.get(InteractionOptions.TEST);
        boolean additive = InteractionOptions.ADDITIVE.holds(inputs);
        boolean byDeviance = termTest == TermTest.LIKELIHOOD_RATIO;
        ToDoubleFunction<Cells> statistic = additive ? ExcessRisk::wald : counts -> termTest.statistic(counts, term);
        return PowerAnalysis.of(
                        InteractionOptions.LAYOUT, effect(inputs), byDeviance ? "likelihood-ratio test" : "Wald test")
                .formula((oddsRatio, ratio) ->
                        additive ? excessSignal(oddsRatio, ratio) : signal(termTest, oddsRatio, ratio))
                .trials((oddsRatio, size, test) -> {
                    Function<UniformRandomProvider, Cells> studies = studies(oddsRatio, size);
                    return new Trial(
                            byDeviance ? WORK_BY_DEVIANCE : WORK_BY_WALD,
                            random -> test.rejects(statistic.applyAsDouble(studies.apply(random))));
                })
                .smallestCell(this::smallestCell)
                .formulaCalled(
                        termTest == TermTest.NULL_VARIANCE
                                ? "the null-variance formula, which is for comparison only"
                                : "");
    }

    private Signal excessSignal(double oddsRatio, double ratio) {
        return Signal.of(ExcessRisk.of(effects(oddsRatio)), ExcessRisk.variance(shares(oddsRatio, ratio)));
    }

    private Effect effect(Inputs inputs) {
        Effect effect = Effect.ratio("odds ratio")
                .qualified(term == Term.INTERACTION ? " for the interaction" : " for the " + term.word() + " alone");
        if (InteractionOptions.ADDITIVE.holds(inputs)) {
            return additive(effect, inputs);
        } else if (term == Term.INTERACTION && inputs.isGiven(JOINT_OR)) {
            return effect.assumed(assumed.interaction(), "--joint-or is the product of --exposure-or and --gene-or");
        }
        return effect.assumed(InteractionOptions.oddsRatioOf(term), inputs);
    }

    /** The effect is still the interaction odds ratio, which the user gives; only its null value moves. */
    private Effect additive(Effect interaction, Inputs inputs) {
        Effect effect = interaction
                .nullAt(ExcessRisk.none(assumed))
                .phrased(value -> "a relative excess risk due to interaction of "
                        + Prose.number(ExcessRisk.of(effects(value))) + " (a joint odds ratio of "
                        + Prose.number(effects(value).joint()) + ")");
        return inputs.isGiven(JOINT_OR) || inputs.isGiven(ODDS_RATIO)
                ? effect.assumed(assumed.interaction(), "The joint odds ratio is --exposure-or plus --gene-or less 1")
                : effect;
    }
}
