package org.samplesize.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;

/** The contents of a full report, in order, for any kind of {@link Page}. */
record Document(Page page) {
    void write(Report report) {
        page.heading(
                1,
                report.isStudy() || !report.sheets().get(0).calculation().name().isBlank()
                        ? report.title()
                        : "Sample size report: " + report.title());
        if (report.sheets().size() > 1) {
            table(report.overview());
        }
        for (Sheet sheet : report.sheets()) {
            int level = report.isStudy() ? 3 : 2;
            if (report.isStudy()) {
                page.heading(2, sheet.calculation().title());
            }
            page.paragraph(sheet.calculation().method().declaration().question());
            page.answer(sheet.headline());
            if (sheet.isGrid()) {
                grid(sheet, level);
            } else {
                sheet.first()
                        .result()
                        .ifPresentOrElse(
                                result -> result(result, level),
                                () -> page.note(new Note(sheet.first().outcome().message(), true)));
            }
            sheet.curves().forEach(page::chart);
            provenance(sheet, level);
        }
        List<String> citations = report.sheets().stream()
                .flatMap(sheet -> sheet.calculation().method().declaration().citations().stream())
                .distinct()
                .toList();
        if (!citations.isEmpty()) {
            page.heading(2, "References");
            citations.forEach(page::paragraph);
        }
    }

    private void result(Result result, int level) {
        result.notes().stream().filter(Note::warning).forEach(page::note);
        page.heading(level, "For the protocol");
        page.quotation(result.statement());
        page.heading(level, "Results");
        for (Section section : result.sections()) {
            page.table(
                    List.of(section.heading(), ""),
                    section.quantities().stream()
                            .map(quantity -> List.of(Value.of(quantity.label()), quantity.value()))
                            .toList());
        }
        for (Table table : result.tables()) {
            page.heading(level + 1, table.title());
            table(table);
        }
        result.notes().stream().filter(note -> !note.warning()).forEach(page::note);
    }

    private void grid(Sheet sheet, int level) {
        GridTable grid = GridTable.of(sheet);
        table(grid.table());
        grid.remarks().forEach(page::note);
        IntStream.range(0, sheet.scenarios().size())
                .filter(row -> sheet.scenarios().get(row).result().isPresent())
                .findFirst()
                .ifPresent(row -> {
                    page.heading(level, "For the protocol, from row " + (row + 1));
                    page.quotation(
                            sheet.scenarios().get(row).result().orElseThrow().statement());
                });
    }

    /** A validation has no inputs of its own, and its statement gives the versions. */
    private void provenance(Sheet sheet, int level) {
        Map<String, List<Value>> rows = new LinkedHashMap<>();
        Calculation calculation = sheet.calculation();
        sheet.scenarios().stream()
                .flatMap(scenario -> scenario.inputs().all().stream())
                .forEach(input -> rows.computeIfAbsent(
                        input.parameter().name(),
                        name -> Stream.of(
                                        input.parameter().label(),
                                        input.parameter().option(),
                                        String.join(
                                                "; ", calculation.options().getOrDefault(name, List.of(input.text()))),
                                        input.given() ? "given" : "default")
                                .map(Value::of)
                                .toList()));
        if (rows.isEmpty()) {
            return;
        }
        page.heading(level, "Inputs");
        page.table(List.of("Input", "Option", "Value", "Source"), List.copyOf(rows.values()));
        page.heading(level, "To reproduce");
        page.command(calculation.commandLine());
        String randomness = rows.containsKey("seed")
                ? "Random seed " + rows.get("seed").get(2).text() + "."
                : "No random numbers were used.";
        page.paragraph("Sample Size Workbench " + Report.version() + ", method "
                + calculation.method().name() + " " + calculation.method().version() + ", Java " + Runtime.version()
                + ". " + randomness);
    }

    private void table(Table table) {
        page.table(table.columns().stream().map(Table.Column::label).toList(), table.rows());
    }

    /** Whether a column holds words, which are set left; numbers are set right. */
    static boolean isWords(List<List<Value>> rows, int column) {
        return rows.stream()
                .anyMatch(row -> row.get(column) instanceof Value.Text text
                        && !text.text().isEmpty());
    }
}
