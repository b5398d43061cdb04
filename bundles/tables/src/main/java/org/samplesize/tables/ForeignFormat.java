package org.samplesize.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/** The formats that a {@link ForeignDecoder} reads, each with the pattern of its first bytes. */
enum ForeignFormat {
    STATA("a Stata data file", "<stata_dta>|[\\x71-\\x73][\\x01\\x02]\\x01"),
    SPSS("an SPSS data file", "\\$FL2"),
    SAS("a SAS data set", ".{12}\\xC2\\xEA\\x81\\x60"),
    XLS("an Excel file (xls)", "\\xD0\\xCF\\x11\\xE0");

    private final String words;
    private final Pattern start;

    ForeignFormat(String words, String start) {
        this.words = words;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    /** The format of a file, from its first bytes with a character for each. */
    static Optional<ForeignFormat> of(String head) {
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(head).lookingAt())
                .findFirst();
    }

    String words() {
        return words;
    }

    DataTable read(String name, byte[] bytes, Optional<String> sheet, ForeignDecoder decoder, Limits limits) {
        try {
            return switch (this) {
                case STATA -> DataSets.read(name, decoder.stata(bytes), limits);
                case SPSS -> DataSets.read(name, decoder.spss(bytes), limits);
                case SAS -> DataSets.read(name, decoder.sas(bytes), limits);
                case XLS -> workbook(name, decoder.xls(bytes)).read(sheet, limits);
            };
        } catch (BadValueException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadValueException(name + " starts as " + words + ", but is damaged or cut short. Copy it again,"
                    + " or save it afresh from the program that made it.");
        }
    }

    private static Workbook workbook(String name, List<Sheet> sheets) {
        if (sheets.isEmpty()) {
            throw new BadValueException(name + " has a password, is older than Excel 97, or holds no worksheet."
                    + UnreadFormats.BY_LIBREOFFICE + " Leave any password off.");
        }
        return new Workbook(name, sheets);
    }
}
