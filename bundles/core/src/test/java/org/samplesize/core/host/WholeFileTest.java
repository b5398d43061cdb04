package org.samplesize.core.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void replacingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("report.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        WholeFile.write(link, "new".getBytes(StandardCharsets.UTF_8));
        assertThat(file).hasContent("new");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    /** An interrupt closes the channel in mid-write. */
    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("report.txt"), "old");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> WholeFile.write(file, new byte[100])).hasMessageContaining("is as it was");
        } finally {
            Thread.interrupted();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void anInputIsNeverReplacedUnderAnyName() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "a,b");
        for (Path alias : List.of(
                folder.resolve("./data.csv"),
                Files.createSymbolicLink(folder.resolve("soft"), data),
                Files.createLink(folder.resolve("hard"), data))) {
            assertThatThrownBy(() -> WholeFile.check(alias, List.of(data))).hasMessageContaining("is an input");
        }
        assertThatThrownBy(() -> WholeFile.check(folder.resolve("no/x.csv"), List.of()))
                .hasMessageContaining("no folder");
    }
}
