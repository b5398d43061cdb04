package org.samplesize.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Rows of values. The constructor throws {@link IllegalArgumentException} unless every row has one value for each column.
 *
 * @param key the table's name in machine-readable output
 * @param title its name for readers
 */
public record Table(String key, String title, List<Column> columns, List<List<Value>> rows) {
    /** A column's name in machine-readable output, and its heading for readers. */
    public record Column(String key, String label) {}

    /** Copies the lists. Throws an {@link IllegalArgumentException} unless every row has a cell for each column. */
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Value> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of " + key + " has " + row.size() + " cells");
            }
        }
    }

    /**
     * Starts a table with a row for each item. Each column then says how to get its value from an item.
     *
     * <pre>{@code
     * Table.of("strata", "The strata", strata).column("cases", "Cases", stratum -> Value.of(stratum.cases())).build()
     * }</pre>
     */
    public static <T> Builder<T> of(String key, String title, List<T> items) {
        return new Builder<>(key, title, items);
    }

    /** Starts a table whose items are the numbers of its rows, from 0. */
    public static Builder<Integer> ofRows(String key, String title, int rows) {
        return of(key, title, IntStream.range(0, rows).boxed().toList());
    }

    /** Collects a table's columns, from left to right. */
    public static final class Builder<T> {
        private final String key;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Value>> values = new ArrayList<>();

        private Builder(String key, String title, List<T> items) {
            this.key = key;
            this.title = title;
            this.items = items;
        }

        /** Adds a column, with its name for programs, its heading for readers, and its value for each item. */
        public Builder<T> column(String columnKey, String label, Function<T, Value> value) {
            columns.add(new Column(columnKey, label));
            values.add(value);
            return this;
        }

        /** Computes every cell. */
        public Table build() {
            List<List<Value>> rows = new ArrayList<>();
            for (T item : items) {
                rows.add(values.stream().map(value -> value.apply(item)).toList());
            }
            return new Table(key, title, columns, rows);
        }
    }
}
