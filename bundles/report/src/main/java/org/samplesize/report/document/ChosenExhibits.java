package org.samplesize.report.document;

import java.util.List;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.Exhibit;
import org.samplesize.core.scenario.Sheet;

/**
 * Writes the tables and figures that a study chose. Figures that share a title, even in different calculations, become the
 * panels of one figure, which is written in the place of the last.
 */
record ChosenExhibits(Page page, Report report) {
    void write(Sheet sheet) {
        for (Exhibit exhibit : sheet.exhibits()) {
            if (exhibit instanceof Exhibit.Tabulated table) {
                table(table);
            } else {
                figure(exhibit);
            }
        }
        sheet.omissions().forEach(page::note);
    }

    private void table(Exhibit.Tabulated table) {
        for (int part = 0; part < table.parts().size(); part++) {
            page.table(
                    Caption.plain(part == 0 ? table.title() : ""), table.parts().get(part));
        }
        table.notes().forEach(page::note);
    }

    @SuppressWarnings("ReferenceEquality") // Two parts of a figure may be equal, and only the last is to be written.
    private void figure(Exhibit exhibit) {
        List<Exhibit.Figure> parts = report.sheets().stream()
                .flatMap(sheet -> sheet.exhibits().stream())
                .filter(other ->
                        other instanceof Exhibit.Figure && other.title().equals(exhibit.title()))
                .map(Exhibit.Figure.class::cast)
                .toList();
        if (parts.get(parts.size() - 1) != exhibit) {
            return;
        }
        List<Chart> panels = parts.stream()
                .flatMap(part -> part.panels().stream())
                .<Chart>map(Chart.Lines::new)
                .toList();
        if (panels.size() == 1) {
            page.figure(Caption.plain(exhibit.title()), ((Chart.Lines) panels.get(0)).titled(exhibit.title()));
        } else {
            page.panels(Caption.plain(exhibit.title()), panels);
        }
        parts.forEach(part -> part.notes().forEach(page::note));
    }
}
