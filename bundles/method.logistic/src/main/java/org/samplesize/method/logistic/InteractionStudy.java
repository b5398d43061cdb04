package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ADDITIVE;
import static org.samplesize.method.logistic.InteractionOptions.JOINT_OR;
import static org.samplesize.method.logistic.InteractionOptions.ODDS_RATIO;
import static org.samplesize.method.logistic.InteractionOptions.TEST;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.power.Bias;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.model.Cells;
import org.samplesize.method.logistic.model.ExcessRisk;
import org.samplesize.method.logistic.model.OddsRatios;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;
import org.samplesize.method.logistic.pattern.Codings;
import org.samplesize.method.logistic.pattern.Design;
import org.samplesize.method.logistic.pattern.Margins;
import org.samplesize.method.logistic.pattern.Nodes;
import org.samplesize.method.logistic.pattern.PatternStudy;
import org.samplesize.method.logistic.pattern.Patterns;
import org.samplesize.method.logistic.pattern.RegressionTest;
import org.samplesize.method.logistic.pattern.Sampling;

/** The two-factor study that the inputs describe, at any odds ratio of the tested term and any allocation. */
final class InteractionStudy {

    private static final double WORK_BY_WALD = 600;
    private static final double WORK_BY_DEVIANCE = 1500;

    private final Inputs inputs;
    private final Term term;
    private final Sampling sampling;
    private final Levels gene;

    /** With 1 for an odds ratio that is to be found. */
    private final OddsRatios assumed;

    /** The gene's score and then a binary exposure. Empty if the exposure is normal. */
    private final Optional<Patterns> binary;

    InteractionStudy(Inputs inputs) {
        this.inputs = inputs;
        term = inputs.get(InteractionOptions.TERM);
        sampling = DesignOptions.sampling(inputs);
        gene = Inheritance.genotypes(inputs).orElseGet(() -> Levels.binary(inputs.get(InteractionOptions.GENE)));
        double ofExposure = inputs.get(InteractionOptions.EXPOSURE_OR);
        double ofGene = inputs.get(InteractionOptions.GENE_OR);
        assumed = inputs.find(JOINT_OR)
                .map(joint -> OddsRatios.fromJoint(ofExposure, ofGene, joint))
                .orElseGet(() -> new OddsRatios(
                        ofExposure, ofGene, inputs.find(ODDS_RATIO).orElse(1.0)));
        double association = Math.log(inputs.get(InteractionOptions.ASSOCIATION_OR));
        binary = inputs.find(InteractionOptions.EXPOSURE)
                .map(share -> Patterns.ofLevels(gene.shareArray()).withBinary(share, score -> score * association, 0));
    }

    Term term() {
        return term;
    }

    Sampling sampling() {
        return sampling;
    }

    int genotypes() {
        return gene.count();
    }

    OddsRatios effects(double oddsRatio) {
        return assumed.with(term, oddsRatio);
    }

    Patterns patterns(double oddsRatio) {
        OddsRatios effects = effects(oddsRatio);
        double sd = ExposureLaw.sd(inputs);
        Patterns base = binary.orElseGet(() -> {
            double steepest = Math.max(
                    Math.abs(effects.logAt(0, sd)),
                    Math.abs(effects.logAt(topScore(), sd) - effects.logAt(topScore(), 0)));
            return Patterns.ofLevels(gene.shareArray()).withNormal(Nodes.forSlope(steepest), score -> 0, 0);
        });
        return base.plus(i -> effects.logAt(base.value(0, i), sd * base.value(1, i)));
    }

    /** The expected shares of all subjects, as they will be recorded. */
    Rows shares(double oddsRatio, double ratio) {
        return ErrorOptions.gene(inputs)
                .recorded(ErrorOptions.exposure(inputs).recorded(sampling.shares(patterns(oddsRatio), ratio), 1), 0);
    }

    Cells cells(double oddsRatio, double ratio) {
        return Cells.of(shares(oddsRatio, ratio));
    }

    /** The cells of one simulated study. */
    Function<UniformRandomProvider, Cells> studies(double oddsRatio, StudySize size) {
        Cells shares = cells(oddsRatio, size.ratio());
        return random -> shares.draw(size, random);
    }

    double smallestCell(double oddsRatio, StudySize size) {
        Rows shares = shares(oddsRatio, size.ratio());
        return size.total()
                * (hasEightCells()
                        ? Cells.of(shares).smallest(term)
                        : Margins.smallest(Margins.byPresence(shares, binary.isPresent() ? 2 : 1)));
    }

    /** The tested odds ratio as a study of unlimited size would find it. */
    double observed(double oddsRatio, double ratio) {
        if (hasEightCells()) {
            return ErrorOptions.ANY_GIVEN.holds(inputs)
                    ? cells(oddsRatio, ratio).oddsRatio(term)
                    : oddsRatio;
        }
        double perUnit = term == Term.GENE ? 1 : ExposureLaw.sd(inputs);
        return Math.exp(regression(TermTest.WALD).expect(oddsRatio, ratio).estimate() / perUnit);
    }

    /** For eight cells. */
    Signal signal(TermTest test, double oddsRatio, double ratio) {
        return test.signal(cells(oddsRatio, ratio), () -> cells(1, ratio), term, observed(oddsRatio, ratio));
    }

    PatternStudy regression(TermTest test) {
        int place = switch (term) {
            case GENE -> 0;
            case EXPOSURE -> 1;
            case INTERACTION -> 2;
        };
        return new PatternStudy(
                this::shares,
                new RegressionTest(
                        test == TermTest.LIKELIHOOD_RATIO
                                ? RegressionTest.Statistic.LIKELIHOOD_RATIO
                                : RegressionTest.Statistic.WALD,
                        1,
                        sampling.design() == Design.CASE_ONLY ? Codings.caseOnly(topScore()) : Codings.product(place)));
    }

    boolean hasEightCells() {
        return InteractionOptions.HAS_EIGHT_CELLS.holds(inputs);
    }

    PowerAnalysis analysis() {
        TermTest test = inputs.get(TEST);
        PowerAnalysis analysis = PowerAnalysis.of(InteractionOptions.LAYOUT, effect(), test.words())
                .smallestCell(this::smallestCell);
        if (hasEightCells()) {
            supplyClosedForms(analysis, test);
            if (!ADDITIVE.holds(inputs)) {
                analysis.tiltedTrials(regression(test)::tilted);
            }
        } else {
            regression(test).supply(analysis);
        }
        Bias.Observed observed = (oddsRatio, ratio) ->
                ADDITIVE.holds(inputs) ? excessRisk(oddsRatio, ratio) : Math.log(observed(oddsRatio, ratio));
        if (sampling.design() != Design.CASE_ONLY) {
            return ErrorOptions.allowFor(analysis, observed, inputs);
        }
        return analysis.biasedBy(new Bias(
                (ErrorOptions.ANY_GIVEN.holds(inputs) ? "misclassification or " : "") + "the case-only design",
                "Cases alone show an interaction of odds ratios only if the disease is rare. Plan a case-control"
                        + " study.",
                observed));
    }

    private void supplyClosedForms(PowerAnalysis analysis, TermTest termTest) {
        boolean additive = ADDITIVE.holds(inputs);
        ToDoubleFunction<Cells> statistic = additive ? ExcessRisk::wald : counts -> termTest.statistic(counts, term);
        analysis.formula((oddsRatio, ratio) -> additive
                        ? Signal.of(excessRisk(oddsRatio, ratio), ExcessRisk.variance(cells(oddsRatio, ratio)))
                        : signal(termTest, oddsRatio, ratio))
                .trials((oddsRatio, size, test) -> {
                    Function<UniformRandomProvider, Cells> studies = studies(oddsRatio, size);
                    return new Trial(
                            termTest == TermTest.LIKELIHOOD_RATIO ? WORK_BY_DEVIANCE : WORK_BY_WALD,
                            random -> test.rejects(statistic.applyAsDouble(studies.apply(random))));
                })
                .formulaCalled(
                        termTest == TermTest.NULL_VARIANCE
                                ? "the null-variance formula, which is for comparison only"
                                : "");
    }

    /** As it will be observed. */
    double excessRisk(double oddsRatio, double ratio) {
        return ErrorOptions.ANY_GIVEN.holds(inputs)
                ? ExcessRisk.of(cells(oddsRatio, ratio))
                : ExcessRisk.of(effects(oddsRatio));
    }

    private int topScore() {
        return gene.count() - 1;
    }

    /** What follows a term's odds ratio in a sentence, with its leading space. */
    String words(Term named) {
        String perUnit = binary.isPresent() || named == Term.GENE ? "" : " " + ExposureLaw.unitWords(inputs);
        String perCopy = gene.count() == 2 || named == Term.EXPOSURE ? "" : " per copy of the allele";
        String units = perUnit + (perUnit.isEmpty() || perCopy.isEmpty() ? "" : " and") + perCopy;
        return units + (named == Term.INTERACTION ? " for the interaction" : " for the " + named.word() + " alone");
    }

    private Effect effect() {
        Effect effect = bounded(term).qualified(words(term));
        if (binary.isEmpty()) {
            Stream.of(Term.values())
                    .filter(other -> other != term)
                    .forEach(other -> bounded(other).assumed(InteractionOptions.oddsRatioOf(other), inputs));
        }
        if (ADDITIVE.holds(inputs)) {
            return additive(effect);
        } else if (term == Term.INTERACTION && inputs.isGiven(JOINT_OR)) {
            return effect.assumed(assumed.interaction(), "--joint-or is the product of --exposure-or and --gene-or");
        }
        return effect.assumed(InteractionOptions.oddsRatioOf(term), inputs);
    }

    /** A normal exposure's slope must stay within the reach of its nodes, for every genotype. */
    private Effect bounded(Term named) {
        Effect effect = Effect.ratio("odds ratio");
        double copies = named == Term.EXPOSURE ? 1 : topScore();
        if (binary.isEmpty() && named != Term.GENE) {
            return effect.spanning(copies * ExposureLaw.sd(inputs), Nodes.STEEPEST);
        }
        return copies == 1 ? effect : effect.spanning(copies);
    }

    /** The effect is still the interaction odds ratio, which the user gives; only its null value moves. */
    private Effect additive(Effect interaction) {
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
