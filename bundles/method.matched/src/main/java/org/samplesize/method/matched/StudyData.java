package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.samplesize.api.Context;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.data.FileOptions;

/** A file's rows gathered into matched sets, with an account of what was left out. */
final class StudyData {
    private static final int NONE = -1;

    private final StudyColumns columns;
    private final boolean allowsSeveralCases;
    private final LeftOut withoutSet;
    private final LeftOut withoutStatus;
    private final LeftOut withoutExposure;
    private final LeftOut withoutCovariate;
    private final LeftOut withoutCase;
    private final LeftOut withoutControl;
    private final SetMembership membership;

    /** The row of the file that each subject is in. */
    private final int[] rows;

    /**
     * One set while the file is being read. Its usable rows form a linked list from {@code lastRow}, through the array
     * {@code earlierRow}.
     */
    private static final class Members {
        private int caseRow = NONE;
        private int lastRow = NONE;
        private int cases;
        private int controls;
    }

    /** Rows or sets left out for one reason. */
    private static final class LeftOut {
        private static final int SHOWN = 5;

        private final String noun;
        private final String reason;
        private final List<String> first = new ArrayList<>();
        private long count;

        LeftOut(String noun, String reason) {
            this.noun = noun;
            this.reason = reason;
        }

        void add(Supplier<String> name) {
            if (count++ < (noun.equals("set") ? SHOWN : 1)) {
                first.add(name.get());
            }
        }

        String words() {
            return Prose.count(count, noun) + " with " + reason + " (" + (count > first.size() ? "first: " : "")
                    + String.join(", ", first) + ")";
        }
    }

    StudyData(StudyColumns columns, Inputs inputs, Context context) {
        this.columns = columns;
        allowsSeveralCases = inputs.get(DataOptions.CASES_PER_SET) == DataOptions.CasesPerSet.SEVERAL;
        String known = columns.covariates().isEmpty() ? "exposure is known" : "exposure and covariates are known";
        String noun = inputs.isGiven(FileOptions.COUNT_COLUMN) ? "subject" : "row";
        withoutSet = new LeftOut(noun, "no set");
        withoutStatus = new LeftOut(noun, "no case status");
        withoutExposure = new LeftOut(noun, "no exposure");
        withoutCovariate = new LeftOut(noun, "a covariate missing");
        withoutCase = new LeftOut("set", "no case whose " + known);
        withoutControl = new LeftOut("set", "no control whose " + known);
        IntPredicate isCase = columns.status().cases(inputs.find(DataOptions.CASE_LABEL), DataOptions.CASE_LABEL);
        context.checkCancelled();
        int[] earlierRow = new int[columns.table().rows()];
        List<Members> sets = usable(group(isCase, earlierRow));
        if (sets.isEmpty()) {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    "--data: no set in " + columns.table().source() + " has both a case and a control. It has "
                            + Prose.all(leftOut())
                            + ". Every row must name its set: check --set-column and --case-column.");
        }
        context.checkCancelled();
        int[] starts = new int[sets.size() + 1];
        rows = new int[sets.stream().mapToInt(set -> set.cases + set.controls).sum()];
        BitSet cases = new BitSet(rows.length);
        int next = 0;
        for (int set = 0; set < sets.size(); set++) {
            for (int row = sets.get(set).lastRow; row != NONE; row = earlierRow[row]) {
                cases.set(next, isCase.test(row));
                rows[next++] = row;
            }
            starts[set + 1] = next;
        }
        membership = new SetMembership(starts, cases);
    }

    StudyColumns columns() {
        return columns;
    }

    boolean allowsSeveralCases() {
        return allowsSeveralCases;
    }

    SetMembership membership() {
        return membership;
    }

    /** The row of the file that each subject is in. */
    int[] rows() {
        return rows.clone();
    }

    /** Counts the incomplete rows, and the rows of the sets that were left out. */
    long rowsLeftOut() {
        return (long) columns.table().rows() - rows.length;
    }

    long setsLeftOut() {
        return withoutCase.count + withoutControl.count;
    }

    List<String> leftOut() {
        return Stream.of(withoutSet, withoutStatus, withoutExposure, withoutCovariate, withoutCase, withoutControl)
                .filter(kind -> kind.count > 0)
                .map(LeftOut::words)
                .toList();
    }

    private Map<String, Members> group(IntPredicate isCase, int[] earlierRow) {
        Map<String, Members> byName = new LinkedHashMap<>();
        UnaryOperator<String> setName = SetNames.reader(
                columns.set(), earlierRow.length, row -> !columns.status().isMissing(row) && isCase.test(row));
        for (int row = 0; row < earlierRow.length; row++) {
            if (lacks(columns.set(), row, withoutSet)) {
                continue;
            }
            Members set = byName.computeIfAbsent(setName.apply(columns.set().label(row)), unused -> new Members());
            if (lacks(columns.status(), row, withoutStatus)) {
                continue;
            }
            if (isCase.test(row)) {
                requireNoCase(set, row);
                set.caseRow = row;
            }
            if (isComplete(row)) {
                earlierRow[row] = set.lastRow;
                set.lastRow = row;
                set.cases += isCase.test(row) ? 1 : 0;
                set.controls += isCase.test(row) ? 0 : 1;
            }
        }
        return byName;
    }

    private boolean isComplete(int row) {
        if (lacks(columns.exposure(), row, withoutExposure)) {
            return false;
        }
        for (DataColumn covariate : columns.covariates()) {
            if (lacks(covariate, row, withoutCovariate)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the row has no value in the column. If so, it is counted as left out. */
    private static boolean lacks(DataColumn column, int row, LeftOut tally) {
        boolean isMissing = column.isMissing(row);
        if (isMissing) {
            tally.add(() -> column.place(row));
        }
        return isMissing;
    }

    private void requireNoCase(Members set, int row) {
        if (set.caseRow == NONE || allowsSeveralCases) {
            return;
        } else if (columns.table().rowNumber(set.caseRow) == columns.table().rowNumber(row)) {
            throw new InvalidInputException(
                    FileOptions.COUNT_COLUMN,
                    columns.status().place(row) + ": the count gives set "
                            + columns.set().label(row)
                            + " several cases. --count-column counts the subjects within one set. If it counts whole"
                            + " sets, write each set out under its own name. If a set is a stratum with several"
                            + " cases, add --cases-per-set several.");
        } else {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    columns.status().place(row) + ": set " + columns.set().label(row)
                            + " has a second case; the first is at "
                            + columns.status().place(set.caseRow)
                            + ". If sets may have several cases, add --cases-per-set several. Otherwise correct the"
                            + " file, or check --set-column and --case-label.");
        }
    }

    private List<Members> usable(Map<String, Members> byName) {
        List<Members> sets = new ArrayList<>();
        byName.forEach((name, set) -> {
            if (set.cases == 0) {
                withoutCase.add(() -> name);
            } else if (set.controls == 0) {
                withoutControl.add(() -> name);
            } else {
                sets.add(set);
            }
        });
        return sets;
    }
}
