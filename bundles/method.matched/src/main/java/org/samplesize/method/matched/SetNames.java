package org.samplesize.method.matched;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.DataColumn;

/**
 * Reads the names of sets. They are text, so 1.1 and 1.10 are two sets. But 7, 07 and 7.0 are one set, unless two such
 * spellings each have a case.
 */
final class SetNames {
    private static final Pattern PADDED = Pattern.compile("0*(\\d+?)(?:[.,]0+)?");

    private SetNames() {}

    /** Maps a name as typed to the name of its set, so that 7 and 07 can be one. */
    static UnaryOperator<String> reader(DataColumn names, int rows, IntPredicate isCase) {
        Map<String, String> caseNames = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            if (!names.isMissing(row) && isCase.test(row)) {
                String typed = names.label(row);
                if (!caseNames.computeIfAbsent(unpadded(typed), plain -> typed).equals(typed)) {
                    return UnaryOperator.identity();
                }
            }
        }
        return SetNames::unpadded;
    }

    private static String unpadded(String name) {
        if (!name.startsWith("0") && !name.endsWith("0")) {
            return name;
        }
        Matcher whole = PADDED.matcher(name);
        return whole.matches() ? whole.group(1) : name;
    }
}
