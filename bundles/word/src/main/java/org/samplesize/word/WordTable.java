package org.samplesize.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.samplesize.api.result.Prose;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.scenario.ShownTable;

/** A table with rules across it, a header that repeats on each page, and columns as wide as their text. */
final class WordTable {
    private static final int MOST_ROWS = 5_000;
    private static final int MOST_UNBROKEN_ROWS = 16;
    private static final int MARGIN = 80;

    /** A cell with more characters than this may wrap. */
    private static final int LONGEST_LINE = 48;

    private WordTable() {}

    static void add(XWPFDocument document, ShownTable table, Style style) {
        if (table.rows().size() > MOST_ROWS) {
            throw new UsageException("A table of " + Prose.whole(table.rows().size())
                    + " rows is too long for Word. Write CSV, or use at most " + Prose.whole(MOST_ROWS)
                    + " scenarios.");
        }
        int count = table.width();
        XWPFTable made = document.createTable(table.allRows().size(), count);
        made.removeBorders();
        made.setTopBorder(XWPFTable.XWPFBorderType.SINGLE, 6, 0, "444444");
        made.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 6, 0, "444444");
        made.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 2, 0, "BBBBBB");
        made.setCellMargins(0, MARGIN, 0, MARGIN);
        made.getRows().subList(0, table.headings().size()).forEach(row -> row.setRepeatHeader(true));
        made.getRows().forEach(row -> row.setCantSplitRow(true));
        int[] widths = widths(table, style);
        made.setWidth(Arrays.stream(widths).sum());
        CTTblGrid grid = made.getCTTbl().getTblGrid() == null
                ? made.getCTTbl().addNewTblGrid()
                : made.getCTTbl().getTblGrid();
        for (int column = 0; column < count; column++) {
            grid.addNewGridCol().setW(widths[column]);
            fill(made, table, column, style);
            made.getRow(table.headings().size() - 1).getCell(column).setWidth(Integer.toString(widths[column]));
        }
        for (int row = 0; row < table.headings().size() - 1; row++) {
            merge(made.getRow(row), table.headings().get(row));
        }
    }

    /** Joins each heading's cell with the empty ones that it spans. */
    private static void merge(XWPFTableRow row, List<String> headings) {
        int cell = 0;
        for (int from = 0; from < headings.size(); from += ShownTable.span(headings, from)) {
            int span = ShownTable.span(headings, from);
            row.getCell(cell).getCTTc().addNewTcPr().addNewGridSpan().setVal(BigInteger.valueOf(span));
            row.getCell(cell).getParagraphs().get(0).setAlignment(ParagraphAlignment.CENTER);
            cell++;
            for (int removed = 1; removed < span; removed++) {
                row.removeCell(cell);
            }
        }
    }

    private static void fill(XWPFTable made, ShownTable table, int column, Style style) {
        boolean isWords = table.isWords().get(column);
        List<List<String>> rows = table.allRows();
        int last = rows.size() - 1;
        for (int row = 0; row <= last; row++) {
            XWPFParagraph cell =
                    made.getRow(row).getCell(column).getParagraphs().get(0);
            cell.setStyle(style.id());
            cell.setAlignment(isWords ? ParagraphAlignment.LEFT : ParagraphAlignment.RIGHT);
            if (row < last
                    && (last <= MOST_UNBROKEN_ROWS || row <= table.headings().size())) {
                cell.setKeepNext(true);
            }
            XWPFRun run = cell.createRun();
            run.setText(WordPage.printable(rows.get(row).get(column)));
            if (row < table.headings().size()) {
                run.setBold(true);
            }
        }
    }

    /**
     * The columns' widths in twentieths of a point. Headings stay on one line if the page has room. A character is taken to
     * be 0.6 times as wide as the type's size.
     */
    private static int[] widths(ShownTable table, Style style) {
        int[] widths = widths(table, style, String::length);
        if (Arrays.stream(widths).sum() > Style.TEXT_WIDTH) {
            widths = widths(
                    table,
                    style,
                    heading -> Arrays.stream(heading.split(" ", -1))
                            .mapToInt(String::length)
                            .max()
                            .orElse(0));
        }
        double shrink =
                Math.min(1, (double) Style.TEXT_WIDTH / Arrays.stream(widths).sum());
        return Arrays.stream(widths).map(width -> (int) (shrink * width)).toArray();
    }

    private static int[] widths(ShownTable table, Style style, ToIntFunction<String> headingLength) {
        return IntStream.range(0, table.width())
                .map(column -> {
                    int longest = table.rows().stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElse(0);
                    int length = Math.max(
                            longest,
                            headingLength.applyAsInt(table.headings()
                                    .get(table.headings().size() - 1)
                                    .get(column)));
                    return 2 * MARGIN + 6 * style.halfPoints() * (1 + Math.min(LONGEST_LINE, length));
                })
                .toArray();
    }
}
