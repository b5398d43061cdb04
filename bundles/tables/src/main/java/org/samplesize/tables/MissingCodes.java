package org.samplesize.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The user's codes for a missing value in one column.
 *
 * @param general those given for every column
 * @param own those given as COLUMN=CODE
 */
record MissingCodes(Set<String> general, Set<String> own) {
    static MissingCodes of(List<String> typed, String column, List<String> allColumns) {
        Set<String> general = new HashSet<>();
        Set<String> own = new HashSet<>();
        for (String code : typed) {
            String[] parts = code.split("=", 2);

            if (parts.length == 1 || !isColumn(parts[0], allColumns)) {
                general.add(key(code));
            } else if (isColumn(parts[0], List.of(column))) {
                own.add(key(parts[1]));
            }
        }
        return new MissingCodes(general, own);
    }

    /** The codes that look like COLUMN=CODE but name no column. */
    static List<String> namingNoColumn(List<String> typed, List<String> allColumns) {
        return typed.stream()
                .filter(code -> code.matches("\\p{L}[^=]*=.+"))
                .filter(code -> !isColumn(code.split("=", 2)[0], allColumns))
                .toList();
    }

    MissingCodes keepingGeneral(Predicate<String> kept) {
        return new MissingCodes(general.stream().filter(kept).collect(Collectors.toSet()), own);
    }

    boolean isEmpty() {
        return general.isEmpty() && own.isEmpty();
    }

    /** Whether the label is one of the codes. A number must be in its shortest spelling. */
    boolean contains(String label) {
        String key = label.toLowerCase(Locale.ROOT);
        return general.contains(key) || own.contains(key);
    }

    private static boolean isColumn(String name, List<String> columns) {
        return columns.stream().map(CellText::key).anyMatch(CellText.key(name)::equals);
    }

    private static String key(String code) {
        return Numerals.of(Stream.empty(), FileKind.OTHER_TEXT)
                .label(CellText.clean(code))
                .toLowerCase(Locale.ROOT);
    }
}
