package org.samplesize.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The window's notes on a calculation, such as which values are still an example's. They are comments directly below the
 * line [[calculation]], so that they change no result and every release can read the file.
 */
final class WindowMarks {
    private static final String PREFIX = "# window: ";
    private static final Pattern HEADER_AND_MARKS =
            Pattern.compile("(?md)^([ \\t]*\\[\\[.*\\n)(?:" + PREFIX + ".*\\n)*+");

    private WindowMarks() {}

    /** The marks of one calculation, from the lines of its whole study. */
    static List<String> read(List<String> lines, SavedCalculation entry) {
        return lines.subList(entry.line(), lines.size()).stream()
                .takeWhile(line -> line.startsWith(PREFIX))
                .map(line -> line.substring(PREFIX.length()).strip())
                .toList();
    }

    /** One calculation's text, with these marks in place of those that it had. */
    static String replace(String table, List<String> marks) {
        String lines = marks.stream().map(mark -> PREFIX + mark + "\n").collect(Collectors.joining());
        return HEADER_AND_MARKS.matcher(table).replaceFirst("$1" + Matcher.quoteReplacement(lines));
    }
}
