package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One row of a file, its cells trimmed.
 *
 * @param number as the user's editor counts it, from 1
 * @param merged the columns whose cell is merged with the one above
 */
public record FileRow(int number, List<String> cells, Set<Integer> merged) {
    public static FileRow of(long number, List<String> raw) {
        List<String> cells = new ArrayList<>(raw.size());
        for (String cell : raw) {
            cells.add(CellText.clean(cell));
        }
        return new FileRow((int) number, cells, Set.of());
    }

    /** Puts a text in one column of a row that is being gathered, with empty cells before it as needed. */
    public static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** The cell in this column, which is empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many cells hold something. */
    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Whether it is a comment, or the fence around a table pasted from Markdown. */
    boolean looksLikeComment() {
        return cell(0).startsWith("# ") || cell(0).startsWith("```");
    }

    /** The first cell that holds something. */
    String firstFilledCell() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
