package org.samplesize.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Optional;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.samplesize.api.input.DataTable;

class XlsTest {
    @Test
    void cellsAreReadAsTheSheetShowsThem() {
        DataTable table = Samples.read(Samples.xls(book -> {
            HSSFSheet sheet = Samples.table(book, "Data", 1);
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
            sheet.getRow(3).createCell(1).setCellFormula("0.1+0.2");
            sheet.getRow(4).createCell(1).setCellValue(true);
            sheet.getRow(5).createCell(1).setCellValue(LocalDate.of(2024, 1, 2));
            sheet.getRow(5).getCell(1).setCellStyle(date);
            sheet.getRow(6).createCell(1).setCellErrorValue(FormulaError.DIV0);
            sheet.getRow(7).createCell(1).setCellFormula("\"\u0141\"&\"a\"");
            sheet.getRow(7).setZeroHeight(true);
            sheet.getRow(8).createCell(1).setCellValue("both");
            sheet.addMergedRegion(new CellRangeAddress(8, 9, 1, 1));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        }));
        assertThat(Samples.labels(table, "x"))
                .containsExactly("0.3", "true", "2024-01-02", "?", "\u0141a", "both", "both");
        assertThat(table.column("x", Samples.COLUMN).place(0)).isEqualTo("my.file, row 4, column x");
        assertThat(table.notes()).anyMatch(note -> note.contains("row 8: hidden"));
    }

    @Test
    void aFormulaThatWasNeverComputedIsNoZero() {
        DataTable table = Samples.read(Samples.xls(
                book -> Samples.table(book, "Data", 1).getRow(3).createCell(1).setCellFormula("1+1")));
        assertThat(Samples.labels(table, "set")).containsOnly("1");
        assertThatThrownBy(() -> Samples.labels(table, "x")).hasMessageContaining("never computed");
    }

    @Test
    void oneOfSeveralVisibleTablesMustBeNamed() {
        byte[] bytes = Samples.xls(book -> {
            Samples.table(book, "Pilot", 1);
            Samples.table(book, "Main", 2);
            Samples.table(book, "Old", 3);
            book.setSheetHidden(2, true);
        });
        assertThatThrownBy(() -> Samples.read(bytes)).hasMessageContaining("sheets: Pilot, Main.");
        assertThat(Samples.labels(Samples.read(bytes, Optional.of("main")), "set"))
                .containsOnly("2");
    }

    @Test
    void aPasswordIsNamed() {
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            byte[] bytes = Samples.xls(book -> Samples.table(book, "Data", 1));
            assertThatThrownBy(() -> Samples.read(bytes)).hasMessageContainingAll("password", "LibreOffice");
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }
}
