package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.InvalidInputException;

class ColumnTest {
    /** The cells are separated by spaces here, and stand in a file with the given separator. */
    private static DataColumn column(String separator, String cells) {
        String rows = Arrays.stream(cells.split(" "))
                .map(cell -> "7" + separator + "\"" + cell + "\"\n")
                .collect(Collectors.joining());
        return Tables.read("n" + separator + "x\n" + rows).column("x", Tables.COLUMN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                ", | 1.234 | 1.234",
                "; | 1,234 | 1.234",
                "; | 1.234 0.5 | 1.234",
                "; | 1.234 0,5 | 1234",
                ", | 1,234 0.5 | 1234",
                ", | 1,234 0,5 | 1.234",
                ", | 1,234 1,000,000 | 1234",
                "; | 1.234,5 | 1234.5",
                ", | 1'234 | 1234",
                ", | \u22122.5E-3 | -0.0025"
            })
    void aNumberIsReadByWhatItsColumnShows(String separator, String cells, double first) {
        assertThat(column(separator, cells).number(0)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "; | 1.000 12 | could be 1.000 or 1000",
                ", | 1,083 12 | could be 1083 or 1.083",
                ", | 1.083 0,5 0.5 | could be",
                ", | <5 | not a number",
                ", | 5d | not a number",
                ", | 1e999 | too large",
                ", | NA | missing"
            })
    void aDoubtfulNumberIsRefusedWithItsPlace(String separator, String cells, String message) {
        assertThatThrownBy(() -> column(separator, cells).number(0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("my.file, row 2, column x", message);
    }

    @Test
    void countsAreWholeAndNotNegative() {
        DataColumn column = column(",", "12.0 1e3 2.5 -1 1e30");
        assertThat(List.of(column.count(0), column.count(1))).containsExactly(12L, 1000L);
        for (int row : List.of(2, 3, 4)) {
            assertThatThrownBy(() -> column.count(row)).hasMessageContaining("not a count");
        }
    }

    @Test
    void longIdentifiersKeepEveryDigit() {
        assertThat(column(",", "12345678901234567890123").label(0)).isEqualTo("12345678901234567890123");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0", "1.0 0.0", "Yes NO", "TRUE false", "case Control", "y n"})
    void theUsualCodesOfStatusNeedNoOption(String cells) {
        IntPredicate isCase = column(",", cells).cases(Optional.empty(), Tables.CASE_LABEL);
        assertThat(List.of(isCase.test(0), isCase.test(1))).containsExactly(true, false);
    }

    @Test
    void otherCodesAreSettledByTheOption() {
        DataColumn column = column(",", "1 2 NA 1");
        assertThatThrownBy(() -> column.cases(Optional.empty(), Tables.CASE_LABEL))
                .hasMessageContainingAll("my.file, row 3, column x", "--case-label");
        assertThatThrownBy(() -> column.cases(Optional.of("3"), Tables.CASE_LABEL))
                .hasMessageContaining("Give 1 or 2");
        IntPredicate isCase = column.cases(Optional.of("2.0"), Tables.CASE_LABEL);
        assertThat(List.of(isCase.test(0), isCase.test(1))).containsExactly(false, true);
        assertThatThrownBy(() -> column(",", "1 2 9").cases(Optional.of("2"), Tables.CASE_LABEL))
                .hasMessageContaining("third status");
    }

    @Test
    void aColumnMustBeThereOnce() {
        DataTable table = Tables.read("a,b,b,Dose,dose\n1,2,3,4,5\n");
        assertThatThrownBy(() -> table.column("c", Tables.COLUMN))
                .hasMessageContainingAll("--some-column", "a, b, b, Dose");
        assertThatThrownBy(() -> table.column("b", Tables.COLUMN)).hasMessageContaining("2 columns named");
        assertThat(table.column("dose", Tables.COLUMN).number(0)).isEqualTo(5);
    }

    @Test
    void codesForMissingSpareNamesStatusesAndOtherColumns() {
        DataTable table = Tables.read("set,case,x,age\n9,1,9.0,9\n1.10,0,DK,99\n0,9,0,.z\n")
                .withMissing(List.of("9", "0", "dk", "Age=99"));
        assertThat(Tables.labels(table, "x")).containsExactly("?", "?", "?");
        assertThat(Tables.labels(table, "age")).containsExactly("?", "?", "?");
        DataColumn names = table.column("set", Tables.COLUMN).asNames();
        assertThat(IntStream.range(0, 3).mapToObj(names::label)).containsExactly("9", "1.10", "0");
        DataColumn status = table.column("case", Tables.COLUMN).asStatus();
        assertThat(IntStream.range(0, 3).mapToObj(status::isMissing)).containsExactly(false, false, true);
        assertThat(Tables.labels(table.withMissing(List.of("age=9")), "x")).containsExactly("9", "DK", "0");
    }
}
