package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.samplesize.api.Context;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.method.matched.analysis.MatchedSets;

/** A file's rows gathered into matched sets, with an account of what was left out. */
final class StudyData {
    private static final int NONE = -1;

    private final DataTable table;
    private final DataColumn setColumn;
    private final DataColumn caseColumn;
    private final DataColumn exposureColumn;
    private final ExposureLevels levels;
    private final MatchedSets sets;
    private final TrendInformation trend;
    private final LeftOut withoutSet = new LeftOut("row", "no set");
    private final LeftOut withoutStatus = new LeftOut("row", "no case status");
    private final LeftOut withoutExposure = new LeftOut("row", "no exposure");
    private final LeftOut withoutCase = new LeftOut("set", "no case whose exposure is known");
    private final LeftOut withoutControl = new LeftOut("set", "no control whose exposure is known");
    private long subjects;

    /** One set while the file is read. Its usable rows are chained through an array, newest first. */
    private static final class Members {
        private int caseRow = NONE;
        private int lastRow = NONE;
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

    StudyData(Inputs inputs, Context context) {
        table = inputs.get(DataOptions.DATA);
        setColumn = column(inputs, DataOptions.SET_COLUMN).asNames();
        caseColumn = column(inputs, DataOptions.CASE_COLUMN).asStatus();
        exposureColumn = column(inputs, DataOptions.EXPOSURE_COLUMN);
        if (Stream.of(setColumn, caseColumn, exposureColumn)
                        .map(DataColumn::name)
                        .distinct()
                        .count()
                < 3) {
            throw new InvalidInputException(
                    DataOptions.EXPOSURE_COLUMN,
                    "--set-column, --case-column and --exposure-column must name three"
                            + " different columns. The file has " + Prose.all(table.columnNames()) + ".");
        }
        IntPredicate isCase = caseColumn.cases(inputs.find(DataOptions.CASE_LABEL), DataOptions.CASE_LABEL);
        context.checkCancelled();
        levels = new ExposureLevels(table, exposureColumn, inputs);
        trend = new TrendInformation(levels);
        context.checkCancelled();
        int[] earlierRow = new int[table.rows()];
        sets = tally(group(isCase, earlierRow), earlierRow);
        if (subjects == 0) {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    "--data: no set in " + table.source() + " has both a case and a control. It has "
                            + Prose.all(leftOut())
                            + ". Every row must name its set: check --set-column and --case-column.");
        }
    }

    MatchedSets sets() {
        return sets;
    }

    ExposureLevels levels() {
        return levels;
    }

    long subjects() {
        return subjects;
    }

    /** Counts the incomplete rows, and the rows of the sets that were left out. */
    long rowsLeftOut() {
        return table.rows() - subjects;
    }

    long setsLeftOut() {
        return withoutCase.count + withoutControl.count;
    }

    void report(Result.Builder result) {
        leftOut().forEach(what -> result.warning("Left out " + what + "."));
        trend.dominating(table, exposureColumn).ifPresent(rows -> result.warning(rows.warning()));
        result.notes(levels.remarks()).notes(table.remarks(List.of(setColumn, caseColumn, exposureColumn)));
    }

    private List<String> leftOut() {
        return Stream.of(withoutSet, withoutStatus, withoutExposure, withoutCase, withoutControl)
                .filter(kind -> kind.count > 0)
                .map(LeftOut::words)
                .toList();
    }

    private DataColumn column(Inputs inputs, Parameter<String> option) {
        return table.column(inputs.get(option), option);
    }

    private Map<String, Members> group(IntPredicate isCase, int[] earlierRow) {
        Map<String, Members> byName = new LinkedHashMap<>();
        UnaryOperator<String> setName =
                SetNames.reader(setColumn, table.rows(), row -> !caseColumn.isMissing(row) && isCase.test(row));
        for (int next = 0; next < table.rows(); next++) {
            int row = next;
            if (setColumn.isMissing(row)) {
                withoutSet.add(() -> setColumn.place(row));
                continue;
            }
            Members set = byName.computeIfAbsent(setName.apply(setColumn.label(row)), unused -> new Members());
            if (caseColumn.isMissing(row)) {
                withoutStatus.add(() -> caseColumn.place(row));
                continue;
            }
            if (isCase.test(row)) {
                requireNoCase(set, row);
                set.caseRow = row;
            }
            if (levels.of(row) == ExposureLevels.UNKNOWN) {
                withoutExposure.add(() -> exposureColumn.place(row));
            } else {
                earlierRow[row] = set.lastRow;
                set.lastRow = row;
            }
        }
        return byName;
    }

    private void requireNoCase(Members set, int row) {
        if (set.caseRow != NONE) {
            throw new InvalidInputException(
                    DataOptions.DATA,
                    caseColumn.place(row) + ": set " + setColumn.label(row)
                            + " has a second case; the first is at " + caseColumn.place(set.caseRow)
                            + ". Each set must have one case. Correct the file, or check --set-column and --case-label.");
        }
    }

    private MatchedSets tally(Map<String, Members> byName, int[] earlierRow) {
        MatchedSets.Builder builder = new MatchedSets.Builder(levels.count());
        byName.forEach((name, set) -> {
            int[] members = new int[levels.count()];
            int size = 0;
            for (int row = set.lastRow; row != NONE; row = earlierRow[row]) {
                members[levels.of(row)]++;
                size++;
            }
            if (set.caseRow == NONE || levels.of(set.caseRow) == ExposureLevels.UNKNOWN) {
                withoutCase.add(() -> name);
            } else if (size < 2) {
                withoutControl.add(() -> name);
            } else {
                builder.add(levels.of(set.caseRow), members);
                subjects += size;
                trend.add(set.lastRow, earlierRow);
            }
        });
        return builder.build();
    }
}
