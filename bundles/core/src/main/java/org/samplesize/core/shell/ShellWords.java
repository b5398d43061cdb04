package org.samplesize.core.shell;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the words of a shell line, and shields those that Gogo would misread. */
final class ShellWords {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*+'|\"[^\"]*+\"|\\S)++");
    private static final Pattern REDIRECTION = Pattern.compile("[0-9&]?[<>].*");

    /** To Gogo, 95% is an error, a backslash is an escape, p>0.05 writes a file, and = assigns. */
    private static final Pattern MISREAD = Pattern.compile("[%\\\\<>=]");

    private static final Pattern QUOTED_OR_BARE = Pattern.compile("'[^']*+'|\"[^\"]*+\"|[^'\";|]++");

    private ShellWords() {}

    /** The words with their quotes still on. */
    static List<String> split(String line) {
        return WORD.matcher(line).results().map(match -> match.group()).toList();
    }

    /** Quotes the awkward parts of each word. Pipes, variables and redirection after a space stay Gogo's. */
    static String protect(String line) {
        return split(line).stream()
                .map(word -> REDIRECTION.matcher(word).matches()
                        ? word
                        : QUOTED_OR_BARE
                                .matcher(word)
                                .replaceAll(part -> Matcher.quoteReplacement(quote(part.group()))))
                .collect(Collectors.joining(" "));
    }

    private static String quote(String part) {
        String text = part.startsWith("\"") ? part.substring(1, part.length() - 1) : part;
        boolean misread = MISREAD.matcher(text).find() && !text.contains("'") && !text.contains("$");
        return misread ? "'" + text + "'" : part;
    }
}
