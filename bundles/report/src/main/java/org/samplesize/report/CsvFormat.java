package org.samplesize.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/** A row for each scenario, with every input and every value unrounded. */
@Component(property = "format=csv")
public final class CsvFormat implements ReportFormat {
    /** A spreadsheet would run text that starts like this as a formula. */
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+@-]|^[\\t\\r]");

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> results = new LinkedHashSet<>();
        report.scenarios().forEach(scenario -> {
            scenario.inputs()
                    .all()
                    .forEach(input -> inputs.add(input.parameter().name()));
            scenario.result().ifPresent(result -> result.quantities().forEach(quantity -> results.add(quantity.key())));
        });
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            List<String> header = new ArrayList<>(List.of("name", "method"));
            inputs.forEach(name -> header.add(results.contains(name) ? "input-" + name : name));
            results.forEach(key -> header.add(text(key)));
            header.addAll(List.of("status", "notes"));
            csv.writeRecord(header);
            for (Sheet sheet : report.sheets()) {
                for (Scenario scenario : sheet.scenarios()) {
                    List<String> row = new ArrayList<>(List.of(
                            text(sheet.calculation().name()),
                            sheet.calculation().method().name()));
                    inputs.forEach(name -> row.add(cell(scenario.input(name).map(Input::data))));
                    results.forEach(key -> row.add(cell(scenario.result().flatMap(result -> result.value(key)))));
                    row.addAll(List.of(scenario.status(), text(String.join(" ", scenario.notes()))));
                    csv.writeRecord(row);
                }
            }
        }
    }

    private static String cell(Optional<Value> value) {
        return value.filter(any -> !(any instanceof Value.None))
                .map(any -> isNumber(any) ? any.exact() : text(any.exact()))
                .orElse("");
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.Sequence list
                ? list.items().size() == 1 && isNumber(list.items().get(0))
                : !(value instanceof Value.Text);
    }

    private static String text(String text) {
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }
}
