package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.InteractionOptions.ASSOCIATION_OR;
import static org.samplesize.method.logistic.InteractionOptions.BASELINE_RISK;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE;
import static org.samplesize.method.logistic.InteractionOptions.EXPOSURE_OR;
import static org.samplesize.method.logistic.InteractionOptions.GENE;
import static org.samplesize.method.logistic.InteractionOptions.GENE_OR;
import static org.samplesize.method.logistic.InteractionOptions.JOINT_OR;
import static org.samplesize.method.logistic.InteractionOptions.ODDS_RATIO;
import static org.samplesize.method.logistic.InteractionOptions.SCALE;
import static org.samplesize.method.logistic.InteractionOptions.TERM;
import static org.samplesize.method.logistic.InteractionOptions.TEST;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Risk;
import org.samplesize.method.logistic.analysis.Sources;

/** The sample size for a logistic regression on two factors and their interaction. */
@Component(property = {SampleSizeMethod.NAME + "=interaction", "service.ranking:Integer=95"})
public final class InteractionMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("interaction")
            .title("Interaction of two factors")
            .serves(Purpose.TWO_FACTORS, Purpose.DETECT)
            .essentials("exposure", "gene", "odds-ratio", "exposure-or", "gene-or", "power", "ratio", "dropout")
            .searchWords("gene-environment", "GxE", "effect modification", "RERI", "synergy", "case-only", "Quanto")
            .related("adjusted", "trend")
            .family(LogisticFamily.NAME)
            .question(
                    "How many subjects does it take to detect an interaction between an exposure and a gene, or any two factors?")
            .description("For a logistic regression on an exposure, a gene (or any second factor) and their product."
                    + " The interaction is multiplicative, or additive with --scale."
                    + " Give a size to find its power, or add --solve effect to"
                    + " find the odds ratios that can be detected.")
            .parameters(
                    EXPOSURE,
                    GENE,
                    DesignOptions.PREVALENCE_IN,
                    ODDS_RATIO,
                    JOINT_OR,
                    EXPOSURE_OR,
                    GENE_OR,
                    ASSOCIATION_OR)
            .parameters(BASELINE_RISK, Risk.OVERALL.advanced(), SCALE, TERM, TEST, InteractionOptions.DESIGN)
            .parameters(Inheritance.ALLELE_FREQUENCY, Inheritance.OPTION, ExposureLaw.BINARY_OR_NORMAL, ExposureLaw.SD)
            .parameters(ErrorOptions.ofExposure())
            .parameters(ErrorOptions.GENE_SENSITIVITY, ErrorOptions.GENE_SPECIFICITY)
            .options(InteractionOptions.LAYOUT.options())
            .rules(InteractionOptions.rules())
            .rules(
                    Rule.alternatives(InteractionOptions.ODDS_RATIO, InteractionOptions.JOINT_OR),
                    Rule.alternatives(InteractionOptions.GENE, Inheritance.ALLELE_FREQUENCY))
            .example("An interaction of 2 in a case-control study", "--exposure 0.4 --gene 0.25 --odds-ratio 2")
            .example(
                    "The cheapest design when a case costs five controls",
                    "--exposure 0.4 --gene 0.25 --odds-ratio 2 --ratio optimal --case-cost 5")
            .example(
                    "The paper's asthma example, checked by simulation",
                    "--exposure 0.4 --gene 0.25 --odds-ratio 10 --prevalence-in sample --baseline-risk 0.5"
                            + " --simulate 10000")
            .example(
                    "What 500 cases and 500 controls can detect",
                    "--exposure 0.4 --gene 0.25 --cases 500 --controls 500 --solve effect")
            .example(
                    "Two effects that more than add",
                    "--exposure 0.3 --gene 0.4 --exposure-or 1.5 --gene-or 2 --joint-or 4.5 --scale additive")
            .example(
                    "An allele and a measured exposure, among cases alone",
                    "--allele-frequency 0.3 --exposure-law normal --odds-ratio 1.4 --design case-only")
            .example(
                    "An interaction of 2 in matched pairs",
                    "--exposure 0.4 --gene 0.25 --odds-ratio 2 --design matched")
            .citation(Sources.DEMIDENKO_2008)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        TwoFactors factors = TwoFactors.read(inputs);
        String opening = switch (factors.sampling().design()) {
            case CASE_CONTROL -> "This unmatched case-control study";
            case MATCHED -> "This individually matched case-control study";
            case COHORT -> "This study";
            case CASE_ONLY -> "This case-only study";
        };
        return Preset.of(InteractionOptions.LAYOUT, factors.population(inputs), factors.analysis(inputs.get(TEST)))
                .reporting(Findings::prevalenceIn, InteractionFindings.read(factors, inputs, context))
                .result(opening, inputs, context);
    }
}
