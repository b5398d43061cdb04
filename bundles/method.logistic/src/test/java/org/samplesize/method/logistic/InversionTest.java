package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.samplesize.api.result.Result;

/** Size, power and detectable effect invert one another, with unequal groups too. */
class InversionTest {
    @Provide
    Arbitrary<String> caseControl() {
        return Arbitraries.of(
                "unmatched --formula fleiss",
                "unmatched --formula kelsey",
                "trend",
                "stratified --formula woolson-corrected",
                "unmatched --sensitivity 0.8 --r-squared 0.2 --check off",
                "adjusted --confounder 0.3 --confounder-or 2 --association-or 2 --check off",
                "unmatched --formula fleiss-corrected",
                "interaction --gene 0.3 --exposure-or 1.5 --association-or 2",
                "interaction --gene 0.3 --gene-or 0.7 --test likelihood-ratio",
                "interaction --gene 0.3 --test null-variance",
                "interaction --gene 0.3 --prevalence-in sample",
                "interaction --gene 0.3 --prevalence-in population --baseline-risk 0.2");
    }

    @Provide
    Arbitrary<String> cohort() {
        return Arbitraries.of(
                "logistic --exposure 0.3",
                "logistic --exposure-law normal",
                "interaction --exposure 0.2 --gene 0.4 --prevalence-in sample");
    }

    @Provide
    Arbitrary<Double> oddsRatios() {
        return Arbitraries.doubles().between(1.05, 2.5).flatMap(above -> Arbitraries.of(above, 1 / above));
    }

    @Property(tries = 200, seed = "1")
    void inGroups(
            @ForAll("caseControl") String method,
            @ForAll @DoubleRange(min = 0.02, max = 0.9) double exposure,
            @ForAll("oddsRatios") double oddsRatio,
            @ForAll @DoubleRange(min = 0.2, max = 6) double ratio,
            @ForAll @DoubleRange(min = 0.6, max = 0.95) double power,
            @ForAll @IntRange(min = 1, max = 2) int sides) {
        String design = method + " --exposure " + exposure + " --ratio " + ratio + " --sides " + sides;
        assertInverts(design, "cases", oddsRatio, power);
    }

    @Property(tries = 60, seed = "2")
    void inCohorts(
            @ForAll("cohort") String method,
            @ForAll @DoubleRange(min = 0.01, max = 0.9) double risk,
            @ForAll("oddsRatios") double oddsRatio,
            @ForAll @DoubleRange(min = 0.6, max = 0.95) double power) {
        assertInverts(method + " --baseline-risk " + risk, "total", oddsRatio, power);
    }

    @Property(tries = 40, seed = "3")
    void controlsAreTheFewestBesideTheCases(@ForAll("oddsRatios") double oddsRatio, @ForAll boolean interaction) {
        String design =
                (interaction ? "interaction --gene 0.3" : "unmatched") + " --exposure 0.3 --odds-ratio " + oddsRatio;
        String fixed = design + " --cases " + (long) RUN.number("cases", design + " --ratio 3");
        long controls = (long) RUN.number("controls", fixed + " --solve controls");
        assertThat(RUN.number("power", fixed + " --controls " + controls)).isGreaterThanOrEqualTo(0.8);
        assertThat(RUN.number("power", fixed + " --controls " + (controls - 1))).isLessThan(0.8);
    }

    private static void assertInverts(String design, String sizeKey, double oddsRatio, double power) {
        String assumed = design + " --odds-ratio " + oddsRatio;
        Result plan = RUN.result(assumed + " --power " + power);
        long size = (long) plan.number(sizeKey);
        double achieved = RUN.number("power", assumed + " --" + sizeKey + " " + size);
        assertThat(achieved).isEqualTo(plan.number("power")).isGreaterThanOrEqualTo(power);
        assertThat(RUN.number("power", assumed + " --" + sizeKey + " " + (size - 1)))
                .isLessThan(power);
        double detected = RUN.number(
                oddsRatio > 1 ? "effect-above" : "effect-below",
                design + " --" + sizeKey + " " + size + " --solve effect --power " + achieved);
        assertThat(detected).isCloseTo(oddsRatio, within(1e-7));
    }
}
