package org.samplesize.tables;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** All the cells of a table, held in one string. A string for each cell would take ten times the memory. */
final class CellStore {
    private final int width;
    private final String text;
    private final int[] starts;
    private final int[] rowNumbers;
    private final BitSet merged;

    private CellStore(Builder builder) {
        width = builder.width;
        merged = builder.merged;
        text = builder.text.toString();
        starts = builder.starts.build().toArray();
        rowNumbers = builder.rowNumbers.build().toArray();
    }

    int rows() {
        return rowNumbers.length;
    }

    String cell(int row, int column) {
        int index = Objects.checkIndex(row, rows()) * width + column;
        return text.substring(starts[index], starts[index + 1]);
    }

    /** Whether the cell is merged with the one above. */
    boolean isMerged(int row, int column) {
        return merged.get(row * width + column);
    }

    /** The row as the user's editor counts it. */
    int rowNumber(int row) {
        return rowNumbers[row];
    }

    static final class Builder {
        private final int width;
        private final StringBuilder text = new StringBuilder();
        private final IntStream.Builder starts = IntStream.builder().add(0);
        private final IntStream.Builder rowNumbers = IntStream.builder();
        private final BitSet merged = new BitSet();
        private int rows;

        Builder(int width) {
            this.width = width;
        }

        void add(FileRow line, int[] columns) {
            for (int i = 0; i < columns.length; i++) {
                starts.add(text.append(line.cell(columns[i])).length());
                if (line.merged().contains(columns[i])) {
                    merged.set(rows * width + i);
                }
            }
            rowNumbers.add(line.number());
            rows++;
        }

        int rows() {
            return rows;
        }

        int characters() {
            return text.length();
        }

        CellStore build() {
            return new CellStore(this);
        }
    }
}
