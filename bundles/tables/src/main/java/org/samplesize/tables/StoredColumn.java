package org.samplesize.tables;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;

/** One column. Its faults are blamed on the option that named it. */
final class StoredColumn implements DataColumn {
    private final String source;
    private final String name;
    private final CellStore cells;
    private final int index;
    private final Parameter<?> namedBy;
    private final Numerals numerals;

    StoredColumn(String source, String name, CellStore cells, int index, Origin origin, Parameter<?> namedBy) {
        this.source = source;
        this.name = name;
        this.cells = cells;
        this.index = index;
        this.namedBy = namedBy;
        this.numerals = Numerals.of(IntStream.range(0, cells.rows()).mapToObj(this::cell), origin);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isMissing(int row) {
        return Cells.isMissing(cell(row));
    }

    @Override
    public boolean isNumeric() {
        return IntStream.range(0, cells.rows()).allMatch(row -> isMissing(row) || Numerals.looksNumeric(cell(row)));
    }

    @Override
    public String label(int row) {
        return numerals.label(present(row, "a value"));
    }

    @Override
    public double number(int row) {
        double number = decimal(row, "a number").doubleValue();
        if (Double.isInfinite(number)) {
            throw fault(row, Cells.quote(cell(row)) + " is too large a number.");
        }
        return number;
    }

    @Override
    public long count(int row) {
        String wanted = "a whole number, 0 or more";
        BigDecimal number = decimal(row, wanted).stripTrailingZeros();
        if (number.signum() < 0 || number.scale() > 0 || number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw fault(row, Cells.quote(cell(row)) + " is not a count. Give " + wanted + ".");
        }
        return number.longValueExact();
    }

    @Override
    public IntPredicate cases(Optional<String> caseLabel, Parameter<?> settledBy) {
        return CaseStatus.read(
                this, cells.rows(), caseLabel.map(label -> numerals.label(Cells.clean(label))), settledBy)::get;
    }

    @Override
    public String place(int row) {
        return source + ", row " + cells.rowNumber(row) + ", column " + Cells.brief(name);
    }

    private String cell(int row) {
        return cells.cell(row, index);
    }

    private String present(int row, String wanted) {
        String cell = cell(row);
        if (Cells.isMissing(cell)) {
            throw fault(row, "the value is missing. Give " + wanted + ", or remove the row.");
        }
        return cell;
    }

    private BigDecimal decimal(int row, String wanted) {
        String cell = present(row, wanted);
        return numerals.read(cell)
                .orElseThrow(() -> fault(
                        row,
                        Cells.quote(cell)
                                + (Numerals.looksNumeric(cell)
                                        ? numerals.doubt(cell)
                                        : " is not a number. Give " + wanted + ".")));
    }

    private InvalidInputException fault(int row, String what) {
        return new InvalidInputException(namedBy, place(row) + ": " + what);
    }
}
