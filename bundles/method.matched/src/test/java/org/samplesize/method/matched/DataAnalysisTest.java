package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.samplesize.core.design.Normal;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class DataAnalysisTest {
    /** Made-up sets of two to five members. Each digit is a member's level, the case's first. */
    private static final String UNEQUAL =
            "101 0100 10000 12 001 5105 02000 12 011 1100 01001 10 210 1121 05001 00 011 1201"
                    + " 11025 11 011 5200 20000 01 000 5001 52200 12 500 0001 00001 51 111 0212 20001 00 000 0000 10210 00";

    @TempDir
    Path folder;

    private static List<String> rows(String sets) {
        List<String> rows = new ArrayList<>();
        String[] each = sets.strip().split(" ");
        for (int set = 0; set < each.length; set++) {
            for (int member = 0; member < each[set].length(); member++) {
                rows.add("s" + set + "," + (member == 0 ? 1 : 0) + "," + each[set].charAt(member));
            }
        }
        return rows;
    }

    private static List<String> inWords(List<String> rows) {
        return rows.stream()
                .map(row -> row.replaceAll(",0$", ",never")
                        .replaceAll(",1$", ",light")
                        .replaceAll(",2$", ",heavy")
                        .replaceAll(",5$", ",chain"))
                .toList();
    }

    private Outcome outcome(List<String> rows, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("sets.csv"), "set,case,exposure\n" + String.join("\n", rows));
        return Run.of(new MatchedTestMethod()).outcome("--data " + file + " " + options);
    }

    private Result analyse(List<String> rows, String options) throws IOException {
        return Run.answer(outcome(rows, options));
    }

    /** LogOddsRatio, lower and upper limit of each level in turn. */
    private static double[] estimates(Result result, String key) {
        return result.tables().stream()
                .filter(table -> table.key().equals(key))
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.stream().skip(1))
                .mapToDouble(value -> value instanceof Value.Real real ? real.number() : -1)
                .toArray();
    }

    /** The figures are from clogit in R's survival 3.5-3. */
    @Test
    void setsOfUnequalSizeAgreeWithR() throws IOException {
        Result result = analyse(rows(UNEQUAL), "");
        assertThat(Stream.of(
                                "score",
                                "likelihood-ratio",
                                "homogeneity",
                                "trend",
                                "trend-odds-ratio",
                                "trend-lower",
                                "trend-upper")
                        .mapToDouble(result::number)
                        .toArray())
                .containsExactly(
                        new double[] {
                            8.4973585787,
                            7.6384662963,
                            7.4448400842,
                            5.1107257598,
                            1.3890331607,
                            1.0269637174,
                            1.8787549052
                        },
                        within(1e-8));
        assertThat(estimates(result, "odds-ratios"))
                .containsExactly(
                        new double[] {
                            1.03589635832,
                            0.4031663194,
                            2.6616342029,
                            0.67006814111,
                            0.1545059973,
                            2.9059798427,
                            7.46320692037,
                            1.3980701323,
                            39.8402456721
                        },
                        within(1e-7));
    }

    @Test
    void pairsGiveMcNemarsTestAndTheRatioOfDiscordantPairs() throws IOException {
        Result result = analyse(rows("10 ".repeat(30) + "01 ".repeat(12) + "00 11"), "");
        double reach = Math.exp(1.959963984540054 * Math.sqrt(1.0 / 30 + 1.0 / 12));
        assertThat(result.number("score")).isCloseTo(18.0 * 18 / 42, within(1e-12));
        assertThat(result.number("p-value")).isCloseTo(2 * Normal.above(18 / Math.sqrt(42)), within(1e-12));
        for (String key : List.of("odds-ratios", "mantel-haenszel")) {
            assertThat(estimates(result, key))
                    .containsExactly(new double[] {2.5, 2.5 / reach, 2.5 * reach}, within(1e-9));
        }
    }

    @Test
    void columnsAreFoundByTheirUsualNamesAndAllMissingOnesAreReported() throws IOException {
        String data = "\n" + String.join("\n", rows(UNEQUAL));
        Run run = Run.of(new MatchedTestMethod());
        Result found =
                run.result("--data " + Files.writeString(folder.resolve("a.csv"), "MatchID,Status,Exposed" + data));
        assertThat(found.number("score")).isEqualTo(analyse(rows(UNEQUAL), "").number("score"));
        assertThat(Run.notes(found)).contains("MatchID was taken as the set column", "Status", "Exposed");
        assertThat(found.headline()).startsWith("Odds ratio (95% confidence interval)");
        run.assertRefused(
                "--data " + Files.writeString(folder.resolve("b.csv"), "pair,stratum,x" + data),
                "--set-column",
                "--case-column",
                "--exposure-column");
    }

    @Test
    void theOrderOfRowsLeavesNoTrace() throws IOException {
        List<String> shuffled = new ArrayList<>(inWords(rows(UNEQUAL)));
        Collections.shuffle(shuffled, new Random(1));
        assertThat(analyse(shuffled, "").tables())
                .isEqualTo(analyse(inWords(rows(UNEQUAL)), "").tables());
    }

    @Test
    void wordsHaveATrendOnlyOnceTheyAreOrdered() throws IOException {
        List<String> rows = inWords(rows(UNEQUAL));
        Result unordered = analyse(rows, "");
        assertThat(unordered.number("score")).isCloseTo(8.4973585787, within(1e-8));
        assertThat(unordered.value("trend")).contains(Value.none());
        assertThat(unordered.value("reference")).contains(Value.of("never"));
        assertThat(Run.notes(unordered)).contains("sets.csv, row 2, column exposure", "--order");
        assertThat(outcome(rows, "--scores 0,1,2,5").message()).contains("--order");
        assertThat(outcome(rows, "--order never,light,heavy").message()).contains("'chain' is not in --order");
        assertThat(analyse(rows, "--order Never,light,heavy,chain --scores 0,1,2,5")
                        .number("trend"))
                .isCloseTo(5.1107257598, within(1e-8));
    }

    @Test
    void anotherReferenceDividesTheOddsRatios() throws IOException {
        assertThat(estimates(analyse(rows(UNEQUAL), "--reference 5.0"), "odds-ratios"))
                .startsWith(new double[] {1 / 7.46320692037, 1 / 39.8402456721, 1 / 1.3980701323}, within(1e-8));
    }

    @Test
    void whatIsLeftOutIsCountedAndChangesNothing() throws IOException {
        List<String> rows = rows(UNEQUAL);
        rows.addAll(List.of("s1,0,NA", "s2,0,9", ",0,1", "s3,,1", "lone,1,2", "blind,1,", "blind,0,1", "blind,0,0"));
        assertThat(Run.notes(analyse(rows, ""))).contains("--missing 9");
        Result result = analyse(rows, "--missing 9");
        assertThat(result.number("score")).isCloseTo(8.4973585787, within(1e-8));
        assertThat(result.number("rows-left-out")).isEqualTo(8);
        assertThat(result.number("sets-left-out")).isEqualTo(2);
        assertThat(Run.notes(result))
                .contains(
                        "3 rows with no exposure",
                        "1 row with no set",
                        "1 row with no case status",
                        "(lone)",
                        "(blind)");
    }

    @Test
    void aSetWithTwoCasesIsRefusedByName() throws IOException {
        Outcome outcome = outcome(List.of("a,1,0", "a,0,1", "b7,1,1", "b7,1,"), "");
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.message()).contains("set b7", "row 4", "row 5");
    }

    @Test
    void anInfiniteEstimateLeavesTheTestAndTheOtherEstimates() throws IOException {
        Result result = analyse(rows("10 10 10 01 20 20 20 20 03 03 44"), "");
        assertThat(result.value("odds-ratios").orElseThrow().text()).isEqualTo("3, not estimable, 0, not estimable");
        // Each level meets only the reference, so the statistic is a sum of McNemar's.
        assertThat(result.number("score")).isCloseTo(1 + 4 + 2, within(1e-12));
        assertThat(result.number("df")).isEqualTo(3);
        assertThat(result.number("likelihood-ratio"))
                .isCloseTo(2 * (3 * Math.log(0.75) + Math.log(0.25) + 10 * Math.log(2)), within(1e-9));
        assertThat(Run.notes(result))
                .contains("infinite for level 2", "zero for level 3", "not determined for level 4");
    }

    @Test
    void concordantSetsAloneGiveNoTest() throws IOException {
        assertThat(analyse(rows("00 111"), "").value("p-value")).contains(Value.none());
    }

    @Test
    void aHugeSetDoesNotThrowTheFitOff() throws IOException {
        // Two like sets whose cases differ: the odds ratio makes both outcomes equally likely.
        Result result = analyse(rows("1" + "0".repeat(5000) + " 01" + "0".repeat(4999)), "");
        assertThat(estimates(result, "odds-ratios")[0]).isCloseTo(5000, within(1e-5));
    }

    /** Newton's first step is about 720, and at that log odds ratio the information is too small for a double to invert. */
    @Test
    void aFirstStepThatOvershootsDoesNotThrowTheFitOff() throws IOException {
        Result result = analyse(rows(("1" + "0".repeat(730) + " ").repeat(149) + "01" + "0".repeat(729)), "");
        assertThat(estimates(result, "odds-ratios")[0]).isCloseTo(730 * 149, within(1e-3));
    }

    @Test
    void anySmallStudyIsAnsweredAndItsTrendIsWithinItsScore() throws IOException {
        Random random = new Random(3);
        for (int study = 0; study < 400; study++) {
            int levels = 2 + random.nextInt(6);
            String sets = Stream.generate(() -> random.ints(2 + random.nextInt(4), 0, levels)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(10))
                    .collect(Collectors.joining(" ", "01 ", ""));
            Result result = analyse(rows(sets), "");
            assertThat(result.number("trend")).as(sets).isLessThanOrEqualTo(result.number("score") + 1e-9);
        }
    }

    private static List<String> pairs(String unexposed, String exposed) {
        return rows("10 ".repeat(6) + "01 ".repeat(2) + "11 ".repeat(20)).stream()
                .map(row -> row.replaceAll(",0$", ",\"" + unexposed + "\"").replaceAll(",1$", ",\"" + exposed + "\""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Unchecked|Checked",
                "no|YES",
                "F|T",
                "-|+",
                "No, never|Ever",
                "non-smoker|smoker",
                "unvaccinated|vaccinated"
            })
    void theReferenceIsTheUnexposedLevelHoweverRare(String unexposed, String exposed) throws IOException {
        assertThat(estimates(analyse(pairs(unexposed, exposed), ""), "odds-ratios")[0])
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aLevelWithACommaIsQuotedInTheOrder() throws IOException {
        List<String> rows = pairs("low, or none", "high");
        assertThat(outcome(rows, "--order low, or none,high").message()).contains("'high,\"low, or none\"'");
        assertThat(estimates(analyse(rows, "--order \"low, or none\",high"), "odds-ratios")[0])
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void genotypesThatDifferInCapitalsAreThreeLevels() throws IOException {
        List<String> rows = rows(UNEQUAL.replace('5', '2'));
        List<String> genotypes = rows.stream()
                .map(row ->
                        row.replaceAll(",0$", ",AA").replaceAll(",1$", ",Aa").replaceAll(",2$", ",aa"))
                .toList();
        assertThat(analyse(genotypes, "--order AA,Aa,aa").number("trend"))
                .isEqualTo(analyse(rows, "").number("trend"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1 1.1 1.10 1.10", "1 1 01 01", "7 7.0 8 08", "9 9 99 99"})
    void theNamesOfSetsAreText(String names) throws IOException {
        String[] name = names.split(" ");
        List<String> rows = List.of(name[0] + ",1,1", name[1] + ",0,0", name[2] + ",1,0", name[3] + ",0,1");
        assertThat(analyse(rows, "--missing 9,99").number("sets")).isEqualTo(2);
    }

    @Test
    void aFarScoreThatRulesTheTrendIsNamed() throws IOException {
        List<String> rows = rows(UNEQUAL.replace('5', '2'));
        assertThat(Run.notes(analyse(rows, ""))).doesNotContain("of the information");
        rows.add("s0,0,41");
        assertThat(Run.notes(analyse(rows, "")))
                .contains("row " + (rows.size() + 1) + ", column exposure: 1 row, with 41");
    }

    @Test
    void theMantelHaenszelEstimatorAndItsVarianceAreNamed() throws IOException {
        assertThat(Run.notes(analyse(rows(UNEQUAL), "")))
                .contains("Sinha and Mukherjee's estimator", "mantelhaen.test", "variance");
    }
}
