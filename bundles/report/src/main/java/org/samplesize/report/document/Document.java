package org.samplesize.report.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.OptionLabels;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.ShownTable;

/** A report for any kind of {@link Page}: a body fit for a protocol, and then an appendix. */
public final class Document {
    /** A longer table of scenarios goes to the appendix. */
    private static final int MOST_ROWS = 30;

    private final Page page;
    private final References references = new References();
    private int tables;
    private int figures;

    private Document(Page page) {
        this.page = page;
    }

    public static void write(Report report, Page page) {
        Document document = new Document(page);
        page.heading(1, report.title());
        document.prose(report.note());
        report.agreement().ifPresent(page::answer);
        if (report.needsOverview()) {
            document.table(report.overview());
        }
        ChosenExhibits exhibits = new ChosenExhibits(page, report);
        for (Sheet sheet : report.sheets()) {
            if (report.isStudy()) {
                page.heading(2, sheet.calculation().title());
            }
            document.prose(sheet.calculation().presentation().note());
            if (sheet.exhibits().isEmpty()) {
                document.body(sheet);
            } else {
                exhibits.write(sheet);
                document.references.cite(
                        List.of(), sheet.calculation().method().declaration().citations());
            }
        }
        document.references.write(page);
        new Appendix(page).write(report);
    }

    /** The one table of the body, if there is an answer and it is short enough. */
    static Optional<Table> mainTable(Sheet sheet) {
        Optional<Table> declared =
                sheet.isGrid() ? Optional.empty() : sheet.first().result().flatMap(Document::declaredTable);
        return declared.or(() -> GridTable.twoWay(sheet))
                .or(() -> sheet.results().findAny().map(any -> GridTable.of(sheet)))
                .filter(table ->
                        table.rows().size() <= MOST_ROWS && !table.columns().isEmpty());
    }

    private static Optional<Table> declaredTable(Result result) {
        return result.tables().stream()
                .filter(table -> result.highlights().table().equals(Optional.of(table.key())))
                .findFirst();
    }

    /** The user's own words, in which a blank line starts a paragraph. */
    private void prose(String text) {
        Stream.of(text.split("\n\n")).filter(part -> !part.isBlank()).forEach(page::paragraph);
    }

    private void body(Sheet sheet) {
        page.answer(sheet.headline());
        if (!sheet.paragraph().isEmpty()) {
            page.paragraph(references.cite(
                    sheet.sentences(),
                    sheet.calculation().method().declaration().citations()));
        }
        mainTable(sheet).ifPresent(this::table);
        sheet.curves().stream()
                .findFirst()
                .ifPresent(curve -> figure(withInputs(curve.title() + ".", sheet), new Chart.Lines(curve)));
        OptionLabels labels =
                new OptionLabels(sheet.calculation().method().declaration().signature()::parameter);
        sheet.remarks().stream()
                .filter(Note::warning)
                .forEach(warning -> page.note(new Note(labels.in(warning.text()), /* warning= */ true)));
        sheet.whatIf().ifPresent(found -> {
            page.table(
                    new Caption("Table", ++tables, found.table().title() + ". " + found.note()),
                    ShownTable.of(found.table()));
            found.chart()
                    .ifPresent(chart -> figure(
                            withInputs(chart.title() + ", with the lower and the higher value that were tried.", sheet),
                            chart));
        });
    }

    private void table(Table table) {
        page.table(new Caption("Table", ++tables, table.title() + "."), ShownTable.of(table));
    }

    private void figure(String caption, Chart chart) {
        page.figure(new Caption("Figure", ++figures, caption), chart);
    }

    /** The caption, followed by the inputs that were given and held fixed, and by the default levels and targets. */
    private static String withInputs(String caption, Sheet sheet) {
        List<String> fixed = sheet.first().inputs().all().stream()
                .filter(input -> !sheet.varied().contains(input.parameter().name()) && isWorthStating(input))
                .map(DisplayText::withLabel)
                .toList();
        return fixed.isEmpty() ? caption : caption + " Inputs: " + String.join("; ", fixed) + ".";
    }

    private static boolean isWorthStating(Input<?> input) {
        Parameter<?> parameter = input.parameter();
        if (parameter.type() instanceof DataType) {
            return false;
        }
        return input.given()
                ? !parameter.heading().equals(Heading.COMPUTATION)
                : parameter.heading().equals(Heading.TARGET)
                        && !parameter.isAdvanced()
                        && parameter.type() instanceof NumberType;
    }
}
