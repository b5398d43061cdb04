package org.samplesize.core.reporting;

/** Breaks text into lines that fit a terminal. */
public final class Wrapping {
    public static final int WIDTH = 80;

    private Wrapping() {}

    /** Each line ends in a newline. The first starts with {@code first} and the others with {@code rest}. */
    public static String wrap(String text, String first, String rest) {
        StringBuilder wrapped = new StringBuilder();
        String indent = first;
        for (String paragraph : text.split("\n", -1)) {
            StringBuilder line = new StringBuilder();
            for (String word : paragraph.split(" ", -1)) {
                if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
                    wrapped.append(indent).append(line).append('\n');
                    line.setLength(0);
                    indent = rest;
                }
                line.append(line.isEmpty() ? "" : " ").append(word);
            }
            wrapped.append((indent + line).stripTrailing()).append('\n');
            indent = rest;
        }
        return wrapped.toString();
    }

    /** A term and its explanation in two columns. A term too wide for its column gets a line of its own. */
    public static String entry(String term, int column, String explanation) {
        String indent = " ".repeat(column);
        return term.length() + 2 > column
                ? term + "\n" + wrap(explanation, indent, indent)
                : wrap(explanation, term + " ".repeat(column - term.length()), indent);
    }
}
