package org.samplesize.report.document;

/**
 * What stands with a table or a figure.
 *
 * @param kind "Table" or "Figure"; empty in the appendix, where nothing is numbered
 */
public record Caption(String kind, int number, String text) {
    /** A caption without a number. */
    public static Caption plain(String text) {
        return new Caption("", 0, text);
    }

    public String whole() {
        return kind.isEmpty() ? text : kind + " " + number + ". " + text;
    }
}
