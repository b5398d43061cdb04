package org.samplesize.core.data;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words in which data files say yes and no. */
public final class Answers {
    private static final Set<String> YES = Set.of(
            "1",
            "yes",
            "y",
            "true",
            "t",
            "exposed",
            "checked",
            "ticked",
            "present",
            "positive",
            "pos",
            "ever",
            "ja",
            "oui",
            "s\u00ed");

    private static final Set<String> NO = Set.of(
            "0",
            "no",
            "n",
            "false",
            "f",
            "unexposed",
            "not exposed",
            "nonexposed",
            "non-exposed",
            "unchecked",
            "not checked",
            "unticked",
            "absent",
            "negative",
            "neg",
            "never",
            "none",
            "nein",
            "non");

    /** Matches labels that deny the exposure, such as "No, never", "never smoked", "non-smoker" and "0 - none". */
    private static final Pattern DENIAL =
            Pattern.compile("(0\\W+)?(no|not|never|non|none)\\b.*|non(smok|drink|user|carrier).*");

    private Answers() {}

    static boolean isYes(String label) {
        return YES.contains(label.toLowerCase(Locale.ROOT));
    }

    /** Whether a label is one of the usual ways to say no, such as 0, no, false or unexposed. Capitals do not matter. */
    public static boolean isNo(String label) {
        return NO.contains(label.toLowerCase(Locale.ROOT));
    }

    /**
     * Whether this level is the one without the exposure: a word for no, or a denial such as "never smoked".
     *
     * @param levels all the labels of its column, which decide a doubtful one: F means false only beside T
     */
    public static boolean isUnexposed(String label, Collection<String> levels) {
        String word = label.toLowerCase(Locale.ROOT);
        Set<String> others =
                levels.stream().map(level -> level.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        if (word.equals("f") || word.equals("-")) {
            // Beside anything else, F is female and a dash is a gap.
            return others.contains(word.equals("f") ? "t" : "+");
        }
        return isNo(word)
                || (DENIAL.matcher(word).matches() && !UnknownCodes.isWordForUnknown(word))
                || (word.startsWith("un") && others.contains(word.substring(2)));
    }
}
