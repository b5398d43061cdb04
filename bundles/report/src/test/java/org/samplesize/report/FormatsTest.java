package org.samplesize.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;

class FormatsTest {
    private static final String HOSTILE = "=1+1 <script>alert(\"x\")</script> & *a* | [b](c)";
    private static final Parameter<String> LABEL = Parameter.of("label", "Label", TextType.NAME, "Help.");
    private static final Parameter<Double> SHIFT = Parameter.of("shift", "Shift", NumberType.ANY, "Help.");

    /** Puts its label wherever a result can hold text. */
    private static final InstalledMethod ECHO = InstalledMethod.standalone(new SampleSizeMethod() {
        @Override
        public Declaration declaration() {
            return Declaration.named("echo")
                    .family("Tests")
                    .question("What?")
                    .parameters(LABEL, SHIFT, Options.SEED)
                    .example("One", "--label a")
                    .citation("Author (2000).")
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            String text = inputs.get(LABEL);
            Curve.Point point = new Curve.Point(2, 5);
            return Result.headline(text)
                    .told("shift", "Shift", Value.of(inputs.get(SHIFT) / 3))
                    .section(text)
                    .value("word", text, Value.of(text))
                    .table(new Table("t", text, List.of(new Table.Column("c", text)), List.of(List.of(Value.of(text)))))
                    .curve(Curve.of(
                                    "c",
                                    text,
                                    Curve.Axis.logarithmic(text),
                                    Curve.Axis.linear("Height"),
                                    List.of(new Curve.Point(1, 1), point))
                            .withTarget(4)
                            .withAnswer(point))
                    .warning(text)
                    .statement(text);
        }
    });

    private static Report report(String... shifts) {
        Calculation calculation =
                new Calculation(HOSTILE, ECHO, Map.of("label", List.of(HOSTILE), "shift", List.of(shifts)));
        return new Report(
                HOSTILE,
                List.of(new Grid(calculation, DataFiles.inCurrentFolder()).run(CalculationContext.standard())),
                Report.Origin.STUDY,
                false);
    }

    private static String write(ReportFormat format, Report report) {
        return new String(format.bytes(report), StandardCharsets.UTF_8);
    }

    @Test
    void htmlIsWholeSelfContainedAndEscaped() {
        assertThat(write(new HtmlFormat(new FreeChartPainter()), report("1")))
                .contains(
                        "&lt;script&gt;",
                        "Appendix",
                        "<svg",
                        "Warning:",
                        "Author (2000).",
                        "By default: random seed 1.",
                        "--shift 1")
                .containsPattern("Shift</td><td>1</td>")
                .doesNotContain("<script", "<link", "src=", "href=");
    }

    @Test
    void markdownHasMarkupOnlyInItsCodeBlock() {
        assertThat(write(new MarkdownFormat(), report("1")).lines().filter(line -> !line.startsWith("    ")))
                .anyMatch(line -> line.startsWith("# =1+1 &lt;script&gt;") && line.endsWith("\\*a\\* \\| \\[b\\](c)"))
                .noneMatch(line -> line.contains("<script") || line.contains("[b](") || line.contains(" *a* "));
    }

    @Test
    void csvKeepsNumbersExactAndTextFromBeingAFormula() {
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(write(new CsvFormat(), report("-1", "2"))).stream()
                        .toList();
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0).getField("input-shift")).isEqualTo("-1");
        assertThat(Double.parseDouble(rows.get(0).getField("shift"))).isEqualTo(-1.0 / 3);
        assertThat(List.of("name", "label", "word"))
                .allSatisfy(column -> assertThat(rows.get(1).getField(column)).isEqualTo("'" + HOSTILE));
    }

    @Test
    void csvHasNoFormulaWhereverASpreadsheetSplitsIt() {
        Calculation calculation = new Calculation(
                "a;=1+1;b", ECHO, Map.of("label", List.of("a;+1\t@b;\"=1; =2\n-3; -4"), "shift", List.of("1")));
        Grid grid = new Grid(calculation, DataFiles.inCurrentFolder());
        String csv = write(
                new CsvFormat(),
                new Report("", List.of(grid.run(CalculationContext.standard())), Report.Origin.STUDY, false));
        assertThat(csv).contains("\"a;'=1+1;b\",", "; -4");
        assertThat(csv.split("[;\t\n]")).noneMatch(cell -> cell.matches("(?s)\"*( *=|[+@-]).*"));
    }

    @Test
    void svgIsWellFormedAndLabelled() throws Exception {
        org.w3c.dom.Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(new ChartFormats.Svg().bytes(report("1"))));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent())
                .contains("<script>", "Height", "Target 4", "Answer: 5 at 2");
    }

    @Test
    void aGridIsDrawnAsAPicture() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(new ChartFormats.Png().bytes(report("1:5:1"))));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFF0072B2).count())
                .isGreaterThan(image.getWidth());
    }
}
