package org.samplesize.foreign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.samplesize.tables.CellText;
import org.samplesize.tables.Variable;

/**
 * One variable of an SPSS file while its dictionary is read. Its names, labels and texts are kept {@linkplain Bytes#raw raw},
 * because the file names its encoding only after them.
 */
final class SpssColumn {
    /** A row is a run of slots of this many bytes. A number fills one, and a text as many as it needs. */
    static final int SLOT = 8;

    /** A longer text is stored as several variables, called segments. */
    static final int WIDEST_SEGMENT = 255;

    private final int firstSlot;

    /** The bytes in a text, or 0 for a number. */
    private final int width;

    private final int format;
    private final List<SpssColumn> furtherSegments = new ArrayList<>();
    private final List<Double> missingNumbers = new ArrayList<>();
    private final Set<String> missingTexts = new HashSet<>();
    private double lowestMissing = Double.NaN;
    private double highestMissing = Double.NaN;
    private String name;
    private Map<String, String> labels = Map.of();

    /** Reads the record of a variable, from after its width. */
    SpssColumn(Bytes in, int width, int firstSlot) throws IOException {
        this.width = width;
        this.firstSlot = firstSlot;
        boolean hasDescription = in.int32() == 1;
        int missingCount = in.int32();
        Bytes.require(
                width <= WIDEST_SEGMENT && missingCount >= -3 && missingCount <= 3, "a variable's sizes are in range");
        format = in.int32();
        in.skip(Integer.BYTES);
        name = unpadded(in.raw(SLOT));
        if (hasDescription) {
            in.skip((in.int32() + 3L) / 4 * 4);
        }
        // A negative count says that the first two values are the ends of a range.
        if (missingCount < 0) {
            lowestMissing = in.float64();
            highestMissing = in.float64();
        }
        for (int left = missingCount < 0 ? -missingCount - 2 : missingCount; left > 0; left--) {
            if (width == 0) {
                missingNumbers.add(in.float64());
            } else {
                addMissingText(in.raw(SLOT));
            }
        }
    }

    String name() {
        return name;
    }

    int slots() {
        return Math.max(1, (width + SLOT - 1) / SLOT);
    }

    void rename(String longName) {
        name = longName;
    }

    void addSegment(SpssColumn segment) {
        furtherSegments.add(segment);
    }

    void addMissingText(String text) {
        missingTexts.add(unpadded(text));
    }

    /** Sets the label of each value, where the value is in the bytes of a cell. */
    void setLabels(Map<String, String> byValue) {
        labels = byValue;
    }

    Variable variable(Encoding encoding, ByteOrder order) {
        Map<String, String> decoded = new HashMap<>();
        labels.forEach((value, label) -> {
            byte[] bytes = value.getBytes(StandardCharsets.ISO_8859_1);
            String code = width == 0
                    ? CellText.number(ByteBuffer.wrap(bytes).order(order).getDouble())
                    : CellText.clean(encoding.decode(bytes));
            decoded.put(code, encoding.decode(label));
        });
        return new Variable(
                CellText.clean(encoding.decode(name)),
                decoded,
                width == 0 ? DateFormats.ofSpss(format) : Optional.empty());
    }

    /** This column's cell in a row, which is empty if the file declares its value missing. */
    String cell(ByteBuffer row, Encoding encoding) {
        if (width == 0) {
            double value = row.getDouble(firstSlot * SLOT);
            boolean isMissing = value == SpssFile.SYSTEM_MISSING
                    || (value >= lowestMissing && value <= highestMissing)
                    || missingNumbers.contains(value);
            return isMissing ? "" : CellText.number(value);
        }
        StringBuilder text = new StringBuilder(segment(row));
        furtherSegments.forEach(further -> text.append(further.segment(row)));
        String raw = unpadded(text.toString());
        return missingTexts.contains(raw) ? "" : encoding.decode(raw);
    }

    private String segment(ByteBuffer row) {
        byte[] bytes = new byte[width];
        row.get(firstSlot * SLOT, bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String unpadded(String raw) {
        int end = raw.length();
        while (end > 0 && (raw.charAt(end - 1) == ' ' || raw.charAt(end - 1) == 0)) {
            end--;
        }
        return raw.substring(0, end);
    }
}
