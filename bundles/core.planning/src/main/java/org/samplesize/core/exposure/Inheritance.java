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
    /** Three levels, with 0, 1 and 2 copies. */
    ADDITIVE("each copy multiplies the odds alike; the scores are 0, 1 and 2"),
    /** Two levels, of which the exposed have one or two copies. */
    DOMINANT("one copy acts as two do"),
    /** Two levels, of which the exposed have two copies. */
    RECESSIVE("only two copies act");

    /** The allele's frequency, in place of the shares of an exposure's levels. */
    public static final Parameter<Double> ALLELE_FREQUENCY = Parameter.of(
                    "allele-frequency",
                    "Allele frequency",
                    NumberType.probability(Bounds.from(1e-4, 0.9999)),
                    "For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds"
                            + " ratio is one number.")
            .alsoCalled("maf")
            .assumed(Variation.ODDS);
    /** The option {@code --inheritance}, which is additive by default. */
    public static final Parameter<Inheritance> OPTION = Parameter.choice(
                    "inheritance", "Mode of inheritance", ADDITIVE, "How the copies of the allele act.")
            .under(Heading.ASSUMPTIONS);
    /** The rule that {@link #OPTION} applies only beside an allele frequency. */
    public static final Rule RULE = Rule.onlyWhen(OPTION, ALLELE_FREQUENCY.isGiven());

    private final String help;

    Inheritance(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The genotypes as levels of an exposure. Empty unless an allele frequency is given. */
    public static Optional<Levels> genotypes(Inputs inputs) {
        return inputs.find(ALLELE_FREQUENCY)
                .map(q ->
                        Levels.evenlyScored(inputs.find(OPTION).orElse(ADDITIVE).shares(q)));
    }

    /** A clause for a protocol on the allele, whose frequency must have been given. */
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
