package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;

/** The system property samplesize.hard.count gives a longer run. */
class GuessingTest {
    private static final int ROUNDS = Integer.getInteger("samplesize.hard.count", 25) / 5;
    private static final List<String> SCRAPS = List.of(
            ",", ",", ";", "\t", "|", " ", "\n", "\n", "\r\n", "\r", "\"", "\"\"", "=\"", "0", "1", "2", "000", ".",
            "-", "e9", "e-999", "a", "set", "yes", "NA", "Total", "# ", "sep=;", "\uFEFF", "\uFFFF", "\u00A0", "é", "'",
            "\0");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");

    @Property(tries = 1500, seed = "1")
    void anyTextIsATableOrARefusal(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            String text = Stream.generate(() -> any(SCRAPS, random))
                    .limit(random.nextInt(50))
                    .collect(Collectors.joining());
            useOrBeRefused(
                    ((random.nextBoolean() ? "a;b\n" : "") + text).getBytes(Charset.forName(any(ENCODINGS, random))));
        }
    }

    @Property(tries = 500, seed = "2")
    void anyBytesAreATableOrARefusal(@ForAll byte[] bytes) {
        useOrBeRefused(bytes);
    }

    @Property(tries = 300, seed = "3")
    void aTableComesBackHoweverItWasSaved(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            List<String> names =
                    List.of("set", "case status", "dose", "région", "age").subList(0, 2 + random.nextInt(4));
            List<List<String>> rows = Stream.generate(() -> row(names.size(), random))
                    .limit(2 + random.nextInt(random.nextInt(10) == 0 ? 300 : 8))
                    .toList();
            String text = saved(names, rows, random);
            DataTable table = Tables.read(text.getBytes(Charset.forName(any(ENCODINGS, random))));
            assertThat(table.columnNames()).as(text).containsExactlyElementsOf(names);
            for (int index = 0; index < names.size(); index++) {
                int column = index;
                assertThat(Tables.labels(table, names.get(column)))
                        .as(text)
                        .isEqualTo(rows.stream().map(row -> row.get(column)).toList());
            }
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static List<String> row(int width, Random random) {
        return List.of(
                        Integer.toString(random.nextInt(30)),
                        any(List.of("case", "control"), random),
                        any(List.of("0.5", "12", "-3.25", "?"), random),
                        any(List.of("Île de Ré", "north; east", "a \"b\", c", "?"), random),
                        any(List.of("41", "?"), random))
                .subList(0, width);
    }

    private static String saved(List<String> names, List<List<String>> rows, Random random) {
        String separator = any(List.of(",", ";", "\t"), random);
        String missing = any(List.of("", "NA", "."), random);
        String margin = any(List.of("", separator), random);
        String padding = any(List.of("", separator.repeat(names.size() - 1)), random);
        boolean quoteAll = random.nextBoolean();
        char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
        Function<List<String>, String> line = cells -> cells.stream()
                .map(cell -> cell.equals("?") ? missing : cell.replace('.', mark))
                .map(cell -> quoteAll || cell.contains(separator) || cell.contains("\"")
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining(separator, margin, margin));
        List<String> lines = new ArrayList<>();
        for (int title = random.nextInt(3); title > 0; title--) {
            lines.add(
                    any(List.of("Results", "Study 12, second wave", "Exported by: the clinic; do not edit", ""), random)
                            + padding);
        }
        lines.add(line.apply(names));
        for (List<String> row : rows) {
            lines.add(line.apply(row));
            if (random.nextInt(10) == 0) {
                lines.add(padding);
            }
        }
        return String.join(any(List.of("\n", "\r\n", "\r"), random), lines);
    }

    private static void useOrBeRefused(byte[] bytes) {
        refusedByName(() -> {
            DataTable table = Tables.read(bytes);
            assertThat(table.rows()).isPositive();
            table.columnNames()
                    .forEach(name -> refusedByName(() -> use(table.column(name, Tables.COLUMN), table.rows())));
        });
    }

    private static void use(DataColumn column, int rows) {
        refusedByName(() -> column.cases(Optional.empty(), Tables.CASE_LABEL));
        IntStream.range(0, rows).forEach(row -> {
            refusedByName(() -> assertThat(column.label(row)).isNotEmpty());
            refusedByName(() -> assertThat(column.number(row)).isFinite());
            refusedByName(() -> assertThat(column.count(row)).isNotNegative());
        });
    }

    private static void refusedByName(Runnable step) {
        try {
            step.run();
        } catch (BadValueException | InvalidInputException refusal) {
            assertThat(refusal).hasMessageContaining("my.file");
        }
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t", ",", ";"})
    void rowNamesAreFoundBesideAnEmptyLastColumn(String separator) {
        DataTable table = Tables.read("\"a\" \"b\" \"c\"\n\"1\" 5 0 \n\"2\" 6 1 \n".replace(" ", separator));
        assertThat(Tables.labels(table, "a")).containsExactly("5", "6");
    }

    @Test
    void unquotedRowNumbersBesideAnEmptyLastColumnAreWarnedOf() {
        String rows = "\tb\tc\n1\t5\t0\t\n2\t6\t1\t\n3\t6\t1\t\n4\t6\t1\t\n";
        assertThat(Tables.read("sex" + rows).remarks(List.of()))
                .anyMatch(note -> note.warning() && note.text().contains("row numbers"));
        assertThat(Tables.read("id" + rows).remarks(List.of())).noneMatch(Note::warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7 1 2020-01-01 11:00:00\n8 0 2020-01-02 12:00:00\n",
                "\"1\" 7 1 2020-01-01 11:00:00\n\"2\" 8 0 NA\n"
            })
    void aTimeThatRLeftUnquotedIsOneCell(String rows) {
        DataTable table = Tables.read("\"id\" \"case\" \"visit\"\n" + rows);
        assertThat(Tables.labels(table, "id")).containsExactly("7", "8");
        assertThat(Tables.labels(table, "case")).containsExactly("1", "0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,note\n1,x\n2,\"\n3,\"\n4,y\n",
                "note,a\nx,1\n\",2\n\",3\ny,4\n",
                "a\tnote\n1\t\"\n2\t\"\n3\t\"\n4\t\"\n"
            })
    void dittoMarksSwallowNoRows(String text) {
        assertThat(Tables.labels(Tables.read(text), "a")).containsExactly("1", "2", "3", "4");
    }

    @Test
    void aWordForATotalThatComesAgainIsAValue() {
        assertThat(Tables.read("op,a\nPartial,1\nTotal,0\nTotal,1\nTotal,1\n").rows())
                .isEqualTo(4);
    }

    @Test
    void aMissingCodeForAMisspeltColumnIsWarnedOf() {
        assertThat(Tables.read("age,b\n1,2\n")
                        .withMissing(List.of("aeg=9", "age=9"))
                        .remarks(List.of()))
                .singleElement()
                .matches(note -> note.warning() && note.text().contains("aeg=9"));
    }
}
