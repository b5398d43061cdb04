package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesIT {
    @TempDir
    Path folder;

    @Test
    void aSavedCalculationRunsFromAnotherFolderWithItsDataFile() throws Exception {
        Files.createDirectories(folder.resolve("studies"));
        Files.copy(Program.CHECKOUT.resolve("workspace/data/apoptosis.csv"), folder.resolve("sets.csv"));
        assertThat(Program.run(folder, "matched-test --data sets.csv --save studies/s.toml --name Rats")
                        .status())
                .isZero();
        assertThat(Program.run(folder, Program.EXAMPLE + " --criterion alc --criterion woc --save studies/s.toml")
                        .status())
                .isZero();
        assertThat(folder.resolve("studies/s.toml"))
                .content()
                .contains("data = \"../sets.csv\"", "criterion = [\"alc\", \"woc\"]");

        Program.Ended run = Program.run(folder.resolve("studies"), "run s.toml --format csv");
        assertThat(run.out().lines())
                .hasSize(4)
                .anyMatch(row -> row.startsWith("Rats,") && row.contains(",43.82826"))
                .anyMatch(row -> row.contains(",unattainable,"));
        assertThat(run.status()).isZero();
        assertThat(Program.run(folder, "run studies/s.toml --output sets.csv").err())
                .contains("is an input of this run");
        assertThat(folder.resolve("sets.csv"))
                .hasSameBinaryContentAs(Program.CHECKOUT.resolve("workspace/data/apoptosis.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "r.html,<svg",
        "r.md,# Sample size report",
        "r.svg,<svg",
        "r.png,PNG",
        "r.json,\"cases\"",
        "r.txt,334 cases"
    })
    void theEndingChoosesTheFormat(String file, String mark) throws Exception {
        assertThat(Program.run(folder, Program.EXAMPLE + " --output " + file).status())
                .isZero();
        assertThat(folder.resolve(file)).content(StandardCharsets.ISO_8859_1).contains(mark);
    }

    @Test
    void everyExampleStudyGivesTheSameBytesInGermanAndTurkish() throws Exception {
        String lines;
        try (Stream<Path> studies = Files.list(Program.CHECKOUT.resolve("workspace/studies"))) {
            lines = studies.sorted()
                    .map(study -> "run '" + study + "' --format MARKDOWN\n")
                    .collect(Collectors.joining());
        }
        Program.Ended plain = Program.run(folder, Program.java(folder, ""), lines);
        assertThat(plain.status()).as(plain.err()).isZero();
        for (String language : List.of("de", "tr")) {
            List<String> command = Program.java(folder, "");
            command.add(1, "-Duser.language=" + language);
            assertThat(Program.run(folder, command, lines)).isEqualTo(plain);
        }
    }
}
