package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpIT {
    @TempDir
    Path folder;

    @Test
    void eachMethodsHelpFitsOneScreenAndHasAnExample() throws Exception {
        List<String> methods = Program.methods(folder);
        List<String> helps = Program.inShell(
                folder, methods.stream().map(name -> "help " + name).toList());
        for (int i = 0; i < methods.size(); i++) {
            assertThat(helps.get(i).lines()).as(methods.get(i)).hasSizeLessThanOrEqualTo(45);
            assertThat(helps.get(i)).contains("    samplesize " + methods.get(i) + " --", "--all");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "survey, samplesize prevalence --",
        "vaccine, --effectiveness",
        "mcnemar, samplesize matched --",
        "icc, --icc",
        "log rank, samplesize survival --"
    })
    void aWordLeadsToACommand(String words, String command) throws Exception {
        assertThat(Program.run(folder, "help " + words).out()).contains(command);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--odds-ratio 2 --poor 0.1 | It is an option of hierarchical-profile",
                "--odds-ratio 2 --number-of-cases 9 | The nearest: --cases",
                "--odds-ratio 1.5,1.8,2.2 | repeat the option with each of 1.5, 1.8 and 2.2",
                "--odds-ratio 2 --ratio 1000 | use --controls"
            })
    void aRefusalSaysWhatWouldWork(String options, String advice) throws Exception {
        Program.Ended run = Program.run(folder, "unmatched --exposure 0.2 " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice).hasSizeLessThan(200);
    }
}
