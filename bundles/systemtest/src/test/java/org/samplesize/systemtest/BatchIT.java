package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchIT {
    private static final String EXAMPLE =
            "{\"method\": \"odds-ratio\", \"inputs\": {\"prior\": [3, 4, 4, 12], \"length\": 3}}";

    @TempDir
    Path folder;

    private static List<String> tokens(String json) throws IOException {
        List<String> tokens = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                tokens.add(parser.getText());
            }
        }
        return tokens;
    }

    @Test
    void eachAnswerComesAtOnceAndIsTheCommandLines() throws Exception {
        try (Program batch = new Program(folder, Program.java(folder, "batch"))) {
            batch.type("\uFEFF" + EXAMPLE + "\r\n\n");
            batch.await("\"status\":\"done\"}\n");
            Program.Ended end = batch.finish();
            assertThat(end.status()).isZero();
            assertThat(tokens(end.out()))
                    .isEqualTo(tokens(Program.run(folder, Program.EXAMPLE + " --format json")
                            .out()));
        }
    }

    @Test
    void everyMangledLineGetsOneAnswerAndNoneIsOurFault() throws Exception {
        String sound = "{\"name\":\"a\",\"method\":\"trend\","
                + "\"inputs\":{\"exposure\":[[0.3,0.2]],\"odds-ratio\":[1.5,2],\"check\":\"off\"}}";
        List<String> pieces = List.of(
                "",
                "[",
                "]",
                "{",
                "}",
                "\"",
                ",",
                ":",
                "null",
                "true",
                "-",
                "1e999",
                "\\u0000",
                "\\",
                "%",
                "[]",
                "{}",
                "\u00e9",
                "[".repeat(2000));
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(
                List.of("\"" + "x".repeat(6_000_000) + "\"", sound + sound, sound.replace("name", "method")));
        while (lines.size() < 2000) {
            int place = random.nextInt(sound.length());
            lines.add(sound.substring(0, place)
                    + pieces.get(random.nextInt(pieces.size()))
                    + sound.substring(Math.min(sound.length(), place + random.nextInt(4))));
        }
        List<String> answers = Program.run(
                        folder, Program.java(folder, "batch"), String.join("\n", lines) + "\n" + EXAMPLE)
                .out()
                .lines()
                .toList();
        assertThat(answers)
                .hasSize(lines.size() + 1)
                .noneMatch(answer -> answer.contains("\"status\":\"failed\""))
                .last()
                .asString()
                .contains("\"cases\":334");
        assertThat(answers.subList(0, 3)).allMatch(answer -> answer.endsWith("\"status\":\"refused\"}"));
    }

    @Test
    void aRequestMayNameItsFolderAndAskForAnOverviewAndAReport() throws Exception {
        Path study = Files.createDirectory(folder.resolve("study"));
        Files.copy(Program.CHECKOUT.resolve("workspace/data/genotype.csv"), study.resolve("sets.csv"));
        String request = """
                {"name": "a", "method": "matched-test", "inputs": {"data": "sets.csv"}, "folder": "study", "overview": true, \
                "output": "%s"}
                """;
        String lines = request.formatted("plan.md") + request.formatted("sets.csv") + request.formatted("plan.pdf");
        List<String> answers = Program.run(folder, Program.java(folder, "batch"), lines)
                .out()
                .lines()
                .toList();
        assertThat(answers.get(0))
                .startsWith("{\"name\":\"a\",\"overview\":{\"headline\":")
                .contains("\"scenarios\":[{");
        assertThat(study.resolve("plan.md")).content().contains("18.11");
        assertThat(answers.get(1)).contains("is an input of this run");
        assertThat(answers.get(2)).contains("does not tell the format");
    }

    @Test
    void methodsAndHelpSpeakJson() throws Exception {
        assertThat(tokens(Program.run(folder, "methods --format json").out()))
                .containsSequence("name", "matched", "title", "Matched sets");
        assertThat(tokens(Program.run(folder, "help matched --format json").out()))
                .containsSequence("name", "alpha", "label", "Significance level")
                .containsSequence("default", "0.05");
    }
}
