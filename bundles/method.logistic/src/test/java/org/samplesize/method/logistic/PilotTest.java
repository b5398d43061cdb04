package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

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

class PilotTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,months | months is collinear with age",
                "age,copy | copy is collinear with exposure",
                "age,site | site has one value",
                "age,outcome | outcome separates",
                "age,group | group: rare vs common separates",
                "age,parts | age with parts separates",
                "age,case | already in use"
            })
    void aPilotThatCannotBeFittedIsRefusedByColumn(String columns, String words) throws IOException {
        RUN.assertRefused(pilot() + " --odds-ratio 2 --adjust-for " + columns, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --design cohort"})
    void aConfoundersUnitAndOriginChangeNothing(String design) throws IOException {
        String plan = pilot() + design + " --odds-ratio 2 --total 300 --check off --adjust-for ";
        assertThat(RUN.number("power", plan + "months")).isCloseTo(RUN.number("power", plan + "age"), within(1e-9));
    }

    @Test
    void incompleteRowsAreCountedAndCodesDoubted() throws IOException {
        String plan = pilot() + " --odds-ratio 2 --check off --adjust-for coded";
        assertThat(RUN.warnings(plan)).contains("--missing 999");
        assertThat(RUN.number("pilot-rows", plan + " --missing 999")).isEqualTo(190);
        assertThat(RUN.warnings(plan + " --missing 999")).contains("Left out for a missing value: 10 rows");
    }

    /** But for its extra cases, the file is exactly a cohort with baseline odds 1/4, and odds ratios 2 and 4. */
    @ParameterizedTest
    @CsvSource({"1,--baseline-risk 0.2", "5,--baseline-risk 0.2", "1,--overall-risk 0.425", "5,--overall-risk 0.425"})
    void aPilotThatFollowsTheModelIsThatModelHoweverItsCasesWereSampled(int times, String risk) throws IOException {
        Path file = Files.writeString(
                folder.resolve("exact.csv"),
                "case,exposure,z\n" + "1,0,0\n".repeat(6 * times) + "0,0,0\n".repeat(24) + "1,1,0\n".repeat(10 * times)
                        + "0,1,0\n".repeat(20) + "1,0,1\n".repeat(15 * times) + "0,0,1\n".repeat(15)
                        + "1,1,1\n".repeat(20 * times)
                        + "0,1,1\n".repeat(10));
        String cohort = " --design cohort " + risk + " --odds-ratio 3 --total 200 --sensitivity 0.9 --check off";
        assertThat(RUN.number("power", "adjusted --pilot " + file + " --adjust-for z" + cohort))
                .isCloseTo(
                        RUN.number("power", "adjusted --exposure 0.5 --confounder 0.5 --confounder-or 4" + cohort),
                        within(1e-9));
    }

    @Test
    void aCohortWithoutARiskIsWarnedAndToldWhatThePilotShowed() throws IOException {
        // The odds ratio of z is 4 at either exposure. 30 of 51 cases are exposed, and 30 of 69 controls.
        Path file = Files.writeString(
                folder.resolve("counted.csv"),
                "case,exposure,z,n\n1,0,0,6\n0,0,0,24\n1,1,0,10\n0,1,0,20\n1,0,1,15\n0,0,1,15\n1,1,1,20\n0,1,1,10\n");
        String plan =
                "adjusted --design cohort --odds-ratio 2 --check off --adjust-for z --count-column n --pilot " + file;
        assertThat(RUN.warnings(plan)).contains("42.5%", "--overall-risk");
        assertThat(RUN.warnings(plan + " --overall-risk 0.1")).doesNotContain("--overall-risk");
        assertThat(RUN.result(plan).statement())
                .contains("51 cases and 69 controls", "58.8% among cases and 43.5% among controls", "was 4 for z");
    }

    private String pilot() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("case,exposure,age,months,copy,site,outcome,group,parts,coded\n");
        for (int row = 0; row < 200; row++) {
            int age = 40 + random.nextInt(30);
            int exposed = random.nextInt(2);
            int ill = random.nextInt(100) < age - 20 ? 1 : 0;
            text.append(Stream.of(
                            ill,
                            exposed,
                            age,
                            12 * age + 24_000,
                            1 - exposed,
                            "Leeds",
                            ill + random.nextDouble(),
                            ill == 1 && row < 20 ? "rare" : "common",
                            age + 3 * ill + random.nextDouble(),
                            row % 20 == 0 ? 999 : age)
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return "adjusted --pilot " + Files.writeString(folder.resolve("pilot.csv"), text);
    }

    @Test
    void aBaselineRiskSaysWhoseItWasTakenToBe() {
        String command =
                "adjusted --pilot example:pilot.csv --exposure-column solvent --adjust-for smoking --odds-ratio 2"
                        + " --design cohort --baseline-risk 0.1 --check off";
        assertThat(RUN.result(command).statement()).contains("for someone with solvent no and smoking current");
        assertThat(RUN.warnings(command)).contains("smoking current", "--overall-risk");
    }
}
