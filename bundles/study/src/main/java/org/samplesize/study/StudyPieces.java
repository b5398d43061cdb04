package org.samplesize.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;

/**
 * Cuts a long study between its calculations, to parse a piece at a time. The TOML parser needs over a hundred bytes of
 * memory for each byte that it reads.
 */
final class StudyPieces {
    private static final int PIECE = 100_000;
    private static final Pattern CALCULATION = Pattern.compile("(?md)^[ \\t]*+\\[\\[ *+calculation *+]]");

    private StudyPieces() {}

    /** One or more pieces, which together are the text. */
    static List<String> of(String text) {
        List<String> pieces = new ArrayList<>();
        Matcher cut = CALCULATION.matcher(text);
        int from = 0;
        int searchFrom = PIECE;
        while (searchFrom < text.length() && cut.find(searchFrom)) {
            String piece = text.substring(from, cut.start());
            if (!endsInsideAString(piece)) {
                pieces.add(piece);
                from = cut.start();
            }
            searchFrom = cut.start() + Math.max(PIECE, cut.start() - from);
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    private static boolean endsInsideAString(String piece) {
        return (piece.contains("\"\"\"") || piece.contains("'''"))
                && Toml.parse(piece).hasErrors();
    }
}
