package org.samplesize.core.exposure;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;

/** How the copies of an allele act, in a population in Hardy-Weinberg equilibrium. */
public enum Inheritance implements Choice {
    ADDITIVE("each copy multiplies the odds alike; the scores are 0, 1 and 2"),
    DOMINANT("one copy acts as two do"),
    RECESSIVE("only two copies act");

    public static final Parameter<Double> ALLELE_FREQUENCY = Parameter.of(
                    "allele-frequency",
                    "Allele frequency",
                    NumberType.probability(Bounds.from(1e-4, 0.9999)),
                    "For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds"
                            + " ratio is one number.")
            .alsoCalled("maf")
            .assumed(Variation.ODDS);
    public static final Parameter<Inheritance> OPTION = Parameter.choice(
                    "inheritance", "Mode of inheritance", ADDITIVE, "How the copies of the allele act.")
            .under(Heading.ASSUMPTIONS);
    public static final Rule RULE = Rule.onlyWhen(OPTION, ALLELE_FREQUENCY.isGiven());

    private final String help;

    Inheritance(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** Empty unless an allele frequency is given. */
    public static Optional<Levels> genotypes(Inputs inputs) {
        return inputs.find(ALLELE_FREQUENCY)
                .map(q ->
                        Levels.evenlyScored(inputs.find(OPTION).orElse(ADDITIVE).shares(q)));
    }

    /** For a protocol, where a frequency is given. */
    public static String words(Inputs inputs) {
        return "the allele is assumed to have a frequency of " + Prose.statedPercent(inputs.get(ALLELE_FREQUENCY))
                + ", with genotypes in Hardy-Weinberg proportions and "
                + inputs.get(OPTION).word() + " inheritance";
    }

    private List<Double> shares(double q) {
        double p = 1 - q;
        return switch (this) {
            case ADDITIVE -> List.of(p * p, 2 * p * q, q * q);
            case DOMINANT -> List.of(p * p, q * (2 - q));
            case RECESSIVE -> List.of(p * (2 - p), q * q);
        };
    }
}
