package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneShotIT {
    @TempDir
    Path folder;

    @Test
    void answersOnStandardOutputAndLeavesNoTemporaryFile() throws Exception {
        Program.Ended run = Program.run(folder, Program.EXAMPLE);
        assertThat(run.out()).startsWith("334 cases and 334 controls");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "odds-ratio --prior 3,4,4 --length 3 | 2 | --prior",
                "odds-ratio --prior 1,1,1,1 --length 3 | 3 | --scale"
            })
    void refusalsHaveTheirExitStatus(String arguments, int status, String message) throws Exception {
        Program.Ended run = Program.run(folder, arguments);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void tellsItsVersion() throws Exception {
        assertThat(Program.run(folder, "--version").out()).matches("Sample Size Workbench \\d+\\.\\d+\\.\\d+\\R");
    }
}
