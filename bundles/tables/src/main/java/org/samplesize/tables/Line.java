package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One row of a file, its cells trimmed.
 *
 * @param number as the user's editor counts it, from 1
 * @param shared the columns whose cell is merged with the one above
 */
record Line(int number, List<String> cells, Set<Integer> shared) {
    static Line of(long number, List<String> raw) {
        List<String> cells = new ArrayList<>(raw.size());
        for (String cell : raw) {
            cells.add(Cells.clean(cell));
        }
        return new Line((int) number, cells, Set.of());
    }

    /** Empty beyond the row's end. */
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
    String opening() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
