package org.samplesize.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;

/** The expected cells are those that make.R gave to haven. */
class DataSetsTest {
    private static final String STORY = "ab".repeat(1100);

    static Stream<String> withLongTexts() {
        return Stream.of("kinds-13.dta", "kinds-14.dta", "kinds-15.dta", "kinds.sav", "kinds-plain.sav");
    }

    static Stream<String> withLabels() {
        return Stream.concat(Stream.of("kinds-8.dta", "kinds-10.dta", "kinds-12.dta"), withLongTexts());
    }

    static Stream<String> all() {
        return Stream.concat(withLabels(), Stream.of("kinds.sas7bdat"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void numbersAndTextsAreReadAndNoRowIsSkipped(String file) {
        DataTable table = Samples.read(file);
        assertThat(Samples.labels(table, "whole")).containsExactly("1", "-127", "?", "2000000000");
        assertThat(Samples.labels(table, "measure")).containsExactly("1.234", "-0.0000001", "?", "1234567890123456");
        assertThat(Samples.labels(table, "town"))
                .containsExactly("Saint-J\u00e9r\u00f4me", "Total", "?", "\u0141\u00f3d\u017a");
        assertThat(table.column("town", Samples.COLUMN).place(0)).isEqualTo("my.file, row 1, column town");
        assertThat(table.notes()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("all")
    void aDateIsNoNumber(String file) {
        DataTable table = Samples.read(file);
        assertThat(Samples.labels(table, "day")).containsExactly("2024-02-29", "1959-12-31", "?", "1960-01-02");
        assertThat(Samples.labels(table, "moment"))
                .containsExactly("2024-02-29T13:45:10", "1950-06-01T00:01", "?", "1960-01-01T00:00:01");
        DataColumn day = table.column("day", Samples.COLUMN);
        assertThat(day.isNumeric()).isFalse();
        assertThatThrownBy(() -> day.number(0)).hasMessageContaining("is not a number");
        assertThat(table.remarks(List.of(day)))
                .anyMatch(note -> note.warning() && note.text().contains("is a date"));
    }

    @ParameterizedTest
    @MethodSource("withLabels")
    void labelsNameTheLevelsAndDeclaredValuesAreMissing(String file) {
        DataTable table = Samples.read(file);
        assertThat(Samples.labels(table, "answer")).containsExactly("no", "s\u00ed", "?", "?");
        assertThat(table.column("answer", Samples.COLUMN).code(0)).contains("2");
        assertThat(table.cells(0)).contains("no");
        for (String named : List.of("answer=2", "answer=No")) {
            assertThat(Samples.labels(table.withMissing(List.of(named)), "answer"))
                    .containsExactly("?", "s\u00ed", "?", "?");
        }
    }

    @ParameterizedTest
    @MethodSource("withLongTexts")
    void aLongTextIsWhole(String file) {
        assertThat(Samples.labels(Samples.read(file), "story")).containsExactly(STORY, "short", "?", STORY);
    }

    @Test
    void format119RefersToLongTextsWithThreeBytesForTheColumn() {
        byte[] asStataWritesIt = new String(Samples.bytes("kinds-15.dta"), StandardCharsets.ISO_8859_1)
                .replaceAll("\7\0([\1-\4])\0{5}", "\7\0\0$1\0\0\0\0")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(asStataWritesIt).isNotEqualTo(Samples.bytes("kinds-15.dta"));
        assertThat(Samples.labels(Samples.read(asStataWritesIt), "story")).containsExactly(STORY, "short", "?", STORY);
    }

    /** haven writes no byte, int or float, and no file with the high bytes first. */
    @Test
    void stataSetsAsideTheTopOfEachSmallType() {
        ByteBuffer file = ByteBuffer.allocate(109 + 3 * (1 + 33 + 2 + 49 + 33 + 81) + 2 + 5 + 3 * 7);
        file.put(new byte[] {114, 1, 1, 0}).putShort((short) 3).putInt(3);
        file.put(109, new byte[] {(byte) 251, (byte) 252, (byte) 254});
        file.put(112, (byte) 'b').put(112 + 33, (byte) 'i').put(112 + 66, (byte) 'f');
        file.position(file.capacity() - 3 * 7);
        file.put((byte) 100).putShort((short) 32_740).putFloat(0.1f);
        file.put((byte) 101).putShort((short) 32_741).putInt(0x7F000000);
        file.put((byte) 127).putShort((short) 32_767).putInt(0x7F00D000);
        DataTable table = Samples.read(file.array());
        assertThat(table.columnNames()).containsExactly("b", "i", "f");
        assertThat(table.cells(0)).containsExactly("100", "32740", "0.1");
        assertThat(table.cells(1)).containsOnly("");
        assertThat(table.cells(2)).containsOnly("");
    }

    @Test
    void spssLabelsItsTextsToo() {
        DataTable table = Samples.read("kinds.sav");
        assertThat(Samples.labels(table, "sex")).containsExactly("Male", "Female", "?", "Female");
        assertThat(Samples.labels(table, "a_long_name_for_a_ward")).containsExactly("North", "South", "?", "?");
    }

    @Test
    void theFilesOwnEncodingIsUsed() {
        String inUtf8 = "\u00c5\u0081\u00c3\u00b3d\u00c5\u00ba";
        byte[] spss = Samples.replaced(Samples.bytes("kinds-plain.sav"), inUtf8, "\u00a3\u00f3d\u009f   ");
        // The code page 65001, which is UTF-8, becomes 1250.
        assertThat(Samples.labels(Samples.read(Samples.replaced(spss, "\u00e9\u00fd\0\0", "\u00e2\4\0\0")), "town"))
                .endsWith("\u0141\u00f3d\u017a");
        byte[] sas = Samples.replaced(Samples.bytes("kinds.sas7bdat"), inUtf8, "\u00a3\u00f3d\u009f   ");
        // In this byte of the header, 60 stands for Windows-1250.
        sas[70] = 60;
        assertThat(Samples.labels(Samples.read(sas), "town")).endsWith("\u0141\u00f3d\u017a");
        DataTable stata = Samples.read(Samples.replaced(Samples.bytes("kinds-12.dta"), inUtf8, "Z\u00fcrich\0"));
        assertThat(Samples.labels(stata, "town")).endsWith("Z\u00fcrich");
        assertThat(stata.notes()).anyMatch(note -> note.contains("Windows-1252"));
    }

    @Test
    void weightsThatAreNotAppliedEarnAWarning() {
        byte[] bytes = Samples.bytes("kinds.sav");
        // This field of the header gives the slot of the weights.
        bytes[76] = 1;
        DataTable table = Samples.read(bytes);
        assertThat(table.remarks(List.of()))
                .anyMatch(note -> note.warning() && note.text().contains("by the column whole"));
        assertThat(table.remarks(List.of(table.column("whole", Samples.COLUMN))))
                .isEmpty();
    }
}
