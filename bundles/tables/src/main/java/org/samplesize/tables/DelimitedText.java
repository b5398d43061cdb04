package org.samplesize.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/** A text file whose cells are separated by commas, semicolons, tabs, bars or single spaces. */
final class DelimitedText {
    /**
     * The separators to try. In a tie the earlier wins, and the comma is last because it is the likeliest to stand inside a
     * cell.
     */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARED = Pattern.compile("\"?sep=([\t;|,])\"?[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACE_AT_QUOTE = Pattern.compile("(?m)(^|[\t;|,]) ++\"|\" ++($|[\t;|,])");
    /**
     * How a file written by R starts: a quoted header, and then a quoted row number with a bare number somewhere after it.
     */
    private static final Pattern BY_R = Pattern.compile("\"[^\r\n]*+\r?\n\"\\d++\"[^\r\n]*?[\t;|, ]-?\\d");

    /** The line that the R package puts above a data frame's header, so that messages number the rows as the frame does. */
    private static final String DATA_FRAME = "# data frame\n";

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
        boolean hasBareTimes =
                separator == ' ' && LooseSplitter.DATE_AND_TIME.matcher(head).find();
        Optional<DataTable> strict =
                hasBareTimes ? Optional.empty() : readStrictly(separator, table(separator, limits));
        if (strict.isPresent()) {
            return strict.get();
        }
        TableBuilder table = table(separator, limits);
        for (LooseSplitter lines = new LooseSplitter(text.whole(), separator); lines.hasNext(); ) {
            add(lines.next(), table);
        }
        return table.build();
    }

    private void add(FileRow line, TableBuilder table) {
        if (!head.startsWith(DATA_FRAME)) {
            table.add(line);
        } else if (line.number() > 1) {
            table.add(new FileRow(line.number() - 2, line.cells(), line.merged()));
        }
    }

    private TableBuilder table(char separator, Limits limits) {
        TableBuilder table = new TableBuilder(name, fileKind(separator), limits);
        table.quotedAsByR(BY_R.matcher(head).lookingAt());
        text.remark().ifPresent(remark -> table.note(name + remark));
        return table;
    }

    /** Reads the text as standard CSV, or gives nothing if its quotation marks are not standard. */
    private Optional<DataTable> readStrictly(char separator, TableBuilder table) throws IOException {
        long row = 0;
        boolean ended = false;
        try (CsvReader<CsvRecord> records = parser(separator).ofCsvRecord(new EndMarked(text.open()))) {
            // Each record is added only when the next arrives, so that the last, which holds the end mark, is never
            // added.
            CsvRecord previous = null;
            for (CsvRecord record : records) {
                if (previous != null) {
                    add(FileRow.of(row, previous.getFields()), table);
                }
                if (record.getFields().stream().anyMatch(LooseSplitter::isBetweenDittoMarks)) {
                    return Optional.empty();
                }
                previous = record;
                row = record.getStartingLineNumber();
                ended = record.getField(0).equals(EndMarked.MARK);
            }
        } catch (CsvParseException | BadValueException e) {
            // A row may have seemed too long only because of its quotation marks. If that was not the reason, the loose
            // reading refuses it again.
            return Optional.empty();
        }
        return ended ? Optional.of(table.build()) : Optional.empty();
    }

    private FileKind fileKind(char separator) {
        if (separator == ';') {
            return FileKind.SEMICOLONS;
        }
        return separator == ',' && !head.contains("\n\"") ? FileKind.BARE_COMMAS : FileKind.OTHER_TEXT;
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
        return isSpaced(best, most) ? ' ' : best;
    }

    /**
     * The most consecutive rows that a separator splits. A character that only occurs inside titles and cells leaves the
     * header whole, which breaks its run.
     */
    private static int longestRun(List<FileRow> lines) {
        int longest = 0;
        int run = 0;
        for (FileRow line : lines) {
            boolean cutsQuotes = line.cells().size() > 1 && CellText.isUnreadable(line.cell(0));
            run = line.cells().size() == 1 || cutsQuotes ? 0 : run + (line.filled() > 1 ? 1 : 0);
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /**
     * Whether single spaces separate the cells, as in R's write.table, and do so better than the rival separator. An empty
     * cell leaves two spaces together.
     */
    private boolean isSpaced(char rival, long rivalRun) {
        List<FileRow> lines = sample(' ');
        if (lines.size() < 2 || (rivalRun > 0 && sample(rival).get(0).cells().size() > 1)) {
            return false;
        }
        FileRow header = lines.get(0);
        int width = lines.get(1).cells().size();
        return header.cells().size() > 1
                && header.cells().stream().skip(1).noneMatch(String::isEmpty)
                && (width == header.cells().size() || width == header.cells().size() + 1)
                && lines.stream().skip(1).allMatch(line -> line.cells().size() == width);
    }

    /** Whether the text is R's, with single spaces between its cells. */
    boolean hasSingleSpaces() {
        return separator() == ' ';
    }

    /** The first rows, split loosely so that one odd cell does not hide the separator. */
    private List<FileRow> sample(char separator) {
        List<FileRow> lines = new ArrayList<>();
        LooseSplitter splitter = new LooseSplitter(head.replaceAll("\r\n?", "\n"), separator);
        while (lines.size() < SAMPLE && splitter.hasNext()) {
            FileRow line = splitter.next();
            if (line.filled() > 0 && !line.looksLikeComment() && (splitter.hasNext() || !text.isLongerThanHead())) {
                lines.add(line);
            }
        }
        return lines;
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
     * Adds a marked last line to the text. The parser lets an unclosed quote swallow the rest of a file without an error,
     * and the missing mark then reveals it.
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
