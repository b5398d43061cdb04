package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.core.run.TableReader;

class DelimitedTextTest {
    private static final String CLEAN = "set,case,dose\n1,1,0.5\n1,0,2\n2,1,\n2,0,müde\n";

    private static void assertIsTheCleanTable(DataTable table) {
        assertThat(Tables.labels(table, "set")).containsExactly("1", "1", "2", "2");
        assertThat(Tables.labels(table, "case")).containsExactly("1", "0", "1", "0");
        assertThat(Tables.labels(table, "dose")).containsExactly("0.5", "2", "?", "müde");
    }

    @Test
    void aCleanFileNeedsNoNote() {
        assertIsTheCleanTable(Tables.read(CLEAN));
        assertThat(Tables.read(CLEAN).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) {
        assertIsTheCleanTable(Tables.read(CLEAN.getBytes(Charset.forName(encoding))));
        assertIsTheCleanTable(Tables.read(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding))));
    }

    @Test
    void aCodePageIsAssumedAloud() {
        DataTable table = Tables.read(CLEAN.getBytes(Charset.forName("windows-1252")));
        assertIsTheCleanTable(table);
        assertThat(table.notes()).singleElement().asString().contains("Windows-1252");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set;case;dose\r\n1;1;0,5\r\n1;0;2,0\r\n2;1;NA\r\n2;0;müde",
                "set\tcase\tdose\r1\t1\t0,50\r1\t0\t2\r2\t1\t\r2\t0\tmüde\r",
                "```csv\nset,case,dose\n\uFF11,1,\uFF10.5\n1,0,2\n2,1,\n2,0,müde\n```\n",
                "sep=;\nset;case;dose\n1;1;.5\n1;0;2\n2;1;.\n2;0;müde\n",
                "My study,,\n,,\n Set , CASE,Dose\u00A0\n1,1,0.5\n\n1.0,0,2\n,,\n2,1,#N/A\n2,0,mu\u0308de\n\n\n",
                "Study of sleep, Leeds, spring term\nset,case,dose\n1,1,0.5\n1,0,2\n2,1,\n2,0,müde\n",
                "Exported,2024\nby me\nset,case,dose\n1,1,0.5\n1,0,2\n2,1,\n2,0,müde\nTotal,2,2.5\nSource: my notes\n",
                ",set,,case,dose,\n,1,,1,0.5,\n,1,,0,2,\n,2,,1,,\n,2,,0,müde,\n",
                "\"\",\"set\",\"case\",\"dose\"\n\"1\",1,1,0.5\n\"2\",1,0,2\n\"3\",2,1,NA\n\"4\",2,0,\"müde\"\n",
                "\"set\" \"case\" \"dose\"\n\"1\" 1 1 0.5\n\"2\" 1 0 2\n\"3\" 2 1 NA\n\"4\" 2 0 \"müde\"\n",
                "set\tcase\tdose\n1\t1\t1\t0.5\n2\t1\t0\t2\n3\t2\t1\tNA\n4\t2\t0\tmüde\n",
                "\"set\", \"case\", \"dose\"\n1, 1, \"0,5\"\n1, 0, 2\n2, 1\n2, 0, \"müde\" \n",
                "set\tcase\tx\tdose\n1\t1\t\t \"0.5\"\n1\t0\t\t2\n2\t1\t\t\n2\t0\t\t\"müde\"\n",
                "set,case,dose\n1,1,0.5,\n1,0,2,\nset,case,dose\n# second batch\n2,1,,\n2,0,müde,\n\u001A"
            })
    void aFileAsPeopleSaveItIsTheCleanTable(String text) {
        assertIsTheCleanTable(Tables.read(text));
    }

    @Test
    void whatIsSkippedIsNotedAndRowsKeepTheEditorsNumbers() {
        DataTable table = Tables.read("My study\n\n,a,b\n1,5,6\n\n2,7\nTotal,12,6\n");
        assertThat(table.column("B", Tables.COLUMN).place(1)).isEqualTo("my.file, row 6, column b");
        assertThat(table.notes())
                .hasSize(4)
                .anyMatch(note -> note.contains("row 1: skipped as a title"))
                .anyMatch(note -> note.contains("row 7: skipped as a total"))
                .anyMatch(note -> note.contains("row 6: fewer cells"))
                .anyMatch(note -> note.contains("rows 4, 6: cells in a column without a name"));
    }

    @Test
    void aFirstRowOfWordsIsData() {
        DataTable table = Tables.read("set id,status,smoking\nA,case,heavy\nA,control,never\nB,case,never\n");
        assertThat(Tables.labels(table, "Set_ID")).containsExactly("A", "A", "B");
    }

    static Stream<String[]> refusals() {
        return Stream.of(
                new String[] {"", "is empty"},
                new String[] {"a,b\n", "no rows of data"},
                new String[] {"1,1,0\n1,0,1\n", "has no header"},
                new String[] {"id,x\n1,0,5\n2,1,5\n", "row 2 has more cells"},
                new String[] {"a b c\n1 2 3\n10 3\n5 6 7\n", "row 3 has 2 words for 3 columns"},
                new String[] {"set  case  dose\n1  1  0\n1  0\n2  1  1\n", "row 3 has 2 words"},
                new String[] {"%PDF-1.7", "neither text nor"},
                new String[] {"PK\3\4 and no more", "is damaged"});
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatCannotBeReadIsRefusedByName(String text, String message) {
        assertThatThrownBy(() -> Tables.read(text))
                .isInstanceOf(BadValueException.class)
                .hasMessageContainingAll("my.file", message);
    }

    @Test
    void eachLimitIsTheLastSizeThatIsRead() {
        byte[] bytes = ("a,b\n" + "1,2\n".repeat(300)).getBytes(StandardCharsets.UTF_8);
        assertThat(Tables.read(bytes, Optional.empty(), new Limits(300, 700, bytes.length, 0))
                        .rows())
                .isEqualTo(300);
        assertThatThrownBy(() -> Tables.read(bytes, Optional.empty(), new Limits(299, 700, bytes.length, 0)))
                .hasMessageContaining("limit of 299 rows");
        assertThatThrownBy(() -> Tables.read(bytes, Optional.empty(), new Limits(300, 600, bytes.length, 0)))
                .hasMessageContaining("limit of 600 cells");
        assertThatThrownBy(() -> Tables.read(bytes, Optional.empty(), new Limits(300, 700, bytes.length - 1, 0)))
                .hasMessageContaining("larger than the limit");
    }

    @Test
    void theReaderIsFoundOnAPlainClassPath() {
        assertThat(ServiceLoader.load(TableReader.class).findFirst()).containsInstanceOf(FileTableReader.class);
    }

    private static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void gzipIsReadWithinTheLimitOrRefusedIfCutShort() throws IOException {
        byte[] packed = gzipped((CLEAN + "\n".repeat(5000)).getBytes(StandardCharsets.UTF_8));
        assertIsTheCleanTable(Tables.read(packed));
        assertThatThrownBy(() -> Tables.read(packed, Optional.empty(), new Limits(99, 99_999, 4000, 0)))
                .hasMessageContaining("unpacked, is larger than the limit");
        assertThatThrownBy(() -> Tables.read(Arrays.copyOf(packed, 30))).hasMessageContaining("cut short");
    }

    @Test
    void theRowsOfADataFrameCountFromOne() {
        DataTable table = Tables.read("# data frame\n\"a\",\"b\"\n1,2\n3,4\n");
        assertThat(table.column("b", Tables.COLUMN).place(1)).isEqualTo("my.file, row 2, column b");
        assertThat(table.notes()).isEmpty();
    }

    static Stream<String[]> otherPrograms() {
        return Stream.of(
                new String[] {"<stata_dta><header>", "org.samplesize.foreign, which reads it, is stopped or missing"},
                new String[] {"<stata_dta><header><release>120</release>", "later than 119"},
                new String[] {"n\2\1\0\3\0", "write.csv(foreign::read.dta(\"my.file\"), \"my.csv\", row.names = FALSE)"
                },
                new String[] {"$FL3@(#) IBM SPSS STATISTICS", "(zsav). Convert it to CSV in R, which is free"},
                new String[] {"2 1 VLAB Filelabel: \r\n#ID         1   1  30   5   1   0   3 112 ID\r\n", "read.epiinfo"
                },
                new String[] {
                    "PK\3\4" + "\0".repeat(26) + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "LibreOffice"
                },
                new String[] {"\t\0\4\0\2\0\20\0", "Excel 4"},
                new String[] {"HEADER RECORD*******LIBRARY HEADER", "SAS transport"},
                new String[] {"RDX3\nX\n\0\0\0\3", "load(\"my.file\")"},
                new String[] {"X\n\0\0\0\3", "readRDS(\"my.file\")"});
    }

    @ParameterizedTest
    @MethodSource("otherPrograms")
    void aFormatThatIsNotReadIsNamedWithAWayToConvertIt(String head, String advice) throws IOException {
        byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] file : List.of(bytes, gzipped(bytes))) {
            assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining(advice);
        }
    }
}
