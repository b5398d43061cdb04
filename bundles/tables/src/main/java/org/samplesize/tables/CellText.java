package org.samplesize.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell means, whatever file it came from. */
public final class CellText {
    /** The texts that mean a missing value. They do not include "none" or "-", which are levels of many exposures. */
    private static final Set<String> MISSING = Set.of("", ".", "na", "n/a", "n.a.", "<na>", "nan", "null", "\\n");

    /** A spreadsheet's errors, which its CSV files keep: #DIV/0!, #NAME?, #N/A, and LibreOffice's Err:502. */
    private static final Pattern ERROR =
            Pattern.compile("#(\\p{Lu}[\\p{Lu}/0_]*+[!?]|(?i:n/a|null!)|NV|GETTING_DATA)|Err:5\\d\\d");

    /** Unicode noncharacters, put before a cell's text to mark it as unreadable or as a date. */
    private static final char UNREADABLE = '\uFDD0';

    private static final char DATE = '\uFDD1';

    private static final Pattern GAPS = Pattern.compile("[\\s\\h_.-]+");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF01-\uFF5E]+");
    private static final int LONGEST_QUOTE = 40;

    private CellText() {}

    /** The cell without the spaces and invisible marks around it, and with one spelling for each letter and digit. */
    public static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (to > from && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        // ="007" is how exports stop Excel from retyping a cell.
        if (to - from >= 3 && cell.startsWith("=\"", from) && cell.charAt(to - 1) == '"') {
            from += 2;
            to--;
        }
        String text = cell.substring(from, to);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return plain(text);
            }
        }
        return text;
    }

    static boolean isMissing(String cell) {
        return (cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT)))
                || isLetterCode(cell)
                || isError(cell);
    }

    /** Whether the cell is one of Stata's missing values .a to .z, or of SAS's .A to .Z and ._. */
    private static boolean isLetterCode(String cell) {
        return cell.length() == 2
                && cell.charAt(0) == '.'
                && (Character.isLetter(cell.charAt(1)) || cell.charAt(1) == '_');
    }

    static boolean isError(String cell) {
        return (cell.startsWith("#") || cell.startsWith("Err:"))
                && ERROR.matcher(cell).matches();
    }

    /**
     * A cell that could not be read. It causes an error only if its column is used, and the reason then follows its place
     * in the message.
     */
    public static String unreadable(String reason) {
        return UNREADABLE + reason;
    }

    static boolean isUnreadable(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == UNREADABLE;
    }

    /** A stored number as a cell, without a fraction if it is whole. NaN is a missing value. */
    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    static String date(String text) {
        return DATE + text;
    }

    static boolean isDate(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == DATE;
    }

    /** The cell without the mark of a date or of an unreadable cell. */
    static String unmarked(String cell) {
        return cell.length() > 1 && (isDate(cell) || isUnreadable(cell)) ? cell.substring(1) : cell;
    }

    /** A column's name in a form that is the same for "Case status", "case_status" and R's "Case.status". */
    static String key(String name) {
        return GAPS.matcher(clean(name).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** The cell cut short and put on one line, for a message. */
    static String brief(String cell) {
        String text = unmarked(cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell);
        return text.replaceAll("\\p{Cc}+", " ");
    }

    static String quote(String cell) {
        return "'" + brief(cell) + "'";
    }

    /** The first few of a list that may be long. */
    static String some(List<String> items, int most) {
        List<String> shown = items.stream().limit(most).map(CellText::brief).toList();
        return String.join(", ", shown) + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /**
     * The text with accents composed, and full-width letters and digits made ordinary. NFKC is not applied to all of it,
     * since that would also turn 10 with a raised 2 into 102.
     */
    private static String plain(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
        return FULL_WIDTH
                .matcher(composed)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
