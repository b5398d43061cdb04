package org.samplesize.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Escapes;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/** A row for each scenario, with every input and every value unrounded. */
@Component(property = "format=csv")
public final class CsvFormat implements ReportFormat {
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private record Row(String name, String method, Scenario scenario) {}

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> results = new LinkedHashSet<>();
        List<Row> rows = report.sheets().stream().flatMap(CsvFormat::rows).toList();
        rows.stream().map(Row::scenario).forEach(scenario -> {
            scenario.inputs()
                    .all()
                    .forEach(input -> inputs.add(input.parameter().name()));
            scenario.result().ifPresent(result -> result.quantities().forEach(quantity -> results.add(quantity.key())));
        });
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(out)) {
            List<String> header = new ArrayList<>(List.of("name", "method"));
            inputs.forEach(name -> header.add(results.contains(name) ? "input-" + name : name));
            results.forEach(key -> header.add(Escapes.spreadsheetCell(key)));
            header.addAll(List.of("status", "notes"));
            csv.writeRecord(header);
            for (Row each : rows) {
                Scenario scenario = each.scenario();
                List<String> row = new ArrayList<>(List.of(Escapes.spreadsheetCell(each.name()), each.method()));
                inputs.forEach(name -> row.add(cell(scenario.input(name).map(Input::data))));
                results.forEach(key -> row.add(cell(scenario.result().flatMap(result -> result.value(key)))));
                row.addAll(List.of(scenario.status(), Escapes.spreadsheetCell(String.join(" ", scenario.notes()))));
                csv.writeRecord(row);
            }
        }
    }

    /** The scenarios of a what-if follow the planned one. */
    private static Stream<Row> rows(Sheet sheet) {
        String method = sheet.calculation().method().name();
        return Stream.concat(
                sheet.scenarios().stream()
                        .map(scenario -> new Row(sheet.calculation().name(), method, scenario)),
                sheet.whatIf().stream()
                        .flatMap(found -> found.scenarios().stream())
                        .map(named -> new Row(named.getKey(), method, named.getValue())));
    }

    private static String cell(Optional<Value> value) {
        return value.filter(any -> !(any instanceof Value.None))
                .map(any -> isNumber(any) ? any.exact() : Escapes.spreadsheetCell(any.exact()))
                .orElse("");
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.Sequence list
                ? list.items().size() == 1 && isNumber(list.items().get(0))
                : !(value instanceof Value.Text);
    }
}
