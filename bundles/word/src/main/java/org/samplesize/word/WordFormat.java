package org.samplesize.word;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.report.document.Document;

/** A report as a Word document. */
@Component(property = "format=docx")
public final class WordFormat implements ReportFormat {
    static {
        // POI logs through Log4j, which would complain on standard error that it has nowhere to write.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }

    private final ChartPainter painter;

    @Activate
    public WordFormat(@Reference ChartPainter painter) {
        this.painter = painter;
    }

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        // The document goes to memory first, because POI hides the cause of a failed write, such as a full disk.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XWPFDocument document = new XWPFDocument()) {
            document.getProperties().getCoreProperties().setTitle(WordPage.printable(report.title()));
            document.getProperties().getCoreProperties().setCreator("Sample Size Workbench");
            Style.define(document);
            numberPages(document);
            leaveCompatibilityMode(document);
            Document.write(report, new WordPage(document, painter));
            document.write(bytes);
        }
        bytes.writeTo(out);
    }

    private static void numberPages(XWPFDocument document) {
        XWPFParagraph line = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        line.setStyle(Style.NOTE.id());
        line.setAlignment(ParagraphAlignment.CENTER);
        CTSimpleField page = line.getCTP().addNewFldSimple();
        page.setInstr("PAGE");
        page.addNewR().addNewT().setStringValue("1");
    }

    /**
     * Declares the layout of Word 2013 and later, without which Word opens the file in Compatibility Mode. POI's small set of
     * schemas has no class for this setting, so it is written as plain XML.
     */
    private static void leaveCompatibilityMode(XWPFDocument document) {
        String word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
        try (XmlCursor cursor = document.getSettings().getCTSettings().newCursor()) {
            cursor.toEndToken();
            cursor.beginElement("compat", word);
            cursor.beginElement("compatSetting", word);
            cursor.insertAttributeWithValue("name", word, "compatibilityMode");
            cursor.insertAttributeWithValue("uri", word, "http://schemas.microsoft.com/office/word");
            cursor.insertAttributeWithValue("val", word, "15");
        }
    }
}
