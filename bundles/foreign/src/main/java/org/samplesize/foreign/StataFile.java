package org.samplesize.foreign;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.samplesize.tables.CellText;
import org.samplesize.tables.DataSet;
import org.samplesize.tables.Variable;

/**
 * A Stata file of format 113 to 119, as Stata's {@code help dta} describes it. Its parts come in one order in every format:
 * the header, the columns, the rows, the long texts (strL) and the value labels.
 */
final class StataFile implements DataSet {
    /** The types of columns as the tagged formats number them. A number up to {@link #WIDEST_TEXT} is a text of that width. */
    private static final int BYTE = 65_530;

    private static final int INT = 65_529;
    private static final int LONG = 65_528;
    private static final int FLOAT = 65_527;
    private static final int DOUBLE = 65_526;
    private static final int LONG_TEXT = 32_768;
    private static final int WIDEST_TEXT = 2045;

    /** The formats without tags number the types from byte to double upwards from this. */
    private static final int UNTAGGED_BYTE = 251;

    private final Bytes in;
    private final StataLayout layout;

    /** From format 118 a text should be UTF-8, but Stata saves untranslated texts of older files as they are. */
    private final Encoding encoding = Encoding.unnamed();

    private final int[] types;
    private final long rows;
    private final Bytes data;
    private final List<Variable> variables = new ArrayList<>();

    /** For each long text, its {@link #cellNumber} in the upper 32 bits and the offset of its length in the lower. Sorted. */
    private final long[] longTexts;

    /** The bytes that give the column in a reference to a long text, or 0 until the first reference is met. */
    private int referredColumnWidth;

    StataFile(byte[] bytes) throws IOException {
        in = new Bytes(bytes);
        layout = readRelease();
        open("K");
        long columns = in.unsigned(layout.columnNumberWidth());
        close("K");
        open("N");
        rows = in.unsigned(layout.rowNumberWidth());
        close("N");
        Bytes.require(
                rows >= 0 && rows <= bytes.length && columns <= bytes.length / layout.descriptionWidth(),
                "the rows and columns fit in the file");
        skipRestOfHeader();
        types = readTypes((int) columns);
        List<String> names = readTexts("varnames", layout.nameWidth());
        section("sortlist", (columns + 1) * layout.columnNumberWidth());
        List<String> formats = readTexts("formats", layout.formatWidth());
        List<String> labelNames = readTexts("value_label_names", layout.nameWidth());
        section("variable_labels", columns * layout.descriptionWidth());
        skipCharacteristics();
        data = section(
                "data",
                Math.multiplyExact(
                        rows, Arrays.stream(types).mapToLong(StataFile::width).sum()));
        longTexts = indexLongTexts();
        Map<String, Map<String, String>> labels = readValueLabels();
        close("stata_dta");
        for (int i = 0; i < types.length; i++) {
            boolean isNumber = types[i] >= DOUBLE;
            variables.add(new Variable(
                    CellText.clean(names.get(i)),
                    isNumber ? labels.getOrDefault(labelNames.get(i), Map.of()) : Map.of(),
                    isNumber ? DateFormats.ofStata(formats.get(i)) : Optional.empty()));
        }
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public boolean guessedEncoding() {
        return encoding.wasGuessed();
    }

    @Override
    public void copy(Consumer<List<String>> sink) throws IOException {
        Bytes cells = data.from(0);
        for (long row = 0; row < rows; row++) {
            List<String> line = new ArrayList<>(types.length);
            for (int type : types) {
                line.add(type == LONG_TEXT ? longText(cells, row + 1) : cell(cells, type));
            }
            sink.accept(line);
        }
    }

    /** The top of each type's range is set aside for the missing values . and .a to .z. */
    private String cell(Bytes cells, int type) throws IOException {
        return switch (type) {
            case BYTE -> below(101, cells.int8());
            case INT -> below(32_741, cells.int16());
            case LONG -> below(2_147_483_621, cells.int32());
            case FLOAT -> below(0x1p127, shortest(cells.float32()));
            case DOUBLE -> below(0x1p1023, cells.float64());

            default -> encoding.decode(cells.array(type));
        };
    }

    private static String below(double firstMissing, double value) {
        return value < firstMissing ? CellText.number(value) : "";
    }

    /** A float's fraction as it was typed: 0.1, where widening would give 0.10000000149. */
    private static double shortest(float value) {
        return value == Math.rint(value) ? value : Double.parseDouble(Float.toString(value));
    }

    /** The text that the next cell refers to, by the column and the row that first had it. */
    private String longText(Bytes cells, long row) throws IOException {
        Bytes reference = cells.part(Long.BYTES);
        if (reference.from(0).int64() == 0) {
            return "";
        }
        if (referredColumnWidth == 0) {
            // ReadStat writes format 119 with the column's width of format 118, which is 2. The first reference in a
            // file is always to its own row, so that tells which width this file has.
            int stated = layout.referredColumnWidth();
            referredColumnWidth =
                    reference.from(stated).unsigned(Long.BYTES - stated) == row || layout.release() < 119 ? stated : 2;
        }
        long cell = cellNumber(
                reference.unsigned(referredColumnWidth), reference.unsigned(Long.BYTES - referredColumnWidth));
        // The key has an offset of 0, which no entry has. So the search never finds it, and its insertion point is
        // this cell's entry, if there is one.
        int place = -Arrays.binarySearch(longTexts, cell << Integer.SIZE) - 1;
        Bytes.require(place < longTexts.length && longTexts[place] >> Integer.SIZE == cell, "each long text is stored");
        Bytes text = in.from((int) longTexts[place]);
        return encoding.decode(text.array(text.int32()));
    }

    /** A cell's place among all cells, row by row, from its column and row counted from 1. */
    private long cellNumber(long column, long row) throws IOException {
        Bytes.require(
                column >= 1 && column <= types.length && row >= 1 && row <= rows, "a long text belongs to a cell");
        return (row - 1) * types.length + column - 1;
    }

    private StataLayout readRelease() throws IOException {
        if (!in.accept("<stata_dta><header><release>")) {
            int release = in.int8();
            in.setOrder(in.int8() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            in.skip(2);
            return new StataLayout(release);
        }
        int release = Integer.parseInt(in.raw(3));
        Bytes.require(release >= 117 && release <= 119, "a tagged file has format 117 to 119");
        in.expect("</release><byteorder>");
        if (!in.accept("MSF")) {
            in.expect("LSF");
            in.setOrder(ByteOrder.LITTLE_ENDIAN);
        }
        in.expect("</byteorder>");
        return new StataLayout(release);
    }

    /** Passes over the file's title and date, and the map of its parts, which a reader that goes in order does not need. */
    private void skipRestOfHeader() throws IOException {
        if (!layout.isTagged()) {
            in.skip(81 + 18);
            return;
        }
        in.expect("<label>");
        in.skip(in.unsigned(layout.isUnicode() ? 2 : 1));
        in.expect("</label><timestamp>");
        in.skip(in.unsigned(1));
        in.expect("</timestamp></header>");
        section("map", 14L * Long.BYTES);
    }

    private int[] readTypes(int columns) throws IOException {
        int width = layout.isTagged() ? 2 : 1;
        Bytes section = section("variable_types", (long) columns * width);
        int[] read = new int[columns];
        for (int i = 0; i < columns; i++) {
            int type = (int) section.unsigned(width);
            read[i] = layout.isTagged() || type < UNTAGGED_BYTE ? type : BYTE - (type - UNTAGGED_BYTE);
            Bytes.require(width(read[i]) > 0, "each column has a known type");
        }
        return read;
    }

    /** The bytes in a cell of this type, or 0 if there is no such type. */
    private static int width(int type) {
        return switch (type) {
            case BYTE -> 1;
            case INT -> 2;
            case LONG, FLOAT -> 4;
            case DOUBLE, LONG_TEXT -> 8;
            default -> type <= WIDEST_TEXT ? type : 0;
        };
    }

    /** Reads a section that has a text for each column. */
    private List<String> readTexts(String tag, int width) throws IOException {
        Bytes section = section(tag, (long) types.length * width);
        List<String> texts = new ArrayList<>();
        while (section.remaining() > 0) {
            texts.add(encoding.decode(section.array(width)));
        }
        return texts;
    }

    private void skipCharacteristics() throws IOException {
        open("characteristics");
        if (layout.isTagged()) {
            while (in.accept("<ch>")) {
                in.skip(in.int32());
                in.expect("</ch>");
            }
        } else {
            while (in.int8() != 0) {
                in.skip(in.int32());
            }
            Bytes.require(in.int32() == 0, "the characteristics end in five zeros");
        }
        close("characteristics");
    }

    private long[] indexLongTexts() throws IOException {
        LongStream.Builder index = LongStream.builder();
        open("strls");
        while (layout.isTagged() && in.accept("GSO")) {
            long column = in.unsigned(4);
            long cell = cellNumber(column, in.unsigned(layout.rowNumberWidth()));
            // One byte says whether the text is binary.
            in.skip(1);
            index.add(cell << Integer.SIZE | in.position());
            in.skip(in.int32());
        }
        close("strls");
        return index.build().sorted().toArray();
    }

    /** The sets of labels by name. */
    private Map<String, Map<String, String>> readValueLabels() throws IOException {
        Map<String, Map<String, String>> sets = new HashMap<>();
        open("value_labels");
        while (layout.isTagged() ? in.accept("<lbl>") : in.remaining() > 0) {
            int length = in.int32();
            String name = encoding.decode(in.array(layout.nameWidth()));
            in.skip(3);
            sets.put(name, readLabelSet(in.part(length)));
            close("lbl");
        }
        close("value_labels");
        return sets;
    }

    private Map<String, String> readLabelSet(Bytes table) throws IOException {
        long count = table.int32();
        int textLength = table.int32();
        Bytes offsets = table.part(count * Integer.BYTES);
        Bytes values = table.part(count * Integer.BYTES);
        String texts = table.raw(textLength);
        // Labels that start at one offset share one string, so that a damaged list of offsets cannot fill the memory.
        Map<Integer, String> byOffset = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        while (offsets.remaining() > 0) {
            int start = offsets.int32();
            Bytes.require(start == 0 || texts.charAt(start - 1) == 0, "a label starts where another ends");
            labels.put(
                    Integer.toString(values.int32()), byOffset.computeIfAbsent(start, unused -> labelAt(start, texts)));
        }
        return labels;
    }

    private String labelAt(int start, String texts) {
        int end = texts.indexOf(0, start);
        return encoding.decode(texts.substring(start, end < 0 ? texts.length() : end));
    }

    private Bytes section(String tag, long length) throws IOException {
        open(tag);
        Bytes section = in.part(length);
        close(tag);
        return section;
    }

    private void open(String tag) throws IOException {
        in.expect(layout.isTagged() ? "<" + tag + ">" : "");
    }

    private void close(String tag) throws IOException {
        in.expect(layout.isTagged() ? "</" + tag + ">" : "");
    }
}
