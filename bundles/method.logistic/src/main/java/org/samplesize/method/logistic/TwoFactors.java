package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.power.Effect;
import org.samplesize.method.logistic.analysis.CellAnalysis;
import org.samplesize.method.logistic.analysis.ExcessRisk;
import org.samplesize.method.logistic.analysis.InteractionScale;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Nodes;
import org.samplesize.method.logistic.study.OddsRatios;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.Sampling;
import org.samplesize.method.logistic.study.Term;
import org.samplesize.method.logistic.study.Terms;

/**
 * A population with an exposure and a gene, as the options of {@code interaction} describe it. The gene's score is its first
 * variable, and the exposure its second.
 *
 * @param term the one that is tested
 * @param assumed the three odds ratios, with 1 for any that is to be found
 * @param exposureUnit what an odds ratio of a normal exposure is for, such as "per standard deviation". Empty if it is binary
 */
record TwoFactors(
        Term term,
        InteractionScale scale,
        OddsRatios assumed,
        Levels gene,
        Exposure exposure,
        Sampling sampling,
        Optional<String> exposureUnit) {
    static TwoFactors read(Inputs inputs) {
        double ofExposure = inputs.get(InteractionOptions.EXPOSURE_OR);
        double ofGene = inputs.get(InteractionOptions.GENE_OR);
        boolean isNormal = ExposureLaw.IS_NORMAL.holds(inputs);
        return new TwoFactors(
                inputs.get(InteractionOptions.TERM),
                inputs.get(InteractionOptions.SCALE),
                inputs.isGiven(InteractionOptions.JOINT_OR)
                        ? OddsRatios.fromJoint(ofExposure, ofGene, inputs.get(InteractionOptions.JOINT_OR))
                        : new OddsRatios(
                                ofExposure,
                                ofGene,
                                inputs.find(InteractionOptions.ODDS_RATIO).orElse(1.0)),
                Inheritance.genotypes(inputs).orElseGet(() -> Levels.binary(inputs.get(InteractionOptions.GENE))),
                (isNormal ? Exposure.normal(ExposureLaw.sd(inputs)) : Exposure.ofLevels(List.of(0.0, 1.0))).inColumn(1),
                DesignOptions.sampling(inputs),
                isNormal ? Optional.of(ExposureLaw.unitWords(inputs)) : Optional.empty());
    }

    StatedPopulation population(Inputs inputs) {
        Patterns genotypes = Patterns.ofLevels(gene.shareArray());
        double association = Math.log(inputs.get(InteractionOptions.ASSOCIATION_OR));
        Optional<Patterns> binary = inputs.find(InteractionOptions.EXPOSURE)
                .map(share -> genotypes.withBinary(share, score -> score * association, 0));
        DoubleFunction<List<Patterns>> patterns = oddsRatio -> {
            OddsRatios effects = effects(oddsRatio);
            Patterns base =
                    binary.orElseGet(() -> genotypes.withNormal(Nodes.forSlope(steepestSlope(effects)), score -> 0, 0));
            return List.of(base.plus(i -> effects.logAt(base.value(0, i), exposure.step() * base.value(1, i))));
        };
        return new StatedPopulation(
                new Population(TestedEffect.of(EffectPattern.perUnit(effect(inputs), 1)), patterns, exposure, 0),
                sampling,
                sentences(inputs));
    }

    /** Two binary factors among unmatched cases and controls have closed forms. Any other design needs its regression fitted. */
    Analysis analysis(TestStatistic statistic) {
        if (sampling.design() == Design.CASE_ONLY) {
            return new RegressionAnalysis(statistic, Terms.caseOnly(topScore(), exposure));
        }
        Terms terms = Terms.twoFactors(term, exposure);
        return areBinary() && !sampling.isMatched()
                ? new CellAnalysis(term, statistic, scale, terms)
                : new RegressionAnalysis(statistic, terms);
    }

    /** The three odds ratios when the tested one has this value. */
    OddsRatios effects(double oddsRatio) {
        return assumed.with(term, oddsRatio);
    }

    boolean areBinary() {
        return gene.count() == 2 && exposureUnit.isEmpty();
    }

    private int topScore() {
        return gene.count() - 1;
    }

    /** The largest log odds ratio per standard deviation of exposure, over the genotypes. */
    private double steepestSlope(OddsRatios effects) {
        double sd = exposure.step();
        return Math.max(
                Math.abs(effects.logAt(0, sd)), Math.abs(effects.logAt(topScore(), sd) - effects.logAt(topScore(), 0)));
    }

    private Effect effect(Inputs inputs) {
        Effect effect = bounded(term).qualified(words(term));
        for (Term other : Term.values()) {
            if (other != term && exposureUnit.isPresent()) {
                // The odds ratios that are not tested must be within the nodes' reach too, and this refuses them if
                // not.
                bounded(other).assumed(InteractionOptions.oddsRatioOf(other), inputs);
            }
        }
        if (scale == InteractionScale.ADDITIVE) {
            boolean isGiven =
                    inputs.isGiven(InteractionOptions.JOINT_OR) || inputs.isGiven(InteractionOptions.ODDS_RATIO);
            return isGiven
                    ? additive(effect)
                            .assumed(
                                    assumed.interaction(),
                                    "The joint odds ratio is --exposure-or plus --gene-or less 1")
                    : additive(effect);
        } else if (term == Term.INTERACTION && inputs.isGiven(InteractionOptions.JOINT_OR)) {
            return effect.assumed(assumed.interaction(), "--joint-or is the product of --exposure-or and --gene-or");
        }
        return effect.assumed(InteractionOptions.oddsRatioOf(term), inputs);
    }

    /** A normal exposure's slope must stay within the reach of its nodes, for every genotype. */
    private Effect bounded(Term named) {
        Effect effect = Effect.ratio("odds ratio");
        double copies = named == Term.EXPOSURE ? 1 : topScore();
        if (exposureUnit.isPresent() && named != Term.GENE) {
            return effect.spanning(copies * exposure.step(), Nodes.STEEPEST);
        }
        return copies == 1 ? effect : effect.spanning(copies);
    }

    /** On the additive scale the effect is still the interaction odds ratio, which the user gives. Only its null value moves. */
    private Effect additive(Effect interaction) {
        return interaction
                .nullAt(ExcessRisk.none(assumed))
                .phrased(value -> "a relative excess risk due to interaction of "
                        + Prose.number(ExcessRisk.of(effects(value))) + " (a joint odds ratio of "
                        + Prose.number(effects(value).joint()) + ")");
    }

    /** What follows a term's odds ratio in a sentence: "per copy of the allele for the gene alone". */
    private String words(Term named) {
        List<String> units = new ArrayList<>();
        if (named != Term.GENE) {
            exposureUnit.ifPresent(units::add);
        }
        if (named != Term.EXPOSURE && gene.count() > 2) {
            units.add("per copy of the allele");
        }
        return (Prose.all(units)
                        + (named == Term.INTERACTION ? " for the interaction" : " for the " + named.word() + " alone"))
                .strip();
    }

    private List<Sentence> sentences(Inputs inputs) {
        double association = inputs.get(InteractionOptions.ASSOCIATION_OR);
        String ofExposure = inputs.find(InteractionOptions.EXPOSURE)
                .map(share -> Prose.statedPercent(share) + " are assumed to be exposed")
                .orElseGet(() -> ExposureLaw.normalWords(inputs));
        String ofGene = inputs.find(InteractionOptions.GENE)
                .map(share -> Prose.statedPercent(share) + (exposureUnit.isEmpty() ? "" : " are assumed")
                        + " to have the gene")
                .orElseGet(() -> Inheritance.words(inputs));
        List<Term> others = Stream.of(Term.EXPOSURE, Term.GENE, Term.INTERACTION)
                .filter(other -> other != term)
                .toList();
        String model = sampling.design() == Design.CASE_ONLY
                ? "will test for an interaction by logistic regression of a gene on an exposure."
                : "will be analysed by " + (sampling.isMatched() ? "conditional " : "")
                        + "logistic regression on an exposure, a gene and their interaction.";
        return List.of(
                Sentence.design(model).stating(InteractionOptions.DESIGN),
                StatedPopulation.opening("Among " + sampling.whom() + ", " + ofExposure + " and " + ofGene + ", "
                                + (association == 1
                                        ? "independently"
                                        : "with an odds ratio of " + Prose.number(association) + " between the two")
                                + StatedPopulation.riskClause(
                                        sampling,
                                        exposureUnit.isPresent()
                                                ? "without the gene, at the mean exposure,"
                                                : "with neither factor")
                                + ".")
                        .stating(
                                InteractionOptions.GENE,
                                InteractionOptions.ASSOCIATION_OR,
                                Inheritance.ALLELE_FREQUENCY,
                                Inheritance.OPTION,
                                ExposureLaw.BINARY_OR_NORMAL,
                                ExposureLaw.SD),
                Sentence.assumption("The odds ratios are taken to be "
                                + Prose.all(others.stream()
                                        .map(other -> Effect.spell(assumed.of(other)) + " " + words(other))
                                        .toList())
                                + ".")
                        .stating(others.stream()
                                .map(InteractionOptions::oddsRatioOf)
                                .toList())
                        .stating(InteractionOptions.JOINT_OR));
    }
}
