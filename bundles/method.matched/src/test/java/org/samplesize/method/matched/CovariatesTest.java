package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class CovariatesTest {

    private static final String MEASURED = " --exposure-type continuous --exposure-column ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--adjust-for age | age is constant within every set",
                "--adjust-for dose,twice | twice is collinear",
                MEASURED + "age | age is constant within every set",
                MEASURED + "dose --adjust-for twice | dose is collinear",
                "--exposure-column dose | --exposure-type continuous",
                "--set-column age | --cases-per-set several",
                MEASURED + "group | holds words",
                "--adjust-for exposure | already in use",
                "--adjust-for marker | not determined"
            })
    void aColumnThatCannotServeIsRefusedByName(String options, String words) throws IOException {
        Outcome outcome = Run.of(new MatchedTestMethod()).outcome(file() + " " + options);
        assertThat(outcome).isInstanceOf(Outcome.Refused.class);
        assertThat(outcome.message()).contains(words);
    }

    @Test
    void anInfiniteEstimateIsNullAndKeepsItsScoreTest() throws IOException {
        Result result = analyse(MEASURED + "marker --adjust-for dose");
        assertThat(result.value("odds-ratio")).contains(Value.none());
        assertThat(result.number("p-value")).isLessThan(1e-10);
    }

    @Test
    void aCovariateThatSeparatesLeavesNoScoreTestButAnOddsRatio() throws IOException {
        Result result = analyse(MEASURED + "dose --adjust-for group");
        assertThat(result.value("score")).contains(Value.none());
        assertThat(Run.notes(result)).contains("infinite for group: rare vs common");
        // At the limit, the five sets whose case is in the rare group tell nothing.
        assertThat(result.number("odds-ratio"))
                .isCloseTo(
                        analyse(MEASURED + "dose --missing set=0,set=1,set=2,set=3,set=4")
                                .number("odds-ratio"),
                        within(1e-8));
    }

    /** A case far above its controls makes its set certain at any positive slope, so the set drops out. */
    @ParameterizedTest
    @ValueSource(strings = {"999999", "1e9"})
    void anOutlierIsNotTakenForSeparation(String far) throws IOException {
        Result without = analyse(MEASURED + "dose --missing set=0");
        Result with = Run.of(new MatchedTestMethod()).result(withFirstDose(far) + MEASURED + "dose");
        assertThat(with.number("odds-ratio")).isCloseTo(without.number("odds-ratio"), within(1e-8));
        assertThat(with.number("upper")).isCloseTo(without.number("upper"), within(1e-6));
    }

    @Test
    void anOutlyingCovariateIsNamed() throws IOException {
        assertThat(Run.notes(Run.of(new MatchedTestMethod()).result(withFirstDose("-1e7") + " --adjust-for dose")))
                .contains("row 2, column dose");
    }

    private String withFirstDose(String dose) throws IOException {
        String option = file();
        Path sets = folder.resolve("sets.csv");
        Files.writeString(sets, Files.readString(sets).replaceFirst("(,40\\.1,)\\d+", "$1" + dose));
        return option;
    }

    @Test
    void unitsAndOriginsChangeNoTest() throws IOException {
        assertThat(analyse(MEASURED + "twice").number("score"))
                .isCloseTo(analyse(MEASURED + "dose").number("score"), within(1e-9));
    }

    @Test
    void twoLevelsAreAMeasurementOfZerosAndOnes() throws IOException {
        Result levels = analyse("");
        Result measured = analyse(MEASURED + "exposure");
        assertThat(measured.number("likelihood-ratio")).isCloseTo(levels.number("likelihood-ratio"), within(1e-10));
        assertThat(measured.number("odds-ratio"))
                .isCloseTo(
                        Double.parseDouble(
                                levels.value("odds-ratios").orElseThrow().exact()),
                        within(1e-10));
    }

    /** The score test of one stratum is (n - 1) / n times Pearson's chi-square. */
    @Test
    void aLargeStratumWithAStrongEffectDoesNotOverflow() throws IOException {
        Result result = Run.of(new MatchedTestMethod()).result(stratum(1500, 500, 100, 900));
        assertThat(result.number("score"))
                .isCloseTo(2999 * Math.pow(1500.0 * 900 - 500 * 100, 2) / (2000.0 * 1000 * 1600 * 1400), within(1e-6));
        assertThat(Double.parseDouble(result.value("odds-ratios").orElseThrow().exact()))
                .isCloseTo(27, within(0.1));
    }

    @Test
    void aStratumPastTheLimitIsRefused() throws IOException {
        assertThat(Run.of(new MatchedTestMethod())
                        .outcome(stratum(20_000, 20_000, 20_000, 20_000))
                        .message())
                .contains("too large for the exact likelihood");
    }

    private String stratum(int a, int b, int c, int d) throws IOException {
        return "--cases-per-set several --data "
                + Files.writeString(
                        folder.resolve("one.csv"),
                        "set,case,exposure\n" + "1,1,1\n".repeat(a) + "1,1,0\n".repeat(b) + "1,0,1\n".repeat(c)
                                + "1,0,0\n".repeat(d));
    }

    @Test
    void aCountOfWholeSetsIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("pairs.csv"), "set,case,exposure,n\n1,1,1,8\n1,0,0,8\n2,1,0,3\n2,0,1,3\n");
        Outcome outcome = Run.of(new MatchedTestMethod()).outcome("--count-column n --data " + file);
        assertThat(outcome).isInstanceOf(Outcome.Refused.class);
        assertThat(outcome.message()).contains("row 2", "If it counts whole sets");
    }

    private Result analyse(String options) throws IOException {
        return Run.of(new MatchedTestMethod()).result(file() + options);
    }

    private String file() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("set,case,exposure,age,dose,twice,marker,group\n");
        for (int row = 0; row < 180; row++) {
            int ill = row % 3 == 0 ? 1 : 0;
            int dose = random.nextInt(200) + 30 * ill;
            text.append(Stream.of(
                            row / 3,
                            ill,
                            random.nextInt(2),
                            40.1 + row / 30,
                            dose,
                            2_000_000 + 2 * dose,
                            ill + random.nextDouble(),
                            ill == 1 && row < 15 ? "rare" : "common")
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return "--data " + Files.writeString(folder.resolve("sets.csv"), text);
    }
}
