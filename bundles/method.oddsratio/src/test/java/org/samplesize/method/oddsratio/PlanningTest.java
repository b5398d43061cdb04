package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.oddsratio.Methods.RUN;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.run.Outcome;

class PlanningTest {
    @Provide
    Arbitrary<List<Double>> priors() {
        return Arbitraries.doubles().between(2.5, 40).ofScale(1).list().ofSize(4);
    }

    @Provide
    Arbitrary<String> settings() {
        return Combinators.combine(
                        Arbitraries.of("alc", "alc --norm 1.5", "acc"),
                        Arbitraries.of("hpd", "equal-tailed"),
                        Arbitraries.of("1", "0.5", "2.3"))
                .as((criterion, interval, ratio) ->
                        " --criterion " + criterion + " --interval " + interval + " --ratio " + ratio);
    }

    private static String prior(List<Double> cells) {
        return "--prior " + cells.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    /** A share of the prior's own interval, so that a study is needed but stays within the limit. */
    private static double length(List<Double> cells, Scale scale, double share) {
        TwoByTwo table = new TwoByTwo(cells.get(0), cells.get(1), cells.get(2), cells.get(3));
        return share
                * OddsRatioPosterior.of(table)
                        .on(scale)
                        .interval(0.95, IntervalKind.HPD)
                        .length();
    }

    @Property(tries = 25, seed = "11")
    void aShorterLengthNeverNeedsFewerSubjects(
            @ForAll("priors") List<Double> cells,
            @ForAll("settings") String settings,
            @ForAll Scale scale,
            @ForAll @DoubleRange(min = 0.15, max = 1.2) double share,
            @ForAll @DoubleRange(min = 0.7, max = 0.99) double shortening) {
        String options = prior(cells) + settings + " --scale " + scale.word() + " --length ";
        assertThat(RUN.result(options + length(cells, scale, share * shortening))
                        .number("total"))
                .isGreaterThanOrEqualTo(
                        RUN.result(options + length(cells, scale, share)).number("total"));
    }

    @Property(tries = 25, seed = "12")
    void theSizeFoundMeetsTheTargetAndOneFewerDoesNot(
            @ForAll("priors") List<Double> cells,
            @ForAll("settings") String settings,
            @ForAll Scale scale,
            @ForAll @DoubleRange(min = 0.1, max = 0.7) double share) {
        double length = length(cells, scale, share);
        String options = prior(cells) + settings + " --scale " + scale.word() + " --length " + length;
        long cases = (long) RUN.result(options).number("cases");
        DoublePredicate meets = achieved -> settings.contains("acc") ? achieved >= 0.95 : achieved <= length;
        assertThat(meets.test(RUN.number("achieved", options + " --cases " + cases)))
                .isTrue();
        assertThat(cases == 1 || !meets.test(RUN.number("achieved", options + " --cases " + (cases - 1))))
                .isTrue();
    }

    @Property(tries = 25, seed = "13")
    void onTheLogScaleSwappingTheGroupsChangesNothing(
            @ForAll("priors") List<Double> cells,
            @ForAll @IntRange(min = 1, max = 3000) int cases,
            @ForAll @IntRange(min = 1, max = 3000) int controls,
            @ForAll boolean coverage) {
        String swapped = prior(List.of(cells.get(2), cells.get(3), cells.get(0), cells.get(1)));
        String settings =
                " --scale log --length " + length(cells, Scale.LOG, 0.4) + (coverage ? " --criterion acc" : "");
        assertThat(RUN.number("achieved", swapped + settings + " --cases " + controls + " --controls " + cases))
                .isCloseTo(
                        RUN.number(
                                "achieved", prior(cells) + settings + " --cases " + cases + " --controls " + controls),
                        within(1e-9));
        assertThat(RUN.result(swapped + settings).number("cases"))
                .isEqualTo(RUN.result(prior(cells) + settings).number("cases"));
    }

    @Test
    void theExampleHasA73PercentChanceOfItsLength() {
        assertThat(RUN.result("--prior 3,4,4,12 --length 3").number("chance-of-length"))
                .isCloseTo(0.73, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"10,173", "100,289", "1000,415"})
    void underTheUniformPriorTheAverageGrowsAndTheResultWarns(int size, double length) {
        Result result = RUN.result("--prior 1,1,1,1 --cases " + size);
        assertThat(result.number("achieved")).isCloseTo(length, within(0.5));
        assertThat(result.notes()).anyMatch(Note::warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--prior 50,50,50,50 --length 0.9 --scale log --criterion woc",
                "--prior 50,50,50,50 --length 0.9 --scale log --criterion pgt1"
            })
    void aGenerousTargetIsMetEvenByACriterionThatNeverFallsToZero(String options) {
        Result result = RUN.result(options);
        long cases = (long) result.number("cases");
        double length =
                IntervalRequest.from(RUN.inputs(options)).target().length().orElseThrow();
        assertThat(new BruteForce(options + " --cases " + cases).achieved()).isLessThanOrEqualTo(length);
        assertThat(new BruteForce(options + " --cases " + (cases - 1)).achieved())
                .isGreaterThan(length);
    }

    @Test
    void dataSoFarActAsPrior() {
        assertThat(RUN.result("--prior 3,4,4,12 --observed 3,5,2,6 --length 2").number("cases"))
                .isEqualTo(RUN.result("--prior 6,9,6,18 --length 2").number("cases"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alc", "acc", "mlc", "assurance --probability 0.8", "pgt2", "mwoc --region 0.5"})
    void aSampledSizeIsGoodToOnePercentByDefault(String criterion) {
        Result result = RUN.result("--prior 3,4,4,12 --length 3 --design cross-sectional --criterion " + criterion);
        assertThat(result.number("standard-error")).isPositive().isLessThan(0.01 * result.number("total"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--length 0.001 | 3 | 100,000,000",
                "--length 3 --norm 4 | 3 | --scale log",
                "--cases 200000000 | 2 | 100,000,000",
                "--length 3 --region 0.5 | 2 | --region would be ignored",
                "--length 3 --criterion mlc --norm 2 | 2 | --norm would be ignored",
                "--length 3 --seed 4 | 2 | --seed would be ignored",
                "--length 3 --criterion acc --engine formula | 2 | --engine formula",
                "--length 3 --design case-only --ratio 2 | 2 | --ratio would be ignored",
                "--length 3 --design gene-environment | 2 | --control-prior",
                "--length 3 --criterion pgt2 --restrict above-one | 2 | --restrict",
                "--criterion acc --cases 100 | 2 | --length"
            })
    void refusesByName(String options, int status, String message) {
        Outcome outcome = RUN.outcome("--prior 3,4,4,12 " + options);
        assertThat(outcome.status().code()).isEqualTo(status);
        assertThat(outcome.message()).contains(message);
    }
}
