package org.samplesize.api.result;

import java.util.List;

/** Rows of values. The key names the table in machine-readable output, the title for readers. */
public record Table(String key, String title, List<Column> columns, List<List<Value>> rows) {
    public record Column(String key, String label) {}

    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Value> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of " + key + " has " + row.size() + " cells");
            }
        }
    }
}
