package org.samplesize.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

class WorkbookTest {
    private static byte[] book(Consumer<Workbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Worksheet table(Workbook book, String name, int value) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "A title");
        sheet.value(2, 1, "set");
        sheet.value(2, 2, "x");
        for (int row = 3; row < 9; row++) {
            sheet.value(row, 1, value);
        }
        sheet.value(3, 2, 0.1 + 0.2);
        return sheet;
    }

    @Test
    void cellsAreReadAsTheSheetShowsThem() {
        DataTable table = Tables.read(book(book -> {
            Worksheet sheet = table(book, "Data", 1);
            sheet.value(4, 2, true);
            sheet.value(5, 2, LocalDate.of(2024, 1, 2));
            sheet.style(5, 2).format("d-mmm").set();

            sheet.value(7, 2, 1500);
            sheet.style(7, 2).format("#,##0 \"mg\";[Red]0").set();
            sheet.hideRow(7);
        }));
        assertThat(Tables.labels(table, "x")).containsExactly("0.3", "true", "2024-01-02", "?", "1500", "?");
        assertThat(table.column("x", Tables.COLUMN).place(0)).isEqualTo("my.file, row 4, column x");
        assertThat(table.notes()).anyMatch(note -> note.contains("row 8: hidden"));
    }

    @Test
    void theOnlySheetWithATableIsTaken() {
        DataTable table = Tables.read(book(book -> {
            book.newWorksheet("About").value(0, 0, "Read me");
            table(book, "Data", 4);
        }));
        assertThat(Tables.labels(table, "set")).containsOnly("4");
        assertThat(table.notes()).anyMatch(note -> note.contains("'Data' was read"));
    }

    @Test
    void oneOfSeveralTablesMustBeNamed() {
        byte[] bytes = book(book -> {
            table(book, "Pilot", 1);
            table(book, "Main", 2);
        });
        assertThatThrownBy(() -> Tables.read(bytes)).hasMessageContainingAll("Pilot, Main", "my.file#Pilot");
        assertThatThrownBy(() -> Tables.read(bytes, Optional.of("Other"), Limits.STANDARD))
                .hasMessageContaining("Pilot, Main");
        assertThat(Tables.labels(Tables.read(bytes, Optional.of("main"), Limits.STANDARD), "set"))
                .containsOnly("2");
    }

    @Test
    void theUnpackedSizeHasALimit() {
        byte[] bytes = book(book -> table(book, "Data", 1).value(4, 2, "x".repeat(30_000)));
        assertThatThrownBy(() -> Tables.read(bytes, Optional.empty(), new Limits(100, 1000, 20_000, 20_000)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining("unpacks to more than");
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() {
        byte[] whole = book(book -> table(book, "Data", 1));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(Tables.labels(Tables.read(bytes), "set"))
                        .containsOnly("1")
                        .hasSize(6);
            } catch (BadValueException refusal) {
                assertThat(refusal).hasMessageContaining("my.file");
            }
        }
    }
}
