package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text that a CSV parser refuses. Inside quotation marks it takes R's \" as well as "", and a quotation mark that
 * does not close at the end of a cell spoils that cell alone.
 */
final class LooseSplitter {
    private static final String STRAY = CellText.unreadable(
            "the cell has a stray quotation mark. Close or remove it; inside a quoted cell, write it twice.");

    /** R writes a time without quotation marks, though it holds a space. */
    static final Pattern DATE_AND_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d");

    private static final String CELL_ENDS = "\t;|,\r\n";

    private final String text;
    private final char separator;
    private int at;
    private int lineNumber = 1;

    /** Splits text whose lines end in a line feed alone. */
    LooseSplitter(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    boolean hasNext() {
        return at < text.length();
    }

    FileRow next() {
        int number = lineNumber;
        int start = at;
        List<String> cells = new ArrayList<>();
        do {
            cells.add(cell());
        } while (at < text.length() && text.charAt(at++) == separator);
        for (int i = start; i < at; i++) {
            lineNumber += text.charAt(i) == '\n' ? 1 : 0;
        }
        return FileRow.of(number, cells);
    }

    /**
     * Where the quoted cell that opens here ends, past its closing mark. Empty if a mark inside it is stray.
     *
     * @param closes whether a cell may end at a place
     */
    static OptionalInt endOfQuoted(String text, int opening, IntPredicate closes) {
        OptionalInt beforeBackslash = OptionalInt.empty();
        for (int i = opening + 1; i < text.length(); i++) {
            if (text.startsWith("\\\"", i)) {
                // This may be an escaped quote, or a path that ends in a backslash. The second reading holds if the
                // first finds no end.
                beforeBackslash =
                        beforeBackslash.isEmpty() && closes.test(i + 2) ? OptionalInt.of(i + 2) : beforeBackslash;
                i++;
            } else if (text.startsWith("\"\"", i)) {
                i++;
            } else if (text.charAt(i) == '"') {
                return closes.test(i + 1) ? OptionalInt.of(i + 1) : beforeBackslash;
            }
        }
        return beforeBackslash;
    }

    /**
     * Whether what seems one quoted cell is really the rows between two ditto marks, that is, lone quotation marks for "the
     * same as above".
     */
    static boolean isBetweenDittoMarks(String content) {
        return content.indexOf('\n') >= 0
                && !content.isBlank()
                && CELL_ENDS.indexOf(content.charAt(0)) >= 0
                && CELL_ENDS.indexOf(content.charAt(content.length() - 1)) >= 0
                && content.chars().anyMatch(sign -> "\t;|,".indexOf(sign) >= 0);
    }

    static String unquoted(String cell) {
        return cell.substring(1, cell.length() - 1).replaceAll("[\\\\\"]\"", "\"");
    }

    private String cell() {
        int start = pastPadding(at);
        boolean quoted = text.startsWith("\"", start);
        OptionalInt end =
                quoted ? endOfQuoted(text, start, place -> endsCell(pastPadding(place))) : OptionalInt.empty();
        if (end.isPresent() && isBetweenDittoMarks(text.substring(start + 1, end.getAsInt() - 1))) {
            end = OptionalInt.empty();
        }
        at = end.orElse(pastDateAndTime(start));
        while (!endsCell(at)) {
            at++;
        }
        if (end.isPresent()) {
            return unquoted(text.substring(start, end.getAsInt()));
        }
        return quoted ? STRAY : text.substring(start, at);
    }

    private int pastDateAndTime(int start) {
        if (separator != ' ' || !text.startsWith("\"")) {
            return start;
        }
        Matcher time = DATE_AND_TIME.matcher(text).region(start, text.length());
        return time.lookingAt() ? time.end() : start;
    }

    private int pastPadding(int from) {
        int place = from;
        while (separator != ' ' && text.startsWith(" ", place)) {
            place++;
        }
        return place;
    }

    private boolean endsCell(int place) {
        return place == text.length() || text.charAt(place) == separator || text.charAt(place) == '\n';
    }
}
