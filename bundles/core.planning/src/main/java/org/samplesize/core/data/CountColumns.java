package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;

/** Reads a column that says how many subjects each row stands for, and notices one that the user did not name. */
final class CountColumns {

    /** The most subjects that the counts may add up to, which is as many as a file may have rows. */
    private static final int MOST_SUBJECTS = 2_000_000;

    private static final Pattern NAMES = Pattern.compile(
            "[\\W_]*(n|num|number|counts?|cnt|freq|frequency|frequencies|fw|fweight|total|"
                    + "((n|no|num|number)[\\W_]*(of[\\W_]*)?)?(subjects|patients|people|persons|obs))[\\W_]*",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern WHOLE = Pattern.compile("\\d+([.,' \\h]\\d{3})*([.,]0+)?");
    private static final Pattern ONE = Pattern.compile("1([.,]0{1,2})?");

    private CountColumns() {}

    /** Each row's index, as many times as its count. */
    static int[] repeatRows(DataTable file, DataColumn counts) {
        double total =
                IntStream.range(0, file.rows()).mapToDouble(counts::count).sum();
        if (total == 0 || total > MOST_SUBJECTS) {
            throw new InvalidInputException(
                    FileOptions.COUNT_COLUMN,
                    "--count-column: the counts in " + counts.name() + " add up to " + Prose.number(total)
                            + ". Name a column whose counts come to between 1 and " + Prose.whole(MOST_SUBJECTS)
                            + " subjects.");
        }
        int[] repeated = new int[(int) total];
        int next = 0;
        for (int row = 0; row < file.rows(); row++) {
            int end = next + (int) counts.count(row);
            Arrays.fill(repeated, next, end, row);
            next = end;
        }
        return repeated;
    }

    static Note noteOfUse(DataTable file, DataColumn counts, int subjects) {
        return new Note(
                "The column " + counts.name() + " counts " + Prose.count(subjects, "subject") + " in "
                        + Prose.count(file.rows(), "row") + ".",
                /* warning= */ false);
    }

    static List<Note> warningsOfUnused(DataTable file, Set<String> used) {
        List<Note> warnings = new ArrayList<>();
        List<String> names = file.columnNames();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (!used.contains(name) && NAMES.matcher(name).matches() && mayHoldCounts(file, column)) {
                warnings.add(new Note(
                        "Each row was taken as one subject, and the column " + name
                                + " was not used. If it counts the subjects in a row, add --count-column "
                                + (name.matches("[\\w.-]+") ? name : '"' + name + '"') + ".",
                        /* warning= */ true));
            }
        }
        return warnings;
    }

    /**
     * Whether a column looks like counts: most of its cells are whole numbers. Counts that are all 1 would change nothing,
     * and 1, 2, 3 and so on only number the rows.
     */
    private static boolean mayHoldCounts(DataTable file, int column) {
        int whole = 0;
        boolean allAreOne = true;
        boolean numbersTheRows = true;
        for (int row = 0; row < file.rows(); row++) {
            List<String> cells = file.cells(row);
            String cell = column < cells.size() ? cells.get(column) : "";
            if (WHOLE.matcher(cell).matches()) {
                whole++;
                allAreOne &= ONE.matcher(cell).matches();
                numbersTheRows &= cell.equals(Integer.toString(row + 1));
            }
        }
        return 2 * whole > file.rows() && !allAreOne && !numbersTheRows;
    }
}
