package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** docs/options.md is each method's help, which comes from its declaration. Rewrite it with -Ddocs.write. */
class OptionReferenceIT {
    @Test
    void theReferenceMatchesTheDeclarations(@TempDir Path folder) throws Exception {
        List<String> methods = Program.methods(folder);
        StringBuilder page = new StringBuilder("""
                # Option reference

                Generated from the methods' declarations; `samplesize help METHOD` shows the same. The options that every method
                takes are in [command-line.md](command-line.md) and [studies.md](studies.md).
                """);
        List<String> helps = Program.helps(folder, methods);
        for (int i = 0; i < methods.size(); i++) {
            String help = helps.get(i).replaceFirst("(?s)\nOptions of every method\n.*?(?=\nSources\n|$)", "");
            page.append("\n## " + methods.get(i) + "\n\n```text\n" + help.strip() + "\n```\n");
        }
        Path reference = Program.CHECKOUT.resolve("docs/options.md");
        if (Boolean.getBoolean("docs.write")) {
            Files.writeString(reference, page);
        }
        assertThat(reference)
                .as("out of date: run mvn verify -Ddocs.write")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(page.toString());
    }
}
