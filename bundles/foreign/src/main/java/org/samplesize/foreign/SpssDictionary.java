package org.samplesize.foreign;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The records that come between the header of an SPSS file and its rows: variables, labels, missing values and encoding. */
final class SpssDictionary {
    private static final int VARIABLE = 2;
    private static final int VALUE_LABELS = 3;
    private static final int LABELLED_VARIABLES = 4;
    private static final int DOCUMENT = 6;
    private static final int EXTENSION = 7;
    private static final int END = 999;

    /** The kinds of extension that are read. */
    private static final int MACHINE = 3;

    private static final int LONG_NAMES = 13;
    private static final int SEGMENTED_TEXTS = 14;
    private static final int ENCODING = 20;
    private static final int WIDE_TEXT_LABELS = 21;
    private static final int WIDE_TEXT_MISSING = 22;

    /** A text has a segment for every 252 bytes of its width, though each segment holds 255. */
    private static final int WIDTH_PER_SEGMENT = 252;

    /** The variables by their first slot, counted from 0. */
    private final NavigableMap<Integer, SpssColumn> bySlot = new TreeMap<>();

    private final Map<Integer, Bytes> extensions = new HashMap<>();
    private int slots;

    /** Reads the records, and leaves {@code in} at the first row. */
    SpssDictionary(Bytes in) throws IOException {
        for (int type = in.int32(); type != END; type = in.int32()) {
            switch (type) {
                case VARIABLE -> readVariable(in);
                case VALUE_LABELS -> readLabels(in);
                case DOCUMENT -> in.skip(80L * in.int32());
                case EXTENSION -> extensions.put(in.int32(), in.part((long) in.int32() * in.int32()));
                default -> throw new IOException("The file has a record of the unknown type " + type + ".");
            }
        }
        in.skip(Integer.BYTES);
        Bytes.require(slots > 0 && slots == slotsInUse(), "the variables fill the row");
        joinSegments();
        Map<String, String> longNames = pairs(LONG_NAMES);
        bySlot.values().forEach(column -> column.rename(longNames.getOrDefault(column.name(), column.name())));
        readWideTextValues();
    }

    List<SpssColumn> columns() {
        return List.copyOf(bySlot.values());
    }

    int slots() {
        return slots;
    }

    /** The variable that starts at a slot, counted from 1 as the file counts them. */
    SpssColumn at(int slot) {
        return Objects.requireNonNull(bySlot.get(slot - 1));
    }

    /** The encoding by its name, or in an older file by its Windows code page. */
    Encoding encoding() throws IOException {
        Bytes name = extension(ENCODING);
        Bytes machine = extension(MACHINE);
        if (name.remaining() > 0) {
            return Encoding.named(name.raw(name.remaining()).trim());
        } else if (machine.remaining() == 0) {
            return Encoding.unnamed();
        }
        int codePage = machine.from(7 * Integer.BYTES).int32();
        if (codePage > 28_590 && codePage <= 28_605) {
            return Encoding.named("ISO-8859-" + (codePage - 28_590));
        }
        return Encoding.named(codePage == 65_001 ? "UTF-8" : "windows-" + codePage);
    }

    /** A text of several slots has a record of width -1 for each slot but the first. */
    private void readVariable(Bytes in) throws IOException {
        int width = in.int32();
        SpssColumn column = new SpssColumn(in, width, slots);
        if (width != -1) {
            Bytes.require(width >= 0 && slots == slotsInUse(), "a variable starts where the last ends");
            bySlot.put(slots, column);
        }
        slots++;
    }

    private int slotsInUse() {
        return bySlot.isEmpty()
                ? 0
                : bySlot.lastKey() + bySlot.lastEntry().getValue().slots();
    }

    private void readLabels(Bytes in) throws IOException {
        Map<String, String> labels = new HashMap<>();
        for (int left = in.int32(); left > 0; left--) {
            String value = in.raw(SpssColumn.SLOT);
            int length = (int) in.unsigned(1);
            labels.put(value, in.raw(length));
            // The label and its one byte of length are padded to whole slots.
            in.skip(Math.floorMod(-length - 1, SpssColumn.SLOT));
        }
        Bytes.require(in.int32() == LABELLED_VARIABLES, "labels are followed by their variables");
        for (int left = in.int32(); left > 0; left--) {
            at(in.int32()).setLabels(labels);
        }
    }

    private void joinSegments() throws IOException {
        Map<String, String> widths = pairs(SEGMENTED_TEXTS);
        Iterator<SpssColumn> columns = bySlot.values().iterator();
        while (columns.hasNext()) {
            SpssColumn first = columns.next();
            int width = Integer.parseInt(widths.getOrDefault(first.name(), "0"));
            for (int left = (width - 1) / WIDTH_PER_SEGMENT; left > 0; left--) {
                first.addSegment(columns.next());
                columns.remove();
            }
        }
    }

    /** Reads the labels and the missing values of the texts that are wider than one slot. */
    private void readWideTextValues() throws IOException {
        Map<String, SpssColumn> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        bySlot.values().forEach(column -> byName.put(column.name(), column));
        Bytes in = extension(WIDE_TEXT_LABELS);
        while (in.remaining() > 0) {
            SpssColumn column = Objects.requireNonNull(byName.get(in.raw(in.int32())));
            in.skip(Integer.BYTES);
            Map<String, String> labels = new HashMap<>();
            for (int left = in.int32(); left > 0; left--) {
                labels.put(in.raw(in.int32()), in.raw(in.int32()));
            }
            column.setLabels(labels);
        }
        in = extension(WIDE_TEXT_MISSING);
        while (in.remaining() > 0) {
            SpssColumn column = Objects.requireNonNull(byName.get(in.raw(in.int32())));
            int count = in.int8();
            int length = in.int32();
            for (int i = 0; i < count; i++) {
                // SPSS gives the length once. Older versions of PSPP and ReadStat repeat it before each value.
                if (i > 0 && in.from(in.position()).int32() == length) {
                    in.skip(Integer.BYTES);
                }
                column.addMissingText(in.raw(length));
            }
        }
    }

    /** The content of an extension, which is empty if the file has none of this kind. */
    private Bytes extension(int kind) {
        return extensions.getOrDefault(kind, new Bytes(new byte[0])).from(0);
    }

    /** An extension that lists SHORTNAME=value, with tabs between. */
    private Map<String, String> pairs(int kind) throws IOException {
        Bytes in = extension(kind);
        Map<String, String> pairs = new HashMap<>();
        for (String pair : in.raw(in.remaining()).split("\t", -1)) {
            String[] parts = pair.replace("\0", "").split("=", 2);
            if (parts.length == 2) {
                pairs.put(parts[0], parts[1]);
            }
        }
        return pairs;
    }
}
