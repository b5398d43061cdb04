package org.samplesize.api.input;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One column of a {@link DataTable}. Rows count from 0. A cell that is not what was asked for, or is missing, throws an
 * {@link InvalidInputException} that names the file, row and column.
 */
@ProviderType
public interface DataColumn {
    /** The column's name in the file's header. */
    String name();

    /** Whether the cell is empty, marked as missing as by NA, or holds one of the user's codes for missing. */
    boolean isMissing(int row);

    /** Whether every cell that is not missing is a number, and the numbers are not just {@linkplain #code codes}. */
    boolean isNumeric();

    /** The cell as a label. Spellings of one number, such as 1 and 1.0, give one label. */
    String label(int row);

    /**
     * The stored value behind the cell's label, in a Stata or SPSS column whose values all have labels. Such a column holds
     * categories: {@link #label} gives their names, and {@link #number} their codes. The result is empty for any other
     * column.
     */
    default Optional<String> code(int row) {
        return Optional.empty();
    }

    /** The cell as a finite number. */
    double number(int row);

    /** The cell as a whole number, 0 or more. */
    long count(int row);

    /**
     * Reads the column as case status: 1/0, yes/no, true/false or case/control, or else two labels of which the user named
     * the cases' one.
     *
     * @param caseLabel the label that marks a case, if the user gave one
     * @param settledBy the option that gives that label, which a message about ambiguous codes suggests
     * @return whether a row is a case. Call it only for rows that are not missing
     */
    IntPredicate cases(Optional<String> caseLabel, Parameter<?> settledBy);

    /** Where a cell is, as the user's editor shows it: "sets.csv, row 12, column exposure". */
    String place(int row);

    /**
     * The column as names, such as those of matched sets. Its labels are as typed, so 1.1 and 1.10 differ, and only a code
     * for missing that names this column applies to it.
     */
    default DataColumn asNames() {
        return this;
    }

    /** The column as case status. A code for missing that is meant for other columns, such as 0, does not blank a status. */
    default DataColumn asStatus() {
        return this;
    }
}
