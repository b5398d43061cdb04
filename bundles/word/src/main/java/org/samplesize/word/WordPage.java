package org.samplesize.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.samplesize.api.result.Note;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.ShownTable;
import org.samplesize.report.document.Caption;
import org.samplesize.report.document.Page;

/** Adds the parts of a report to a document. A user's text goes only into runs of plain text, so it never becomes a field. */
final class WordPage implements Page {
    private static final double ZOOM = 2.5;
    private static final int EMUS_PER_TWIP = 635;
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 7;

    private final XWPFDocument document;
    private final ChartPainter painter;
    private boolean isInAppendix;
    private boolean startsPage;

    WordPage(XWPFDocument document, ChartPainter painter) {
        this.document = document;
        this.painter = painter;
    }

    /** The text with spaces for its control characters, which XML does not allow. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
    }

    @Override
    public void heading(int level, String text) {
        add(List.of(Style.TITLE, Style.HEADING_1, Style.HEADING_2).get(level - 1), text);
    }

    @Override
    public void answer(String text) {
        add(Style.ANSWER, text);
    }

    @Override
    public void paragraph(String text) {
        add(isInAppendix ? Style.NOTE : Style.NORMAL, text);
    }

    @Override
    public void note(Note note) {
        if (note.warning()) {
            XWPFParagraph paragraph = add(Style.WARNING, "Warning: ");
            paragraph.getRuns().get(0).setBold(true);
            paragraph.createRun().setText(printable(note.text()));
        } else {
            add(Style.NOTE, note.text());
        }
    }

    @Override
    public void table(Caption caption, ShownTable table) {
        caption(caption).setKeepNext(true);
        WordTable.add(
                document,
                table,
                isInAppendix || table.width() > MOST_COLUMNS_AT_FULL_SIZE ? Style.SMALL_CELL : Style.CELL);
    }

    @Override
    public void figure(Caption caption, Chart chart) {
        XWPFParagraph paragraph = start(Style.FIGURE);
        paragraph.setKeepNext(true);
        picture(paragraph, chart.untitled(), chart.title(), WIDE, HIGH, 0.85);
        caption(caption);
    }

    @Override
    public void smallFigures(List<Chart> charts) {
        for (int i = 0; i < charts.size(); i += 2) {
            XWPFParagraph row = start(Style.FIGURE);
            charts.subList(i, Math.min(charts.size(), i + 2))
                    .forEach(chart -> picture(row, chart, chart.title(), SMALL_WIDE, Page.smallHeight(chart), 0.47));
        }
    }

    @Override
    public void panels(Caption caption, List<Chart> charts) {
        smallFigures(charts);
        document.getLastParagraph().setKeepNext(true);
        caption(caption);
    }

    @Override
    public void command(String line) {
        add(Style.COMMAND, line);
    }

    @Override
    public void startAppendix() {
        isInAppendix = true;
        startsPage = true;
    }

    /** Adds a caption. Its number is a field, so that Word renumbers it in the protocol that it is pasted into. */
    private XWPFParagraph caption(Caption caption) {
        if (caption.kind().isEmpty()) {
            XWPFParagraph plain = add(Style.CAPTION, caption.text());
            plain.getRuns().get(0).setBold(true);
            return plain;
        }
        XWPFParagraph paragraph = add(Style.CAPTION, caption.kind() + " ");
        CTSimpleField number = paragraph.getCTP().addNewFldSimple();
        number.setInstr("SEQ " + caption.kind() + " \\* ARABIC");
        number.addNewR().addNewT().setStringValue(Integer.toString(caption.number()));
        paragraph.createRun().setText(". " + printable(caption.text()));
        return paragraph;
    }

    /** Adds a chart that takes this share of the text's width. */
    private void picture(XWPFParagraph paragraph, Chart chart, String title, int width, int height, double share) {
        int across = (int) (share * Style.TEXT_WIDTH * EMUS_PER_TWIP);
        XWPFRun run = paragraph.createRun();
        try {
            run.addPicture(
                    new ByteArrayInputStream(painter.png(List.of(chart), width, height, ZOOM)),
                    PictureType.PNG,
                    "chart.png",
                    across,
                    across / width * height);
            run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(printable(title));
        } catch (UsageException e) {
            run.setText(printable(title + ". " + e.getMessage()));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private XWPFParagraph add(Style style, String text) {
        XWPFParagraph paragraph = start(style);
        paragraph.createRun().setText(printable(text));
        return paragraph;
    }

    private XWPFParagraph start(Style style) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style.id());
        if (startsPage) {
            paragraph.setPageBreak(true);
            startsPage = false;
        }
        return paragraph;
    }
}
