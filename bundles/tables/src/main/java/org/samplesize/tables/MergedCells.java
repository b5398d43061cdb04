package org.samplesize.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A sheet's merged cells. A cell that is merged downwards gives its value to each of its rows. One that is merged across
 * columns is taken as a title, and fills only the first of them.
 */
public final class MergedCells {
    /** For each first row of a merged cell, it maps the column to the last row. */
    private final Map<Integer, Map<Integer, Integer>> merges = new HashMap<>();

    /** For each column, the merged cell that covers the row being read, if there is one. */
    private final Map<Integer, Merged> openMerges = new HashMap<>();

    private record Merged(String text, int lastRow) {}

    MergedCells() {}

    /** Adds a merged cell. Rows count from 1, and columns from 0. */
    public void add(int firstRow, int lastRow, int column) {
        merges.computeIfAbsent(firstRow, first -> new HashMap<>()).put(column, lastRow);
    }

    /** The row with the values of the merged cells that cover it. Rows must come from the top down. */
    FileRow fill(FileRow line) {
        if (merges.isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        openMerges.values().removeIf(merged -> merged.lastRow() < line.number());
        Set<Integer> mergedColumns = Set.copyOf(openMerges.keySet());
        openMerges.forEach((column, merged) -> FileRow.set(cells, column, merged.text()));
        merges.getOrDefault(line.number(), Map.of())
                .forEach((column, lastRow) -> openMerges.put(column, new Merged(line.cell(column), lastRow)));
        return new FileRow(line.number(), cells, mergedColumns);
    }
}
