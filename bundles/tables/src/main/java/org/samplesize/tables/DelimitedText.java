package org.samplesize.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/** A text file whose cells are separated by commas, semicolons, tabs, bars or single spaces. */
final class DelimitedText {
    /** In a tie the earlier wins: a comma is the likeliest to stand inside a cell. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARED = Pattern.compile("\"?sep=([\t;|,])\"?[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACE_AT_QUOTE = Pattern.compile("(?m)(^|[\t;|,]) ++\"|\" ++($|[\t;|,])");
    private static final int SAMPLE = 200;

    private final String name;
    private final EncodedText text;
    private final String head;
    private final boolean spaceAtQuotes;

    DelimitedText(String name, EncodedText text) {
        this.name = name;
        this.text = text;
        this.head = text.head();
        this.spaceAtQuotes = SPACE_AT_QUOTE.matcher(head).find();
    }

    DataTable read(Limits limits) throws IOException {
        char separator = separator();
        TableBuilder table = new TableBuilder(name, origin(separator), limits);
        text.remark().ifPresent(remark -> table.note(name + remark));
        long row = 0;
        boolean ended = false;
        try (CsvReader<CsvRecord> records = parser(separator).ofCsvRecord(new EndMarked(text.open()))) {
            // One record behind, so that the last, which holds the end mark, is never added.
            CsvRecord previous = null;
            for (CsvRecord record : records) {
                if (previous != null) {
                    table.add(Line.of(row, previous.getFields()));
                }
                previous = record;
                row = record.getStartingLineNumber();
                ended = record.getField(0).equals(EndMarked.MARK);
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadValueException refusal) {
                throw refusal;
            }
            throw new BadValueException(
                    name + ", row " + (row + 1) + " cannot be split into cells: it has a stray quotation"
                            + " mark or is far too long. Inside a quoted cell, write a quotation mark twice.");
        }
        if (!ended) {
            throw new BadValueException(
                    name + ", row " + row + " opens a quotation mark that is never closed. Close or remove it.");
        }
        return table.build();
    }

    private Origin origin(char separator) {
        if (separator == ';') {
            return Origin.SEMICOLONS;
        }
        return separator == ',' && !head.contains("\n\"") ? Origin.BARE_COMMAS : Origin.OTHER_TEXT;
    }

    /** The separator that Excel's first line declares, or else the one that splits the most rows in succession. */
    private char separator() {
        Matcher declared = DECLARED.matcher(head);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            long split = longestRun(sample(separator));
            if (split > most) {
                best = separator;
                most = split;
            }
        }
        return most == 0 && isSpaced() ? ' ' : best;
    }

    /** A mark that only stands inside titles and cells leaves the header whole, which breaks its run. */
    private static int longestRun(List<Line> lines) {
        int longest = 0;
        int run = 0;
        for (Line line : lines) {
            run = line.cells().size() == 1 ? 0 : run + (line.filled() > 1 ? 1 : 0);
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /** As R's write.table leaves it. Columns lined up with runs of spaces are not taken: their cells would slip. */
    private boolean isSpaced() {
        List<Line> lines = sample(' ');
        return lines.size() > 1
                && lines.stream().allMatch(line -> line.filled() == line.cells().size())
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> line.filled() > 1
                                && line.filled() == lines.get(1).filled());
    }

    private List<Line> sample(char separator) {
        List<Line> lines = new ArrayList<>();
        try {
            Iterator<CsvRecord> records = parser(separator).ofCsvRecord(head).iterator();
            while (lines.size() < SAMPLE && records.hasNext()) {
                Line line = Line.of(0, records.next().getFields());
                if (line.filled() > 0 && !line.looksLikeComment()) {
                    lines.add(line);
                }
            }
            return lines;
        } catch (CsvParseException notThisSeparator) {
            return lines;
        }
    }

    private CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(spaceAtQuotes && separator != ' ');
    }

    /**
     * Adds a last line to the text. The parser lets an unclosed quote swallow the rest of a file in silence; it then
     * swallows this line too, which shows.
     */
    private static final class EndMarked extends Reader {
        static final String MARK = "\uFFFF";

        private final Reader text;
        private final Reader end = new StringReader("\n" + MARK);

        EndMarked(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = text.read(buffer, offset, length);
            return count >= 0 ? count : end.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
