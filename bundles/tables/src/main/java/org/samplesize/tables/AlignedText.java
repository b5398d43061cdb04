package org.samplesize.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Prose;

/**
 * A text file whose columns are lined up with spaces or tabs. Where every row has a word for each column, the words are the
 * cells. Otherwise each word belongs to the column under which it stands, and a file in which that fails too is refused.
 */
final class AlignedText {
    private static final Pattern RULER = Pattern.compile("[-=+_\\s]*+|\\s*+(# |```).*");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|]");

    private final String name;
    private final EncodedText text;
    private final int headerIndex;

    /** The number of words in a row of data: as many as the header has, or one more for the row's name. */
    private final int width;

    /** A word, without its quotation marks, and the places in its line from which and up to which it stands. */
    private record Word(String text, int from, int to) {}

    private AlignedText(String name, EncodedText text, int headerIndex, int width) {
        this.name = name;
        this.text = text;
        this.headerIndex = headerIndex;
        this.width = width;
    }

    /** The text as aligned columns, or nothing if it has a separator such as a comma, or has no columns. */
    static Optional<AlignedText> of(String name, EncodedText text) {
        List<String> lines = text.head().lines().limit(Header.SAMPLE).toList();
        List<Integer> filled = IntStream.range(0, lines.size())
                .filter(i -> !RULER.matcher(lines.get(i)).matches())
                .boxed()
                .toList();
        List<List<Word>> words = filled.stream().map(i -> words(lines.get(i))).toList();
        int width = commonest(words.stream().skip(1).map(List::size).toList());
        int header = header(words, width);
        if (width < 2 || header >= words.size() - 1) {
            return Optional.empty();
        }
        List<String> table = filled.stream().skip(header).map(lines::get).toList();
        List<List<Word>> rows = words.subList(header + 1, words.size());
        boolean regular = rows.stream().allMatch(row -> row.size() == width);
        boolean hasTabs = table.stream().anyMatch(line -> line.contains("\t"));
        boolean hasSeparator =
                SEPARATOR.matcher(table.get(0).replaceAll("\"[^\"]*+\"", "")).find();
        int names = words.get(header).size();
        boolean tabsAlign = regular && names <= width && !isTabSeparated(table);
        if (hasSeparator || (hasTabs && !tabsAlign) || isSeparated(lines, width)) {
            return Optional.empty();
        }
        // R separates cells by single spaces. A quoted header marks its files even when every row has a word for each
        // column, since its row names can make up for a column that is wholly empty.
        boolean singleSpaces = new DelimitedText(name, text).hasSingleSpaces()
                && (!regular || table.get(0).startsWith("\""));
        return singleSpaces ? Optional.empty() : Optional.of(new AlignedText(name, text, filled.get(header), width));
    }

    DataTable read(Limits limits) {
        List<String> lines = text.whole().lines().toList();
        int end = lines.size();
        while (end > headerIndex + 2 && isFootnote(lines.get(end - 1))) {
            end--;
        }
        Function<String, List<String>> cells = splitter(lines.subList(headerIndex, end));
        TableBuilder table = new TableBuilder(name, FileKind.OTHER_TEXT, limits);
        text.remark().ifPresent(remark -> table.note(name + remark));
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!RULER.matcher(line).matches()) {
                table.add(FileRow.of(i + 1L, i >= headerIndex && i < end ? cells.apply(line) : List.of(line)));
            } else if (line.contains("# ")) {
                table.add(FileRow.of(i + 1L, List.of(line)));
            }
        }
        return table.build();
    }

    private Function<String, List<String>> splitter(List<String> table) {
        OptionalInt odd = IntStream.range(1, table.size())
                .filter(i -> !RULER.matcher(table.get(i)).matches()
                        && words(table.get(i)).size() != width)
                .findFirst();
        int names = words(table.get(0)).size();

        Function<String, List<String>> byWords =
                line -> words(line).stream().map(Word::text).toList();
        if (odd.isEmpty() && names == width) {
            return byWords;
        }
        // One word more than the header has may be the row's name, or the second word of a value.
        boolean mayHaveRowNames = odd.isEmpty() && names == width - 1;
        Optional<int[]> starts = columnStarts(table).filter(found -> fillsMostRows(found, table));
        if (starts.isPresent() && !(mayHaveRowNames && starts.get().length < names)) {
            return line -> byPlace(line, starts.get());
        } else if (mayHaveRowNames) {
            return byWords;
        }
        throw new BadValueException(name + ", row " + (headerIndex + odd.orElse(1) + 1) + " has "
                + Prose.count(words(table.get(odd.orElse(1))).size(), "word") + " for " + Prose.count(names, "column")
                + ", and spaces do not show which belongs where. Write NA for a missing value, and put quotation marks"
                + " around a value with a space in it.");
    }

    /** Where each column starts, if blank strips run between the headings and down through every row. */
    private static Optional<int[]> columnStarts(List<String> table) {
        BitSet used = new BitSet();
        boolean padded = false;
        for (String line : table) {
            if (!RULER.matcher(line).matches()) {
                words(line).forEach(word -> used.set(word.from(), word.to()));
                padded |= line.stripTrailing().contains("  ");
            }
        }
        List<Word> headings = words(table.get(0));
        List<Integer> starts = new ArrayList<>(List.of(0));
        int rowNamesEnd = used.nextClearBit(used.nextSetBit(0));
        if (rowNamesEnd < headings.get(0).from()) {
            starts.add(rowNamesEnd);
        }
        for (int i = 1; i < headings.size(); i++) {
            OptionalInt strip =
                    widestStrip(used, headings.get(i - 1).to(), headings.get(i).from());
            boolean oneName = headings.get(i).from() - headings.get(i - 1).to() == 1;
            if (strip.isEmpty() && !oneName) {
                return Optional.empty();
            }
            strip.ifPresent(starts::add);
        }
        boolean linedUp = padded && starts.size() > 1 && table.stream().noneMatch(line -> line.contains("\t"));
        return linedUp ? Optional.of(starts.stream().mapToInt(start -> start).toArray()) : Optional.empty();
    }

    /**
     * Whether these columns leave no empty cell in at least half the rows that have a word for each. If they do leave gaps,
     * the headings are out of line with their columns.
     */
    private static boolean fillsMostRows(int[] starts, List<String> table) {
        List<String> full = table.stream()
                .skip(1)
                .filter(line -> words(line).size() >= starts.length)
                .toList();
        return 2
                        * full.stream()
                                .filter(line -> byPlace(line, starts).contains(""))
                                .count()
                <= full.size();
    }

    private static OptionalInt widestStrip(BitSet used, int from, int to) {
        OptionalInt widest = OptionalInt.empty();
        int most = 0;
        for (int start = used.nextClearBit(from); start < to; start = used.nextClearBit(used.nextSetBit(start))) {
            if (used.nextSetBit(start) - start > most) {
                most = used.nextSetBit(start) - start;
                widest = OptionalInt.of(start);
            }
        }
        return widest;
    }

    private static List<String> byPlace(String line, int[] starts) {
        String[] cells = new String[starts.length];
        Arrays.fill(cells, "");
        int column = 0;
        for (Word word : words(line)) {
            while (column + 1 < starts.length && word.from() >= starts[column + 1]) {
                column++;
            }
            cells[column] += " " + word.text();
        }
        return List.of(cells);
    }

    /**
     * Whether the line is prose below the table: it has the wrong number of words for a row, no padding, and no number in
     * its first two words.
     */
    private boolean isFootnote(String line) {
        List<Word> words = words(line);
        return RULER.matcher(line).matches()
                || (words.size() != width
                        && !line.strip().contains("  ")
                        && words.stream().limit(2).noneMatch(word -> Numerals.looksNumeric(word.text())));
    }

    /**
     * The index of the header: the first line without a number that could head the rows below it. If the next line alone
     * could too, the first is a title that has as many words by chance.
     */
    private static int header(List<List<Word>> lines, int width) {
        IntPredicate fits = i -> i < lines.size()
                && Math.abs(lines.get(i).size() - width) <= 1
                && lines.get(i).stream().noneMatch(word -> Numerals.looksNumeric(word.text()));
        int first = IntStream.range(0, Math.min(lines.size(), 20))
                .filter(fits)
                .findFirst()
                .orElse(0);
        boolean isTitle = fits.test(first + 1)
                && IntStream.range(first + 2, lines.size()).noneMatch(fits)
                && first + 2 < lines.size();
        return isTitle ? first + 1 : first;
    }

    /** Whether single tabs split the header, and every row into as many cells or one more. */
    private static boolean isTabSeparated(List<String> table) {
        List<Integer> counts =
                table.stream().map(line -> line.split("\t", -1).length).toList();
        boolean even = counts.stream().skip(1).allMatch(counts.get(1)::equals) && counts.get(0) > 1;
        return even && (counts.get(1).equals(counts.get(0)) || counts.get(1) == counts.get(0) + 1);
    }

    /** Whether commas, semicolons or bars split most lines, and into at least as many cells as spaces do. */
    private static boolean isSeparated(List<String> lines, int width) {
        return 2
                        * lines.stream()
                                .filter(line -> SEPARATOR.split(line, -1).length >= width)
                                .count()
                > lines.size();
    }

    private static int commonest(List<Integer> counts) {
        return counts.stream()
                .distinct()
                .max(Comparator.comparingInt((Integer count) -> Collections.frequency(counts, count))
                        .thenComparing(count -> count))
                .orElse(0);
    }

    private static List<Word> words(String line) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            int from = at;
            OptionalInt quoted = line.charAt(at) == '"'
                    ? LooseSplitter.endOfQuoted(
                            line, at, place -> place == line.length() || isSpace(line.charAt(place)))
                    : OptionalInt.empty();
            at = quoted.orElse(at);
            while (at < line.length() && !isSpace(line.charAt(at))) {
                at++;
            }
            if (at > from) {
                String word = line.substring(from, at);
                words.add(new Word(quoted.isPresent() ? LooseSplitter.unquoted(word) : word, from, at));
            }
            at++;
        }
        return words;
    }

    private static boolean isSpace(int c) {
        return c <= ' ' || c == '\u00A0';
    }
}
