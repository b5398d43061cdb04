package org.samplesize.tables;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A column as its file declares it.
 *
 * @param labels the label of each value that has one
 * @param dates writes a stored number as a date or a time, if the column's format says that it is one
 */
public record Variable(String name, Map<String, String> labels, Optional<DoubleFunction<String>> dates) {
    /** A column of which the file gives only the name. */
    static Variable plain(String name) {
        return new Variable(name, Map.of(), Optional.empty());
    }

    /** The stored cell, or its date if the column holds dates. */
    String dated(String cell) {
        if (dates.isEmpty() || cell.isEmpty()) {
            return cell;
        }
        return CellText.date(dates.get().apply(Double.parseDouble(cell)));
    }

    /** The stored cell as the package's own editor shows it: its label, its date, or itself. */
    String shown(String cell) {
        return labels.getOrDefault(dated(cell), dated(cell));
    }
}
