package org.samplesize.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;

/** One column of a table that has been read. Its faults are blamed on the option that named it. */
final class StoredColumn implements DataColumn {
    private static final String OR_A_CODE = ", or name a code for unknown with --missing.";

    private static final String DATE_ADVICE =
            " makes one of text such as 1-2; if it did, format the column as text and retype it.";

    private final String source;
    private final String name;
    private final CellStore cells;
    private final int index;
    private final Parameter<?> namedBy;
    private final Numerals numerals;
    private final MissingCodes codes;
    private final boolean holdsNames;

    StoredColumn(
            String source,
            String name,
            CellStore cells,
            int index,
            FileKind fileKind,
            Parameter<?> namedBy,
            MissingCodes codes) {
        this.source = source;
        this.name = name;
        this.cells = cells;
        this.index = index;
        this.namedBy = namedBy;
        this.codes = codes;
        holdsNames = false;
        numerals = Numerals.of(IntStream.range(0, cells.rows()).mapToObj(this::readable), fileKind);
    }

    private StoredColumn(StoredColumn column, MissingCodes codes, boolean holdsNames) {
        source = column.source;
        name = column.name;
        cells = column.cells;
        index = column.index;
        namedBy = column.namedBy;
        numerals = column.numerals;
        this.codes = codes;
        this.holdsNames = holdsNames;
    }

    @Override
    public DataColumn asNames() {
        return new StoredColumn(this, codes.keepingGeneral(code -> false), /* holdsNames= */ true);
    }

    /** If the column has only two labels, both are statuses, even if one is a code for missing in other columns. */
    @Override
    public DataColumn asStatus() {
        boolean hasThirdLabel = !codes.isEmpty()
                && IntStream.range(0, cells.rows())
                                .mapToObj(this::cell)
                                .filter(cell -> !CellText.isMissing(cell))
                                .map(cell -> numerals.label(cell).toLowerCase(Locale.ROOT))
                                .distinct()
                                .limit(3)
                                .count()
                        > 2;
        return new StoredColumn(
                this,
                codes.keepingGeneral(code -> hasThirdLabel && !CaseStatus.isUsualCode(code)),
                /* holdsNames= */ false);
    }

    /** Warnings about cells that a spreadsheet may have spoilt: error values, and text turned into dates. */
    List<String> warnings() {
        Tally errors = new Tally();
        Tally dates = new Tally();
        for (int row = 0; row < cells.rows(); row++) {
            String cell = cells.cell(row, index);
            if (CellText.isError(cell)) {
                errors.add(cells.rowNumber(row));
            } else if (CellText.isDate(cell) && !holdsNames) {
                dates.add(cells.rowNumber(row));
            }
        }
        String column = ", column " + CellText.brief(name) + ": ";
        return Stream.of(
                        errors.describe().map(rows -> source + ", " + rows + column + StoredTable.ERRORS),
                        dates.describe()
                                .map(rows -> source + ", " + rows + column
                                        + "the cell is a date or a time. A spreadsheet"
                                        + DATE_ADVICE))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isMissing(int row) {
        String cell = cell(row);
        return CellText.isMissing(cell) || (!codes.isEmpty() && codes.contains(numerals.label(cell)));
    }

    @Override
    public boolean isNumeric() {
        return IntStream.range(0, cells.rows()).allMatch(row -> isMissing(row) || Numerals.looksNumeric(cell(row)));
    }

    @Override
    public String label(int row) {
        String cell = present(row, "a value");
        return holdsNames ? cell : numerals.label(cell);
    }

    @Override
    public double number(int row) {
        double number = decimal(row, "a number").doubleValue();
        if (Double.isInfinite(number)) {
            throw fault(row, CellText.quote(cell(row)) + " is too large a number.");
        }
        return number;
    }

    @Override
    public long count(int row) {
        if (cells.isMerged(row, index)) {
            throw fault(
                    row, "the count is merged with the one above, and would be counted twice. Give each row its own.");
        }
        String wanted = "a whole number, 0 or more";
        BigDecimal number = decimal(row, wanted).stripTrailingZeros();
        if (number.signum() < 0 || number.scale() > 0 || number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw fault(row, CellText.quote(cell(row)) + " is not a count. Give " + wanted + OR_A_CODE);
        }
        return number.longValueExact();
    }

    @Override
    public IntPredicate cases(Optional<String> caseLabel, Parameter<?> settledBy) {
        return CaseStatus.read(
                this, cells.rows(), caseLabel.map(label -> numerals.label(CellText.clean(label))), settledBy)::get;
    }

    @Override
    public String place(int row) {
        return source + ", row " + cells.rowNumber(row) + ", column " + CellText.brief(name);
    }

    private String cell(int row) {
        return CellText.unmarked(cells.cell(row, index));
    }

    private String readable(int row) {
        if (CellText.isUnreadable(cells.cell(row, index))) {
            throw fault(row, cell(row));
        }
        return cell(row);
    }

    private String present(int row, String wanted) {
        if (isMissing(row)) {
            throw fault(row, "the value is missing. Give " + wanted + ", or remove the row.");
        }
        return cell(row);
    }

    private BigDecimal decimal(int row, String wanted) {
        String cell = present(row, wanted);
        return numerals.read(cell)
                .orElseThrow(() -> fault(
                        row,
                        CellText.quote(cell)
                                + (Numerals.looksNumeric(cell)
                                        ? numerals.doubt(cell)
                                        : " is not a number. Give " + wanted + OR_A_CODE)));
    }

    private InvalidInputException fault(int row, String what) {
        return new InvalidInputException(namedBy, place(row) + ": " + what);
    }
}
