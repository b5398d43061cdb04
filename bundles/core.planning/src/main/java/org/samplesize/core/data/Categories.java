package org.samplesize.core.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;

/** The levels of a column. Yes and yes are one level, but the genotypes AA, Aa and aa are three. */
public final class Categories {
    /** What {@link #of} gives for a row whose value is missing. */
    public static final int NONE = -1;

    private static final int MOST_LISTED = 10;

    /** Pairs of like alleles: aa, a/a, aabb, a1a1, wt/wt. */
    private static final Pattern PAIRS =
            Pattern.compile("(?:(?:(\\p{L}\\d?)[/|_ -]?\\1|(\\w{2,4})[/|]\\2)[ ,;/]?){1,6}");

    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Lu}?\\P{Lu}*+|\\P{Ll}++");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)");

    private static final Pattern SLIPS = Pattern.compile("[\\s_.]|(?<=\\p{L})-(?=\\p{L})");
    private static final String APART = "different levels. If they are one, spell them alike in the file.";

    private final DataColumn column;
    private final List<Category> all = new ArrayList<>();
    private final List<Note> remarks = new ArrayList<>();
    private final int[] byRow;

    /** The rows that share one label, letter for letter. */
    private static final class Spelling {
        private final String label;
        private final int firstRow;
        private long rows;
        private int category;

        Spelling(String label, int firstRow) {
            this.label = label;
            this.firstRow = firstRow;
        }
    }

    /**
     * Finds the levels among some rows of a column.
     *
     * @param rows counted from 0; their values may be missing
     * @param named levels that the user listed. Two of these that differ only in capitals stay apart
     */
    public Categories(DataColumn column, int[] rows, List<String> named) {
        this.column = column;
        Map<String, Spelling> spellings = new LinkedHashMap<>();
        Spelling[] met = new Spelling[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            if (!column.isMissing(row)) {
                met[i] = spellings.computeIfAbsent(column.label(row), label -> new Spelling(label, row));
                met[i].rows++;
            }
        }
        Map<String, List<Spelling>> groups = spellings.values().stream()
                .collect(Collectors.groupingBy(
                        spelling -> fold(spelling.label), LinkedHashMap::new, Collectors.toList()));
        boolean alone = groups.size() == 1;
        groups.forEach((key, alike) -> settle(key, alike, alone, named));
        warnOfNearSpellings();
        noteLabels();
        byRow = Arrays.stream(met)
                .mapToInt(spelling -> spelling == null ? NONE : spelling.category)
                .toArray();
    }

    /** The levels, in the order in which they first occur. The list cannot be changed. */
    public List<Category> all() {
        return Collections.unmodifiableList(all);
    }

    /** The place in {@link #all} of the level of the i-th row read, or {@link #NONE} if its value is missing. */
    public int of(int i) {
        return byRow[i];
    }

    /**
     * The level that the user means by this text, or empty if there is none. Capitals matter only where they tell levels
     * apart, and 1.0 finds 1. A text that names no level may be the {@linkplain DataColumn#code code} of one.
     */
    public Optional<Category> find(String typed) {
        Stream<Category> byName = Stream.of(typed, fold(typed))
                .flatMap(key ->
                        all.stream().filter(level -> level.key().equals(key) && (key.equals(typed) || !isApart(key))));
        Stream<Category> byCode = all.stream()
                .filter(level ->
                        column.code(level.firstRow()).map(Categories::fold).equals(Optional.of(fold(typed))));
        return Stream.concat(byName, byCode).findFirst();
    }

    /**
     * The number that orders each level, if the levels are labels with numeric {@linkplain DataColumn#code codes}. The map is
     * empty for any other column.
     */
    public Map<Category, Double> codes() {
        Map<Category, Double> codes = new HashMap<>();
        for (Category level : all) {
            if (column.code(level.firstRow()).filter(Categories::isNumber).isEmpty()) {
                return Map.of();
            }
            codes.put(level, column.number(level.firstRow()));
        }
        return codes;
    }

    /** Whether the levels are a file's labels for its codes. */
    boolean areLabels() {
        return !all.isEmpty() && column.code(all.get(0).firstRow()).isPresent();
    }

    private void noteLabels() {
        if (!areLabels()) {
            return;
        }
        Map<Category, Double> codes = codes();
        List<String> listed = all.stream()
                .sorted(Comparator.comparing((Category level) -> codes.getOrDefault(level, 0.0))
                        .thenComparing(Category::key))
                .limit(MOST_LISTED)
                .map(level -> column.code(level.firstRow()).orElseThrow() + " = " + level.name())
                .toList();
        remarks.add(new Note(
                "The values of the column " + column.name() + " all have labels, so they were taken as categories"
                        + (codes.isEmpty() ? ": " : ", in the order of their codes: ") + String.join(", ", listed)
                        + (all.size() > MOST_LISTED
                                ? " and " + Prose.whole((long) all.size() - MOST_LISTED) + " more."
                                : "."),
                /* warning= */ false));
    }

    /** Notes and warnings on the spellings that were merged or kept apart, for the method to add to its result. */
    public List<Note> remarks() {
        return List.copyOf(remarks);
    }

    /** Whether a label is a plain decimal number, with an optional sign and no exponent. */
    public static boolean isNumber(String label) {
        return NUMBER.matcher(label).matches();
    }

    private boolean isApart(String key) {
        return all.stream().filter(level -> fold(level.name()).equals(key)).count() > 1;
    }

    /**
     * Decides whether spellings that differ only in capitals are one level or several, and adds them.
     *
     * @param alone whether the column has no other spellings than these
     */
    private void settle(String key, List<Spelling> alike, boolean alone, List<String> named) {
        if (alike.size() == 1) {
            add(key, alike);
            return;
        }
        List<String> labels =
                alike.stream().map(spelling -> spelling.label).sorted().toList();
        String these = "In column " + column.name() + ", " + Prose.all(labels) + " were taken as ";
        boolean word = Answers.isYes(key)
                || Answers.isNo(key)
                || (key.length() > 2 && !isPairs(key) && labels.stream().allMatch(Categories::isPlainWords));
        // Aa is a heterozygote: a pair of like letters that is no pair when capitals count.
        boolean genotypes = isPairs(key) && labels.stream().anyMatch(label -> !isPairs(label));
        // Two labels that differ only in capitals have different codes, so they stay apart, as they do if the user
        // listed both.
        boolean listed =
                named.containsAll(labels) || column.code(alike.get(0).firstRow).isPresent();
        if (listed || genotypes || (alone && !word)) {
            alike.forEach(spelling -> add(spelling.label, List.of(spelling)));
            if (!listed) {
                boolean sure = genotypes
                        && alone
                        && labels.stream()
                                .noneMatch(label -> labels.contains(swapped(label))
                                        && !swapped(label).equals(label));
                remarks.add(new Note(these + APART, /* warning= */ !sure));
            }
        } else {
            add(key, alike);
            remarks.add(new Note(
                    these + "one level."
                            + (word ? "" : " If the capitals tell them apart, give them different names in the file."),
                    /* warning= */ !word));
        }
    }

    /**
     * Warns of levels that differ only in spaces or punctuation, since "ex-smoker" beside "ex smoker" is more likely a slip
     * than a level.
     */
    private void warnOfNearSpellings() {
        all.stream()
                .filter(level -> level.key().chars().noneMatch(Character::isDigit))
                .collect(Collectors.groupingBy(
                        level -> SLIPS.matcher(level.key()).replaceAll(""), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike -> Prose.all(
                        alike.stream().map(level -> "'" + level.name() + "'").toList()))
                .forEach(names -> remarks.add(new Note(
                        "In column " + column.name() + ", " + names + " were taken as " + APART, /* warning= */ true)));
    }

    private void add(String key, List<Spelling> spellings) {
        spellings.forEach(spelling -> spelling.category = all.size());
        String name = spellings.stream()
                .map(spelling -> spelling.label)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        all.add(new Category(
                name,
                key,
                spellings.get(0).firstRow,
                spellings.stream().mapToLong(spelling -> spelling.rows).sum()));
    }

    /** Reverses a pair of alleles. Aa and aA are one genotype, unless their order tells which parent gave which. */
    private static String swapped(String pair) {
        return new StringBuilder(pair).reverse().toString();
    }

    private static boolean isPairs(String label) {
        return PAIRS.matcher(label).matches();
    }

    private static boolean isPlainWords(String label) {
        return Arrays.stream(label.split("\\P{L}+", -1)).allMatch(PLAIN_WORD.asMatchPredicate());
    }

    /**
     * The key by which labels are matched, in a file or in an option: a number without trailing zeros, or else the text in
     * lower case.
     */
    private static String fold(String label) {
        return isNumber(label)
                ? new BigDecimal(label).stripTrailingZeros().toPlainString()
                : label.toLowerCase(Locale.ROOT);
    }
}
