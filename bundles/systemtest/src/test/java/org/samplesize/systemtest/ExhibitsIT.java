package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables that a study file chooses. The sizes are those of R's power.prop.test, rounded up. */
class ExhibitsIT {
    private static final String STUDY = """
            format = 1

            [[calculation]]
            method = "unmatched"
            note = "Our own words."
            exposure = [0.2, 0.4]
            odds-ratio = [2, 3]
            check = "off"

            [[calculation.report-table]]
            title = "Table 7. Cases"
            rows = ["exposure"]
            columns = ["odds-ratio"]
            values = ["cases"]
            published = ["172 70", "? 60"]

            [[calculation.report-table.reason]]
            where = { exposure = "20%" }
            text = "A misprint."
            """;

    @TempDir
    Path folder;

    private Program.Ended run(String study, String format) throws Exception {
        Files.writeString(folder.resolve("s.toml"), study);
        return Program.run(folder, "run s.toml --format " + format);
    }

    @Test
    void eachPublishedFigureAgreesHasItsReasonIsLostOrIsFlagged() throws Exception {
        Program.Ended run = run(STUDY, "markdown");
        assertThat(run.out().replace('\u00A0', ' '))
                .contains(
                        "Our own words.",
                        "Table 7. Cases",
                        "| 20% | ours | 172 | 64 |",
                        "| published | 172 | (a) 70 |",
                        "| published | lost | (\\!) 60 |",
                        "(a) A misprint.");
        assertThat(run.err()).contains("1 agree with ours, 1 differ for a stated reason, and 1 differ without one");
    }

    @Test
    void aToleranceIsAShareOfThePublishedFigure() throws Exception {
        // Ours is 64, which is 8.6% below the published 70, or 7.9% once that figure's rounding is allowed for.
        String study = STUDY.replace("? 60", "- -");
        assertThat(run(study.replace("published", "tolerance = \"8%\"\npublished"), "text")
                        .err())
                .contains("2 agree");
        assertThat(run(study.replace("published", "tolerance = \"7%\"\npublished"), "text")
                        .err())
                .contains("1 agree");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"? 60\" | \"60\" | 2 rows of 2 figures",
                "columns = [\"odds-ratio\"] | | several scenarios fall in one cell",
                "rows = [\"exposure\"] | rows = [\"exposur\"] | no option exposur",
                "title = | titel = | Did you mean title?",
                "odds-ratio = [2, 3] | odds-ratio = [2, 3, 4]\\ntogether = [\"exposure\", \"odds-ratio\"] | the same number"
            })
    void aChoiceThatDoesNotFitIsRefusedWithItsLine(String from, String to, String message) throws Exception {
        Program.Ended run = run(STUDY.replace(from, to == null ? "" : to.replace("\\n", "\n")), "text");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line ", message);
    }

    @Test
    void inputsVaryTogetherAListsPartsCrossAndARefusedCombinationIsLeftOut() throws Exception {
        String study = """
                format = 1

                [[calculation]]
                method = "matched"
                exposure = [0.3, 0.1]
                odds-ratio = "2|3, 2|4"
                ratio = [1, 2]
                power = [0.8, 0.9]
                together = ["ratio", "power"]
                check = "off"

                [[calculation]]
                method = "matched"
                exposure = [[0.3], [0.3, 0.1]]
                odds-ratio = [[2], [2, 3]]
                skip-inapplicable = true
                """;
        assertThat(run(study, "text").out()).contains("8 scenarios", "left out");
        Program.Ended table = run(study, "csv");
        assertThat(table.out().lines())
                .as("a heading, 8 scenarios and the two that apply")
                .hasSize(11);
        assertThat(table.err()).contains("left out");
    }
}
