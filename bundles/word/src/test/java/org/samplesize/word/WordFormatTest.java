package org.samplesize.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;

class WordFormatTest {
    private static final String HOSTILE = "<w:p/> & {INCLUDETEXT x} =1+1";

    private static final Citation WORK = new Citation("Author and Other (2000)", "Author AB, Other C (2000). A title.");

    private static final InstalledMethod ECHO = InstalledMethod.standalone(new SampleSizeMethod() {
        @Override
        public Declaration declaration() {
            return Declaration.named("echo")
                    .family("Tests")
                    .question("What?")
                    .parameters(Options.LENGTH)
                    .example("One", "--length 1")
                    .citation(WORK)
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            return Result.headline(HOSTILE + "\u0001")
                    .told("size", HOSTILE, Value.of(1234))
                    .curve(Curve.of(
                            "c",
                            "Height",
                            Curve.Axis.linear("x"),
                            Curve.Axis.linear("y"),
                            List.of(new Curve.Point(1, 1), new Curve.Point(2, 3))))
                    .warning(HOSTILE)
                    .statement(List.of(Sentence.source("By", WORK)));
        }
    });

    @Test
    void aReportHasRealHeadingsTablesCaptionsAndPicturesAndTextStaysText() throws IOException {
        Sheet sheet = new Grid(
                        Calculation.of(ECHO, ECHO.declaration().examples().get(0)), DataFiles.inCurrentFolder())
                .run(CalculationContext.standard());
        byte[] bytes = new WordFormat(new BlankPainter())
                .bytes(new Report(HOSTILE, List.of(sheet), Report.Origin.COMMAND, false));
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(bytes))) {
            Map<String, List<String>> byStyle = document.getParagraphs().stream()
                    .collect(Collectors.groupingBy(
                            paragraph -> document.getStyles()
                                    .getStyle(paragraph.getStyle())
                                    .getName(),
                            Collectors.mapping(XWPFParagraph::getText, Collectors.toList())));
            assertThat(byStyle.get("Title")).containsExactly(HOSTILE);
            assertThat(byStyle.get("heading 1")).containsExactly("References", "Appendix");
            assertThat(byStyle.get("Normal")).containsExactly("By Author and Other (2000).");
            assertThat(byStyle.get("Warning")).containsExactly("Warning: " + HOSTILE);
            assertThat(byStyle.get("caption"))
                    .contains("Table 1. Main results.", "Figure 1. Height. Inputs: interval length 1.");
            assertThat(document.getTables().get(0).getText()).contains(HOSTILE, "1,234");
            assertThat(document.getFooterList().get(0)._getHdrFtr().xmlText()).contains("instr=\"PAGE\"");
            assertThat(document.getSettings().getCTSettings().xmlText())
                    .containsPattern("compatibilityMode.*val=\"15\"");
            assertThat(document.getStyles().getStyle("Normal").getCTStyle().xmlText())
                    .contains("en-GB");
            assertThat(document.getAllPictures()).hasSize(1);
            assertThat(document.getDocument().xmlText().split("instr=", -1))
                    .as("the two captions' fields alone")
                    .hasSize(3);
        }
    }

    private static final class BlankPainter implements ChartPainter {
        @Override
        public byte[] png(List<Chart> charts, int width, int height, double zoom) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            assertThatCode(() ->
                            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", bytes))
                    .doesNotThrowAnyException();
            return bytes.toByteArray();
        }

        @Override
        public String svg(List<Chart> charts, int width, int height, String idPrefix) {
            throw new UnsupportedOperationException();
        }
    }
}
