package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pins a grid's paragraph for each planning method. In the file, a line that starts with $ is a command, and the lines below it
 * are its paragraph. Rewrite the paragraphs with -Ddocs.write, and read them.
 */
class GridParagraphsIT {
    private static final Path PINNED =
            Program.CHECKOUT.resolve("bundles/systemtest/src/test/resources/grid-paragraphs.txt");
    private static final Pattern PARAGRAPH = Pattern.compile("For the protocol\n((?:  .*\n)+)");

    @Test
    void theParagraphsStand(@TempDir Path folder) throws Exception {
        List<String> commands = Files.readAllLines(PINNED).stream()
                .filter(line -> line.startsWith("$ "))
                .map(line -> line.substring(2))
                .toList();
        List<String> answers = Program.inShell(folder, commands);
        StringBuilder found = new StringBuilder();
        for (int i = 0; i < commands.size(); i++) {
            Matcher paragraph = PARAGRAPH.matcher(answers.get(i));
            assertThat(paragraph.find()).as(commands.get(i)).isTrue();
            found.append("$ " + commands.get(i) + "\n" + paragraph.group(1));
        }
        if (Boolean.getBoolean("docs.write")) {
            Files.writeString(PINNED, found);
        }
        assertThat(PINNED).usingCharset(StandardCharsets.UTF_8).hasContent(found.toString());
    }
}
