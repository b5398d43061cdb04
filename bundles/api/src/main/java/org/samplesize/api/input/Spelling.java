package org.samplesize.api.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /**
     * The candidate that a word was probably meant to be. That is the nearest one within 1 to 3 edits, by the word's
     * length, or else the only one that starts with a word of 3 or more letters.
     *
     * @param candidates in lower case
     */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        int mostEdits = Math.min(3, Math.max(1, typed.length() / 3));
        Optional<String> near = candidates.stream()
                .filter(candidate -> Math.abs(candidate.length() - typed.length()) <= mostEdits)
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
                .filter(candidate -> distance(typed, candidate) <= mostEdits);
        List<String> begun = candidates.stream()
                .filter(candidate -> typed.length() >= 3 && candidate.startsWith(typed))
                .toList();
        return near.or(() -> begun.size() == 1 ? Optional.of(begun.get(0)) : Optional.empty());
    }

    /** Edit distance, with a swap of neighbours as one edit. Written here because the API has no dependencies. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
