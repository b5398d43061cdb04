package org.samplesize.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;

/** One column of a table that has been read. Its faults are blamed on the option that named it. */
final class StoredColumn implements DataColumn {
    private static final String OR_A_CODE = ", or name a code for unknown with --missing.";

    private static final String DATE_ADVICE =
            " A spreadsheet makes one of text such as 1-2; if it did, format the column as text and retype it.";

    private final String source;
    private final Variable variable;
    private final CellStore cells;
    private final int index;
    private final FileKind fileKind;
    private final Parameter<?> namedBy;
    private final Numerals numerals;
    private final ValueLabels labels;
    private final MissingCodes codes;
    private final Use use;

    /** Whether every value that is not missing has a label, so that the column is categories. */
    private final boolean isLabelled;

    /** What a method reads the column as. */
    private enum Use {
        VALUES,
        NAMES,
        STATUS
    }

    StoredColumn(
            String source,
            Variable variable,
            CellStore cells,
            int index,
            FileKind fileKind,
            Parameter<?> namedBy,
            MissingCodes codes) {
        this.source = source;
        this.variable = variable;
        this.cells = cells;
        this.index = index;
        this.fileKind = fileKind;
        this.namedBy = namedBy;
        this.codes = codes;
        use = Use.VALUES;
        numerals = Numerals.of(IntStream.range(0, cells.rows()).mapToObj(this::readable), fileKind);
        labels = new ValueLabels(
                variable.labels(), IntStream.range(0, cells.rows()).mapToObj(this::cell));
        isLabelled = allHaveLabels();
    }

    private StoredColumn(StoredColumn column, MissingCodes codes, Use use) {
        source = column.source;
        variable = column.variable;
        cells = column.cells;
        index = column.index;
        fileKind = column.fileKind;
        namedBy = column.namedBy;
        numerals = column.numerals;
        labels = column.labels;
        this.codes = codes;
        this.use = use;
        isLabelled = allHaveLabels();
    }

    private boolean allHaveLabels() {
        return !labels.isEmpty()
                && IntStream.range(0, cells.rows()).allMatch(row -> labels.has(cell(row)) || isMissing(row));
    }

    @Override
    public DataColumn asNames() {
        return new StoredColumn(this, codes.keepingGeneral(code -> false), Use.NAMES);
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
                this, codes.keepingGeneral(code -> hasThirdLabel && !CaseStatus.isUsualCode(code)), Use.STATUS);
    }

    /** What a result should say of this column. A column of categories is left for the method to describe. */
    List<Note> remarks() {
        List<Note> remarks = new ArrayList<>();
        warningsOfOddCells().forEach(text -> remarks.add(new Note(text, /* warning= */ true)));
        String labelled = labels.describe(codes);
        if (use == Use.STATUS && !labelled.isEmpty()) {
            remarks.add(new Note("In the column " + name() + ", " + labelled + ".", /* warning= */ false));
        } else if (use == Use.VALUES && !isLabelled && !labelled.isEmpty()) {
            remarks.add(new Note(
                    "In the column " + name() + ", only some values have labels (" + labelled
                            + "), so all were read as they are stored. If a label means unknown, name it with --missing.",
                    /* warning= */ true));
        }
        return remarks;
    }

    /** Warnings about a spreadsheet's error values, and about dates, which a spreadsheet may have made of text. */
    private List<String> warningsOfOddCells() {
        Tally errors = new Tally();
        Tally dates = new Tally();
        for (int row = 0; row < cells.rows(); row++) {
            String cell = marked(row);
            if (CellText.isError(cell)) {
                errors.add(cells.rowNumber(row));
            } else if (CellText.isDate(cell) && use != Use.NAMES) {
                dates.add(cells.rowNumber(row));
            }
        }
        String column = ", column " + CellText.brief(name()) + ": ";
        String advice = fileKind == FileKind.DATA_SET ? "" : DATE_ADVICE;
        return Stream.of(
                        errors.describe().map(rows -> source + ", " + rows + column + StoredTable.ERRORS),
                        dates.describe()
                                .map(rows -> source + ", " + rows + column + "the cell is a date or a time." + advice))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public String name() {
        return variable.name();
    }

    @Override
    public boolean isMissing(int row) {
        String cell = cell(row);
        if (labels.has(cell)) {
            return labels.isMissing(cell, codes);
        }
        return CellText.isMissing(cell) || (!codes.isEmpty() && codes.contains(numerals.label(cell)));
    }

    @Override
    public boolean isNumeric() {
        return !isLabelled
                && IntStream.range(0, cells.rows()).allMatch(row -> isMissing(row) || Numerals.looksNumeric(cell(row)));
    }

    @Override
    public String label(int row) {
        String cell = present(row, "a value");
        return use == Use.NAMES && !isLabelled ? cell : levelName(cell);
    }

    private String levelName(String cell) {
        return isLabelled ? labels.name(cell) : numerals.label(cell);
    }

    @Override
    public Optional<String> code(int row) {
        return isLabelled ? Optional.of(present(row, "a value")) : Optional.empty();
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
        Optional<String> named =
                caseLabel.map(typed -> levelName(labels.codeOf(numerals.label(CellText.clean(typed)))));
        return CaseStatus.read(this, cells.rows(), named, settledBy)::get;
    }

    @Override
    public String place(int row) {
        return source + ", row " + cells.rowNumber(row) + ", column " + CellText.brief(name());
    }

    private String cell(int row) {
        return CellText.unmarked(marked(row));
    }

    private String marked(int row) {
        return variable.dated(cells.cell(row, index));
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
