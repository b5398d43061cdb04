package org.samplesize.method.matched.power;

import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Choice;
import org.samplesize.core.power.PowerFunction;

/** The ways to approximate power. */
public enum Formula implements Choice {
    CORRECTED(
            "the closest to simulation, for any number of levels",
            "a delta-method approximation to the distribution of the test statistic"),
    EXACT("the exact conditional test of a binary exposure, whose level never exceeds --alpha", ""),
    SATTERTHWAITE(
            "Sinha and Mukherjee's theorem, with its two scale errors repaired",
            "Sinha and Mukherjee's chi-square approximation, with two errors of scale repaired"),
    NORMAL(
            "their equation 21, for a trend or a binary exposure",
            "Sinha and Mukherjee's normal approximation (equation 21)"),
    SCHLESSELMAN("the textbook formula for a binary exposure", "Schlesselman's formula"),
    DUPONT(
            "for a binary exposure, to compare with other programs; with --correlation it overrates extra controls",
            "Dupont's formula"),
    LACHIN("for a normal exposure, to compare with other programs", "Lachin's formula");

    /** A standardised mean score below this is rounding error, as where odds ratios have no trend along the scores. */
    private static final double NO_EFFECT = 1e-14;

    private final String help;
    private final String words;

    Formula(String help, String words) {
        this.help = help;
        this.words = words;
    }

    @Override
    public String help() {
        return help;
    }

    /** Whether this is a published formula, which is offered for comparison and takes no margin. */
    public boolean isForComparison() {
        return this != CORRECTED && this != EXACT;
    }

    /** The formula's name in a protocol. It is empty for the exact test, whose power is a sum. */
    public String words() {
        return words;
    }

    public PowerFunction power(SetDistribution population, PlannedAnalysis test) {
        return switch (this) {
            case CORRECTED -> CorrectedPower.of(population, test);
            case EXACT -> ExactStudies.formula(BinarySets.of(population), test.nullOddsRatio());
            case SATTERTHWAITE -> PublishedFormulas.satterthwaite(population, test);
            case NORMAL -> PublishedFormulas.normal(population, test);
            case SCHLESSELMAN -> PublishedFormulas.schlesselman(population);
            case DUPONT -> PublishedFormulas.dupont(population);
            case LACHIN -> throw new IllegalStateException("Lachin's formula is for a normal exposure");
        };
    }

    /** Whether the test's score has a mean other than 0, without which no study is large enough. */
    public static boolean hasEffect(SetDistribution population, PlannedAnalysis test) {
        return MathArrays.safeNorm(CorrectedPower.standardised(population, test).mean()) > NO_EFFECT;
    }
}
