package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Note;
import org.samplesize.core.data.Categories;
import org.samplesize.core.data.UnknownCodes;

/** What core makes of a column. It is tested here, where there is a reader. */
class ValuesOfAColumnTest {
    private static DataTable table(String cells) {
        return Tables.read("n;x\n1;" + cells.strip().replaceAll(" +", "\n1;").replace('_', ' '));
    }

    private static int[] rows(DataTable table) {
        return IntStream.range(0, table.rows()).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA Aa aa AA                 | AA Aa aa        | false
            A/A A/a a/a                 | A/A A/a a/a     | false
            AABB AaBb aabb Aabb         | AABB AaBb aabb Aabb | false
            AA aa                       | AA aa           | true
            D d                         | D d             | true
            AA Aa aA aa                 | AA Aa aA aa     | true
            Yes yes NO no               | yes no          | false
            Y y N                       | y N             | false
            Never_smoked never_smoked X | never_smoked X  | false
            GG gg AG AA                 | gg AG AA        | true
            M m F                       | m F             | true
            ex-smoker ex_smoker no      | ex-smoker ex_smoker no | true
            A+ A- B+                    | A+ A- B+        | false
            """)
    void capitalsTellGenotypesApartAndWordsNot(String cells, String levels, boolean warns) {
        DataTable table = table(cells);
        Categories found = new Categories(table.column("x", Tables.COLUMN), rows(table), List.of());
        assertThat(found.all().stream().map(level -> level.name().replace(' ', '_')))
                .containsExactly(levels.split(" "));
        assertThat(found.remarks().stream().anyMatch(Note::warning)).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 9 0 9                | 9
            0 0 9                    | 9
            1 2 3 7 8 9              | 7,8,9
            0 1 0 1 -1               | -1
            0 1 2 0 1 1 0 1 -9 99    | -9,99
            41 45 52 60 999          | 999
            -1.2 0.3 -0.4 1.1 -99    | -99
            21.5 24 27.2 99.9        | 99.9
            yes no Unknown           | Unknown
            0 1 2 3 4 5 6 7 8 9      |
            -1 0 1 -1 0 1            |
            71 72 73 74 75 77        |
            3 99 140                 |
            + - +                    |
            """)
    void aCodeForUnknownStandsApartFromTheOtherValues(String cells, String codes) {
        DataTable table = table(cells);
        assertThat(UnknownCodes.among(table, table.column("x", Tables.COLUMN), rows(table))
                        .map(found -> found.warning().replaceFirst(".*--missing (.*)\\.", "$1")))
                .isEqualTo(Optional.ofNullable(codes));
    }

    /** The real values come ten times each, and the odd ones three times. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 3 4                              | 80 90    | 80,90
            0 1 2 3 4                              | 80 999   | 80,999
            0 1                                    | 3 4      | 3,4
            0 1 2                                  | 9 80     | 80,9
            0 1 2 4                                | -80 -90  | -80,-90
            40 43 46 49 52 55 58 61 64 67 70 73 76 | 0 1      | 0,1
            40 43 46 49 52 55 58 61 64 67 70 73 76 | 0 999    | 0,999
            40 43 46 49 52 55 58 61 64 67 70 73 76 | 200 300  | 200,300
            0 10 20                                | 50 100   |
            0 1 2                                  | 5 9      | 9
            """)
    void codesDoNotHideEachOther(String real, String odd, String codes) {
        aCodeForUnknownStandsApartFromTheOtherValues((real + " ").repeat(10) + (odd + " ").repeat(3), codes);
    }
}
