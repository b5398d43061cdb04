package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** docs/options.md is each method's help, which comes from its declaration. Rewrite it with -Ddocs.write. */
class OptionReferenceIT {
    /** An option's first line, with its name as the group, and the indented lines that explain it. */
    private static final Pattern ENTRY = Pattern.compile("^  (--[a-z0-9-]+) .*\n(?:      .*\n)+", Pattern.MULTILINE);

    @Test
    void theReferenceMatchesTheDeclarations(@TempDir Path folder) throws Exception {
        List<String> methods = Program.methods(folder);
        StringBuilder page = new StringBuilder("""
                # Option reference

                Generated from the methods' declarations; `samplesize help METHOD --all` shows the same. An option that reads
                alike in several methods is explained once, below, and those methods only name it. The options that every method
                takes are in [command-line.md](command-line.md) and [studies.md](studies.md).
                """);
        List<String> helps = Program.helps(folder, methods).stream()
                .map(help -> help.replaceFirst("(?s)\nOptions of every method\n.*?(?=\nSources\n|$)", ""))
                .toList();
        Map<String, String> shared = shared(helps);
        page.append("\n## Shared options\n\n```text\n" + String.join("", shared.values()) + "```\n");
        for (int i = 0; i < methods.size(); i++) {
            page.append("\n## " + methods.get(i) + "\n\n```text\n"
                    + withoutShared(helps.get(i), shared).strip() + "\n```\n");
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

    /** For each option, the entry that most methods have, if several have it. */
    private static Map<String, String> shared(List<String> helps) {
        Map<String, Long> uses = helps.stream()
                .flatMap(help -> ENTRY.matcher(help).results())
                .collect(Collectors.groupingBy(entry -> entry.group(), LinkedHashMap::new, Collectors.counting()));
        Map<String, String> shared = new TreeMap<>();
        uses.forEach((entry, count) -> {
            if (count > 1) {
                shared.merge(
                        entry.strip().split(" ", 2)[0], entry, (held, other) -> count > uses.get(held) ? other : held);
            }
        });
        return shared;
    }

    private static String withoutShared(String help, Map<String, String> shared) {
        String named = ENTRY.matcher(help)
                .replaceAll(entry -> Matcher.quoteReplacement(
                        entry.group().equals(shared.get(entry.group(1)))
                                ? "  Shared: " + entry.group(1) + "\n"
                                : entry.group()));
        return named.replaceAll(
                "(  Shared: \\S+)\n  Shared:( \\S+)(?:\n  Shared:( \\S+))?(?:\n  Shared:( \\S+))?", "$1$2$3$4");
    }
}
