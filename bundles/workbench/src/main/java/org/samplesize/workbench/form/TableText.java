package org.samplesize.workbench.form;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Escapes;

/** A table as text, to paste or to save alone. No cell starts a spreadsheet's formula. */
public final class TableText {
    private TableText() {}

    public static String tabbed(Table table) {
        return join(table, TableText::cell, "", "\t", "\n");
    }

    public static String csv(Table table) {
        return join(table, value -> "\"" + cell(value).replace("\"", "\"\"") + "\"", "", ",", "\r\n");
    }

    public static String html(Table table) {
        return "<table border=\"1\" cellpadding=\"4\" style=\"border-collapse: collapse\">"
                + join(table, value -> inAscii(Escapes.html(cell(value))), "<tr><td>", "</td><td>", "</td></tr>")
                + "</table>";
    }

    /** HTML on the clipboard names no encoding, so letters beyond ASCII go as character references. */
    private static String inAscii(String html) {
        return html.codePoints()
                .mapToObj(letter -> letter > '~' ? "&#" + letter + ";" : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private static String join(Table table, Function<Value, String> cell, String start, String between, String end) {
        List<Value> header =
                table.columns().stream().map(column -> Value.of(column.label())).toList();
        return Stream.concat(Stream.of(header), table.rows().stream())
                .map(row -> row.stream().map(cell).collect(Collectors.joining(between, start, end)))
                .collect(Collectors.joining());
    }

    private static String cell(Value value) {
        String text = value.text().replaceAll("\\s", " ");
        return value instanceof Value.Text ? Escapes.spreadsheetCell(text) : text;
    }
}
