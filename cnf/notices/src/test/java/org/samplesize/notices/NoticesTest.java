package org.samplesize.notices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
    @TempDir
    Path folder;

    /** Each entry holds its own name. */
    private Path jar(String path, String... entries) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(("The text of " + entry).repeat(50).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private String notices(Path... libraries) throws IOException {
        jar("program/ours.jar", "org/samplesize/Ours.class", "x/Embedded.class");
        return new Notices(folder.resolve("repo"), folder).of(folder.resolve("program"), List.of(libraries));
    }

    @Test
    void anEmbeddedLibraryIsListedAndAnUnusedOneIsNot() throws IOException {
        assertThat(notices(
                        jar("repo/g/used/1/used.jar", "x/Embedded.class", "META-INF/LICENSE"),
                        jar("repo/g/idle/1/idle.jar", "y/Idle.class")))
                .contains("g:used:1", "The text of META-INF/LICENSE")
                .doesNotContain("idle");
    }

    @Test
    void aLibraryWithoutATextOrAnOwnerFailsTheBuild() {
        assertThatThrownBy(() -> notices(jar("repo/g/bare/1/bare.jar", "x/Embedded.class", "META-INF/NOTICE")))
                .hasMessageContaining("g:bare:1 has no licence");
        assertThatThrownBy(this::notices).hasMessageContaining("x/Embedded.class");
    }

    @Test
    void artworkIsListedWithItsLicence() throws IOException {
        Files.writeString(folder.resolve("icons.artwork.txt"), "Some Icons 1.0\n\nUse them freely.\n");
        assertThat(notices(jar("repo/g/used/1/used.jar", "x/Embedded.class", "META-INF/LICENSE")))
                .contains("g:used:1\nSome Icons 1.0\n", "Use them freely.");
    }
}
