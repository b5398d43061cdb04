package org.samplesize.core.reporting;

import java.util.regex.Pattern;

/** Keeps a user's text from being read as markup or as a formula, in reports and on the clipboard alike. */
public final class Escapes {
    /** A spreadsheet would run text that starts like this as a formula. A negative number alone is harmless. */
    private static final Pattern FORMULA = Pattern.compile("^(?!-[\\d.]+\\z)(\\s*[=+@-]|[\\t\\r])");

    /**
     * Where a formula would start in a spreadsheet that splits at semicolons or tabs. Such a spreadsheet heeds no quote that
     * follows a comma, so quoting the cell is not enough.
     */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*[=@]|\"*[+-])");

    private Escapes() {}

    /** The text as it may stand in an HTML element, or in an attribute between double quotes. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The text with an apostrophe wherever a spreadsheet would see the start of a formula. */
    public static String spreadsheetCell(String text) {
        String guarded = INNER_FORMULA.matcher(text).replaceAll("'");
        return FORMULA.matcher(text).find() ? "'" + guarded : guarded;
    }
}
