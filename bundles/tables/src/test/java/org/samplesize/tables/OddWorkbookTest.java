package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Note;

/** Sheets written as XML, to hold what spreadsheet programs write and no library will. */
class OddWorkbookTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String LINKS = STRICT + "officeDocument/relationships";

    /** A Strict OOXML workbook with the columns set and x. Style n has the n-th of the formats. */
    private static DataTable sheet(String calculation, String after, List<Integer> formats, String... xCells)
            throws IOException {
        StringBuilder rows =
                new StringBuilder("<row><c t='inlineStr'><is><t>set</t></is></c><c t='s'><v>0</v></c></row>");
        for (String cell : xCells) {
            rows.append("<row><c><v>1</v></c>" + cell + "</row>");
        }
        String main = " xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + LINKS + "'>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "_rels/.rels", "<Relationships>" + link("officeDocument", "/xl/book.xml") + "</Relationships>",
                "xl/_rels/book.xml.rels",
                        "<Relationships>" + link("worksheet", "s.xml") + link("styles", "../xl/f.xml")
                                + link("sharedStrings", "t.xml") + "</Relationships>",
                "xl/book.xml",
                        "<workbook" + main + "<sheets><sheet name='S' r:id='worksheet'/></sheets>" + calculation
                                + "</workbook>",
                "xl/t.xml",
                        "<sst" + main
                                + "<si><r><t>_x0078_</t></r><r><t>_x000D_</t></r><rPh><t>sound</t></rPh></si></sst>",
                "xl/f.xml",
                        "<styleSheet" + main
                                + "<numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/></numFmts><cellXfs><xf/>"
                                + formats.stream()
                                        .map(id -> "<xf numFmtId='" + id + "'/>")
                                        .collect(Collectors.joining())
                                + "</cellXfs></styleSheet>",
                "xl/s.xml", "<worksheet" + main + "<sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return Tables.read(bytes.toByteArray());
    }

    private static DataTable cells(String... xCells) throws IOException {
        return sheet("", "", List.of(), xCells);
    }

    private static String link(String type, String target) {
        return "<Relationship Id='" + type + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }

    private static List<String> warnings(DataTable table, String column) {
        return table.remarks(List.of(table.column(column, Tables.COLUMN))).stream()
                .filter(Note::warning)
                .map(Note::text)
                .toList();
    }

    @Test
    void anEmptyTextFromAFormulaAndAnErrorAreMissing() throws IOException {
        DataTable table = cells(
                "<c t='str'><f>IF(A2,\"\")</f><v></v></c>",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                "<c t='e'><v>#SPILL!</v></c>",
                "<c><f t='shared' si='0'/><v>0</v></c>");
        assertThat(Tables.labels(table, "x")).containsExactly("?", "?", "?", "0");
        assertThat(warnings(table, "x")).singleElement().asString().contains("rows 3, 4, column x", "taken as missing");
        assertThat(warnings(table, "set")).isEmpty();
        assertThat(table.notes()).singleElement().asString().contains("rows 3, 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v/>", "", "<v>0</v>"})
    void aFormulaThatWasNeverComputedIsRefusedIfItsColumnIsUsed(String value) throws IOException {
        DataTable table = sheet(
                "<calcPr fullCalcOnLoad='1'/>", "", List.of(), "<c><v>3</v></c>", "<c><f>A3</f>" + value + "</c>");
        assertThat(Tables.labels(table, "set")).containsExactly("1", "1");
        assertThatThrownBy(() -> table.column("x", Tables.COLUMN))
                .hasMessageContainingAll("row 3, column x", "formula", "save it");
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 31, 36, 45, 46, 47, 50, 58, 71, 81, 164})
    void aDateInAnyFormatIsNoNumber(int format) throws IOException {
        DataTable table = sheet("", "", List.of(format, 4), "<c s='1'><v>45293</v></c>", "<c s='2'><v>45293</v></c>");
        assertThat(Tables.labels(table, "x")).containsExactly("2024-01-02", "45293");
        assertThat(warnings(table, "x")).singleElement().asString().contains("row 2", "date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='d'><v>2024-01-02T00:00:00</v></c>",
                "<c><v>NaN</v></c>",
                "<c s='1'><v>-1E+300</v></c>",
                "<c t='s'><v>99</v></c>",
                "<c t='b'><v>maybe</v></c>",
                "<c t='new' s='77'><extLst><x/></extLst><v>1E+999999</v></c>"
            })
    void anOddCellLeavesTheOtherColumnsReadable(String cell) throws IOException {
        assertThat(Tables.labels(sheet("", "", List.of(14), cell, "<c><v>2</v></c>"), "set"))
                .containsExactly("1", "1");
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        DataTable table = sheet(
                "",
                "<mergeCells><mergeCell ref='B2:B4'/></mergeCells>",
                List.of(),
                "<c><v>7</v></c>",
                "<c/>",
                "",
                "",
                "<c><v>8</v></c>");
        assertThat(Tables.labels(table, "x")).containsExactly("7", "7", "7", "?", "8");
        DataColumn counts = table.column("x", Tables.COLUMN);
        assertThat(List.of(counts.count(0), counts.count(4))).containsExactly(7L, 8L);
        assertThatThrownBy(() -> counts.count(1)).hasMessageContaining("counted twice");
    }
}
