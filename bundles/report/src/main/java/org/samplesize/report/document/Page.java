package org.samplesize.report.document;

import java.util.List;
import org.samplesize.api.result.Note;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.ShownTable;

/** What a document is made of. Every text is plain, and the page escapes it. */
public interface Page {
    /** The size of a chart that has the page's width, and of one that has half of it, in points. */
    int WIDE = 560;

    int HIGH = 270;
    int SMALL_WIDE = 400;
    int SMALL_HIGH = 270;
    int LEGEND_LINE = 22;

    /** The height of a small chart. A legend of more than two entries may take a line for each, so it adds to the height. */
    static int smallHeight(Chart chart) {
        int entries =
                chart instanceof Chart.Lines lines ? lines.curve().series().size() : 0;
        return SMALL_HIGH + (entries > 2 ? entries * LEGEND_LINE : 0);
    }

    /** Adds a heading. Level 1 is the document's title. */
    void heading(int level, String text);

    void answer(String text);

    void paragraph(String text);

    void note(Note note);

    /** Adds a table, whose caption is empty if it continues the one before. */
    void table(Caption caption, ShownTable table);

    void figure(Caption caption, Chart chart);

    /** Adds small charts, two to a row, each under its own title. */
    void smallFigures(List<Chart> charts);

    /** Adds a figure of several small charts, with one caption below them all. */
    void panels(Caption caption, List<Chart> charts);

    void command(String line);

    /** What follows is the appendix: it starts a page, in smaller type. */
    void startAppendix();
}
