package org.samplesize.core.scenario;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.result.Prose;

/**
 * Where each value of each item stands in a chosen table. Rows and columns come in the order in which the items first reach
 * them.
 */
final class CrossLayout {
    private static final String VALUES = Presentation.VALUES;

    final List<String> down;
    final List<String> across;

    /** The headings of each row, and of each column, with one for each name in {@link #down} or {@link #across}. */
    final List<List<String>> rows;

    final List<List<String>> columns;

    private final Map<List<List<String>>, Cell> cells = new HashMap<>();

    /** One result of one item. {@code value} is the index of that result's key among those that the table shows. */
    record Cell(ExhibitItem item, int value) {}

    /** Throws a {@link BadValueException} if two items would share a cell, or if the published figures have another shape. */
    CrossLayout(Presentation.TableChoice choice, List<? extends ExhibitItem> items) {
        List<String> keys = choice.selection().values();
        down = choice.rows();
        boolean needsValues = !down.contains(VALUES)
                && !choice.columns().contains(VALUES)
                && (keys.size() > 1 || choice.columns().isEmpty());
        across = needsValues
                ? Stream.concat(choice.columns().stream(), Stream.of(VALUES)).toList()
                : choice.columns();
        Set<List<String>> seenRows = new LinkedHashSet<>();
        Set<List<String>> seenColumns = new LinkedHashSet<>();
        for (ExhibitItem item : items) {
            for (int value = 0; value < keys.size(); value++) {
                List<String> row = headings(down, item, keys.get(value));
                List<String> column = headings(across, item, keys.get(value));
                seenRows.add(row);
                seenColumns.add(column);
                if (cells.put(List.of(row, column), new Cell(item, value)) != null) {
                    throw new BadValueException(
                            "several scenarios fall in one cell. Name each input that varies in rows or columns, or"
                                    + " fix it in where.");
                }
            }
        }
        rows = List.copyOf(seenRows);
        columns = List.copyOf(seenColumns);
        requireShape(choice.published().rows());
    }

    /** The cell is empty where no scenario has that combination. */
    Optional<Cell> cell(int row, int column) {
        return Optional.ofNullable(cells.get(List.of(rows.get(row), columns.get(column))));
    }

    private void requireShape(List<List<String>> published) {
        if (cells.isEmpty()) {
            throw new BadValueException("no scenario has the values that where asks for.");
        } else if (!published.isEmpty()
                && (published.size() != rows.size()
                        || published.stream().anyMatch(row -> row.size() != columns.size()))) {
            throw new BadValueException(
                    "the table has " + Prose.count(rows.size(), "row") + " of " + Prose.count(columns.size(), "figure")
                            + ", and published must have the same. Write - for a cell that was not printed.");
        }
    }

    private static List<String> headings(List<String> names, ExhibitItem item, String key) {
        return names.stream()
                .map(name -> name.equals(VALUES) ? key : item.shown(name))
                .toList();
    }
}
