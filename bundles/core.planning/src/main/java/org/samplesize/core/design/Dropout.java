package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.sizing.Enrolment;

/**
 * An allowance for subjects who are enrolled but not analysed.
 *
 * @param share the share of those enrolled who will be lost, from 0 to below 1
 */
public record Dropout(double share) {
    /** The heading under which a result gives the numbers to enrol. */
    public static final String SECTION = "Allowing for dropout";

    /** The option {@code --dropout}, from 0 to 0.99, which has no default. */
    public static final Parameter<Double> DROPOUT = Parameter.of(
                    "dropout",
                    "Dropout",
                    NumberType.probability(Bounds.from(0, 0.99)),
                    "The share of those enrolled who will be lost. Adds the numbers to enrol.")
            .under(Heading.SIZE);

    /** The dropout that the user gave, or empty if the option was left out. */
    public static Optional<Dropout> from(Inputs inputs) {
        return inputs.find(DROPOUT).map(Dropout::new);
    }

    /**
     * The number to enrol so that this many are left: analysed / (1 - share), rounded up. It is computed in decimals, so
     * that rounding error never adds a subject.
     */
    public long enrol(long analysed) {
        BigDecimal kept = BigDecimal.ONE.subtract(BigDecimal.valueOf(share));
        return BigDecimal.valueOf(analysed)
                .divide(kept, 0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** The numbers to enrol, with each group rounded up by itself. */
    public GroupSizes enrol(GroupSizes analysed) {
        return new GroupSizes(enrol(analysed.cases()), enrol(analysed.controls()));
    }

    /** Adds {@code enrol-KEY} to a result, for a size whose units are named by the noun: "Cases". */
    public void report(Result.Builder result, String key, String noun, long analysed) {
        result.section(SECTION).value("enrol-" + key, noun + " to enrol", Value.of(enrol(analysed)));
    }

    /** A headline that leads with those to enrol. Each argument names a study: "418 subjects". */
    public static String headline(String enrolled, String analysed) {
        return "Enrol " + enrolled + ", to analyse " + analysed;
    }

    /**
     * Declares a size as a main value, after the number to enrol if some are lost. The first is the answer if it was sought.
     *
     * @deprecated {@link Allocation#highlight} does this, or call {@link Result.Builder#main} and {@link Result.Builder#answer}
     */
    @Deprecated
    public static void highlight(
            Result.Builder result, String key, String heading, boolean someAreLost, boolean wasSought) {
        Enrolment enrolment = new Enrolment(someAreLost ? Optional.of(new Dropout(0)) : Optional.empty());
        enrolment.highlight(result, key, heading);
        if (wasSought) {
            enrolment.declareAnswer(result, key, heading);
        }
    }

    /** The protocol's sentence on this dropout. The words name those to enrol: "418 subjects". */
    public Sentence allowance(String enrolled) {
        return Sentence.allowance(
                        "To allow for " + Prose.statedPercent(share) + " dropout, " + enrolled + " will be enrolled.")
                .stating(DROPOUT);
    }

    /**
     * The same sentence as text, after a space.
     *
     * @deprecated use {@link #allowance}
     */
    @Deprecated
    public String sentence(String enrolled) {
        return " " + allowance(enrolled).text();
    }
}
