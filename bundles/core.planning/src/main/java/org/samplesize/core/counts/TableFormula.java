package org.samplesize.core.counts;

import java.util.List;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ChiSquareTest;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/** The classical tests of a 2x2 table whose two groups have fixed sizes, each with its formula. */
public enum TableFormula implements Choice {
    FLEISS("the pooled variance under the null hypothesis, and each group's own under the alternative"),
    KELSEY("the pooled variance under both hypotheses"),
    FLEISS_CORRECTED("Fleiss's formula for the test with Yates's continuity correction"),
    FISHER("Fisher's exact test, summed over every table");

    public static final Parameter<TableFormula> OPTION = Parameter.choice(
                    "formula", "Formula", FLEISS, "The test, and how its power is computed.")
            .under(Heading.TARGET);

    public static final Citation FLEISS_BOOK = new Citation(
            "Fleiss et al. (2003)",
            "Fleiss JL, Levin B, Paik MC (2003). Statistical Methods for Rates and Proportions, 3rd edition. Wiley.");
    public static final Citation KELSEY_BOOK = new Citation(
            "Kelsey et al. (1996)",
            "Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). Methods in Observational Epidemiology, 2nd"
                    + " edition. Oxford University Press.");

    private static final ExactTableTest FISHERS_TEST = new ExactTableTest(1);

    private static final double WORK_PER_CHI_SQUARE = 140;

    private final String help;

    TableFormula(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case FLEISS -> "chi-square (Fleiss)";
            case KELSEY -> "chi-square (Kelsey)";
            case FLEISS_CORRECTED -> "corrected chi-square";
            case FISHER -> "Fisher's exact test";
        };
    }

    @Override
    public String help() {
        return help;
    }

    public String testName() {
        return switch (this) {
            case FLEISS, KELSEY -> "chi-square test";
            case FLEISS_CORRECTED -> "continuity-corrected chi-square test";
            case FISHER -> "Fisher's exact test";
        };
    }

    /**
     * The formula for the power. Fisher's test has none of its own, and takes the corrected test's to guide the search and
     * for studies too large to sum.
     */
    public Signal signal(TwoProportions truth, double ratio) {
        if (this == FLEISS_CORRECTED || this == FISHER) {
            return truth.correctedSignal(ratio);
        }
        Signal fleiss = truth.signal(ratio);
        return this == KELSEY ? new Signal(fleiss.effect(), fleiss.nullSd(), fleiss.nullSd(), 0) : fleiss;
    }

    public boolean rejects(TwoByTwo table, Rejection test) {
        return this == FISHER
                ? FISHERS_TEST.rejects(table, test)
                : test.rejects(chiSquare().z(table));
    }

    /** The cost of testing one table, in the units of {@link Trial}. */
    public double work(TwoProportions truth, StudySize size, Rejection test) {
        return this == FISHER ? FISHERS_TEST.work(truth, size) : WORK_PER_CHI_SQUARE;
    }

    public ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        return this == FISHER
                ? FISHERS_TEST.sum(truth, size, test)
                : chiSquare().sum(truth, size, test);
    }

    /** Tells the engine which test is safer than this one, and whether the power is a sum. */
    public void describeTo(PowerAnalysis engine) {
        engine.saferTest("Fisher's exact test, with --formula fisher");
        if (this == FISHER) {
            engine.powerBySum();
        }
    }

    /** The protocol's sentence on the formula's source. Fisher's test has no formula, and so no sentence. */
    public List<Sentence> source() {
        return this == FISHER
                ? List.of()
                : List.of(Sentence.source("The formula is that of", this == KELSEY ? KELSEY_BOOK : FLEISS_BOOK)
                        .stating(OPTION));
    }

    private ChiSquareTest chiSquare() {
        return this == FLEISS_CORRECTED ? ChiSquareTest.YATES : ChiSquareTest.PEARSON;
    }
}
