package org.samplesize.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPrGeneral;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.samplesize.api.result.Prose;

/** The document's named styles. Word knows the headings and captions by these names, and a template can restyle them. */
enum Style {
    NORMAL("Normal", 21, 0, 100),
    TITLE("Title", 32, 0, 120),
    HEADING_1("heading 1", 26, 240, 80),
    HEADING_2("heading 2", 22, 200, 60),
    ANSWER("Answer", 23, 40, 80),
    CAPTION("caption", 18, 100, 60),
    FIGURE("Figure", 18, 120, 0),
    CELL("Table Text", 19, 20, 20),
    SMALL_CELL("Small Table Text", 16, 0, 0),
    WARNING("Warning", 20, 100, 60),
    NOTE("Note", 18, 60, 40),
    COMMAND("Command", 16, 0, 100);

    /** The size of A4 paper, and below it the margins and the text's width, in twentieths of a point. */
    private static final int PAGE_WIDTH = 11_906;

    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 1_200;
    static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;

    private final String title;
    private final int halfPoints;
    private final int before;
    private final int after;

    Style(String title, int halfPoints, int before, int after) {
        this.title = title;
        this.halfPoints = halfPoints;
        this.before = before;
        this.after = after;
    }

    String id() {
        return Prose.capitalised(title.replace(" ", ""));
    }

    int halfPoints() {
        return halfPoints;
    }

    static void define(XWPFDocument document) {
        XWPFStyles styles = document.createStyles();
        Arrays.stream(values()).forEach(style -> styles.addStyle(new XWPFStyle(style.definition())));
        CTSectPr section = document.getDocument().getBody().addNewSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(PAGE_WIDTH);
        size.setH(PAGE_HEIGHT);
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(MARGIN);
        margins.setRight(MARGIN);
        margins.setTop(MARGIN);
        margins.setBottom(MARGIN);
        margins.setHeader(MARGIN / 2);
        margins.setFooter(MARGIN / 2);
        margins.setGutter(0);
    }

    private CTStyle definition() {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setType(STStyleType.PARAGRAPH);
        style.setStyleId(id());
        style.addNewName().setVal(title);
        if (this == NORMAL) {
            style.setDefault(true);
        } else {
            style.addNewBasedOn().setVal(NORMAL.id());
        }
        style.addNewQFormat();
        layOut(style.addNewPPr());
        CTRPr letters = style.addNewRPr();
        if (this == NORMAL || this == COMMAND) {
            CTFonts fonts = letters.addNewRFonts();
            fonts.setAscii(this == COMMAND ? "Courier New" : "Arial");
            fonts.setHAnsi(fonts.getAscii());
        }
        if (isHeading()) {
            letters.addNewB();
        }
        letters.addNewSz().setVal(halfPoints);
        if (this == NORMAL) {
            letters.addNewLang().setVal("en-GB");
        }
        return style;
    }

    private void layOut(CTPPrGeneral paragraph) {
        if (isHeading()) {
            paragraph.addNewKeepNext();
        }
        paragraph.addNewWidowControl();
        CTSpacing spacing = paragraph.addNewSpacing();
        spacing.setBefore(before);
        spacing.setAfter(after);
        if (this == HEADING_1 || this == HEADING_2) {
            paragraph.addNewOutlineLvl().setVal(this == HEADING_1 ? BigInteger.ZERO : BigInteger.ONE);
        }
    }

    private boolean isHeading() {
        return EnumSet.range(TITLE, ANSWER).contains(this);
    }
}
