package org.samplesize.workbench.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.samplesize.workbench.form.SomeMethods.tryOut;
import static org.samplesize.workbench.form.SomeMethods.type;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.core.run.MethodCatalog;

class DraftsTest {
    private static final MethodCatalog CATALOG = new SomeMethods();

    private final OpenStudy study = new OpenStudy(CATALOG);
    private final Form form = tryOut(study, "odds-ratio");

    @TempDir
    Path folder;

    @Test
    void theDraftOfAnOpenWindowIsNotOffered() {
        type(form, "length", "2");
        Drafts open = new Drafts(folder, CATALOG);
        open.keep(study);
        assertThat(open.abandoned()).isEmpty();
        assertThat(new Drafts(folder, CATALOG).abandoned()).isEmpty();
        open.discard();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDraftReturnsToItsFileUnlessThatHasChanged(boolean changed) throws IOException {
        Path file = folder.resolve("s.toml");
        study.saveAs(file);
        type(form, "length", "2; 4");
        Drafts drafts = new Drafts(folder, CATALOG);
        drafts.keep(study);
        Files.move(
                folder.toFile()
                        .listFiles((parent, name) -> name.endsWith(".draft"))[0]
                        .toPath(),
                folder.resolve("gone.draft"));
        Files.writeString(file, changed ? "# A colleague's note\n" : "", StandardOpenOption.APPEND);

        Drafts.Recovery recovery = drafts.recover(drafts.abandoned().get(0));
        Form recovered = recovery.study().forms().get(0);
        assertThat(recovered.calculation()).isEqualTo(form.calculation());
        assertThat(recovery.study().wording(recovered).examples()).endsWith("prior table 3, 4, 4, 12.");
        assertThat(recovery.study().file().isPresent()).isEqualTo(!changed);
        assertThat(recovery.notice().contains("s.toml has changed")).isEqualTo(changed);
        assertThat(recovery.study().hasUnsavedWork()).isTrue();
        drafts.discard();
    }

    @Test
    void aDraftOfTheReleasedWindowOpensWhole() throws IOException {
        try (InputStream released = DraftsTest.class.getResourceAsStream("released.draft")) {
            Files.copy(released, folder.resolve("1-1.draft"));
        }
        Drafts drafts = new Drafts(folder, CATALOG);
        assertThat(drafts.recover(drafts.abandoned().get(0)).study().forms())
                .map(each -> each.calculation().commandLine())
                .containsExactly("samplesize odds-ratio --prior 6,4,4,12 --length 2.2:3.8:0.4 --dropout half");
        drafts.discard();
    }
}
